/**
 * The system's line to SystemUI, which draws the bars, the shade, Recents, toasts and the keyguard.
 *
 * <p>SystemUI holds no state that the system needs: when it starts, or starts again, it registers
 * and is told what to show. Every call to it is one-way, and is dropped while it is down.
 */
@NullMarked
package dev.morula.server.windows.statusbar;

import org.jspecify.annotations.NullMarked;
