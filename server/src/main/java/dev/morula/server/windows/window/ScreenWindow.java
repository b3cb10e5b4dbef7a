package dev.morula.server.windows.window;

import android.graphics.Rect;
import android.graphics.Region;
import android.os.IBinder;
import org.jspecify.annotations.Nullable;

/**
 * A window that can be seen, for those outside the window manager.
 *
 * @param client its {@code IWindow}
 * @param touchable where it takes touches, on the screen
 * @param activity null for a window of no activity
 */
public record ScreenWindow(
    IBinder client,
    int displayId,
    int type,
    CharSequence title,
    Rect frame,
    Region touchable,
    boolean focused,
    boolean pinned,
    int softInputMode,
    @Nullable ActivityToken activity) {}
