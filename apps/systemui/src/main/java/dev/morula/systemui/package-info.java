/**
 * SystemUI: the wallpaper, the bars, the shade, Recents, the keyguard and the small panels.
 *
 * <p>Each is a {@link dev.morula.systemui.Component} that runs on the main thread. What they show
 * is the system's state, so a SystemUI that is killed comes back as it was.
 */
@NullMarked
package dev.morula.systemui;

import org.jspecify.annotations.NullMarked;
