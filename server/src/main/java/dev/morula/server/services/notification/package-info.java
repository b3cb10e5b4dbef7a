/**
 * Notifications and toasts.
 *
 * <p>Notifications are checked, kept and listed as on Android, and told to their listeners, of
 * which SystemUI is one. They and their channels last until the device shuts down. Toasts show one
 * at a time: a custom one in its app's own window, and a text one in a window of SystemUI.
 */
@NullMarked
package dev.morula.server.services.notification;

import org.jspecify.annotations.NullMarked;
