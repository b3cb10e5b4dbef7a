package dev.morula.server.windows.window;

import android.app.WindowConfiguration;
import android.graphics.Rect;
import android.util.MergedConfiguration;
import android.view.InsetsState;
import android.view.WindowLayout;
import android.view.WindowManager;
import android.window.ClientWindowFrames;
import dev.morula.server.windows.display.LogicalDisplay;

/**
 * Where a window lies, and what it is told.
 *
 * @param bounds the room that its activity has, or else its display
 */
record Layout(
    ClientWindowFrames frames,
    Rect bounds,
    int windowingMode,
    InsetsState insets,
    MergedConfiguration configuration) {
  /** Works it out, and changes nothing. A sub-window needs its parent to be laid out already. */
  static Layout of(
      WindowState window,
      LogicalDisplay display,
      MergedConfiguration configuration,
      InsetsSources sources) {
    WindowConfiguration room = configuration.getMergedConfiguration().windowConfiguration;
    int mode = room.getWindowingMode();
    var bounds =
        new Rect(WindowConfiguration.inMultiWindowMode(mode) ? room.getBounds() : display.bounds());
    InsetsState insets = sources.stateFor(window, display, mode);
    var cutoutSafe = new Rect();
    insets.getDisplayCutoutSafe(cutoutSafe);
    var frames = new ClientWindowFrames();
    if (window.parent != null
        && window.attributes.type != WindowManager.LayoutParams.TYPE_APPLICATION_ATTACHED_DIALOG) {
      frames.attachedFrame = new Rect(window.parent.frames.frame);
    }
    new WindowLayout()
        .computeFrames(
            window.attributes.forRotation(display.rotation()),
            insets,
            cutoutSafe,
            bounds,
            mode,
            window.requestedWidth,
            window.requestedHeight,
            window.requestedVisibleTypes,
            /* compatScale= */ 1,
            frames);
    return new Layout(frames, bounds, mode, insets, configuration);
  }
}
