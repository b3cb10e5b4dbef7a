/**
 * The wallpaper that apps set and read: a picture for Home and one for the lock screen, each a file
 * that the app writes itself. SystemUI goes on drawing its own, and no live wallpaper is started.
 */
@NullMarked
package dev.morula.server.windows.wallpaper;

import org.jspecify.annotations.NullMarked;
