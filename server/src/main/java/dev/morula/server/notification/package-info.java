/**
 * Notifications and toasts.
 *
 * <p>Notifications are checked, kept and listed as on Android, by the shell and to their apps;
 * nothing shows them. They and their channels last until the device shuts down. Toasts show one at
 * a time: a custom one in its app's own window, and a text one in a window of system_server.
 */
@NullMarked
package dev.morula.server.notification;

import org.jspecify.annotations.NullMarked;
