package dev.morula.server.windows.input;

import android.graphics.Rect;
import android.graphics.Region;

/**
 * A window on the screen, as input sees it.
 *
 * @param touchable where it takes touches, on the screen; empty if it takes none
 */
public record InputWindow(
    InputTarget target, Rect frame, Region touchable, boolean watchesOutside) {}
