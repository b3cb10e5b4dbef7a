package dev.morula.server.windows.window;

import android.graphics.Rect;
import android.graphics.Region;
import android.view.WindowManager;
import dev.morula.server.windows.input.InputScene;
import dev.morula.server.windows.input.InputWindow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes the screen to the input dispatcher. */
final class InputScenes {
  private InputScenes() {}

  static InputScene of(
      List<WindowState> bottomToTop, @Nullable WindowState focused, boolean settled) {
    List<InputWindow> windows = new ArrayList<>();
    List<WindowState> activitiesAbove = new ArrayList<>();
    for (WindowState window : bottomToTop.reversed()) {
      Region touchable = touchable(window);
      if (window.container != null) {
        // An activity lets no touch through to another app's.
        activitiesAbove.stream()
            .filter(above -> above.owner.uid() != window.owner.uid())
            .forEach(above -> touchable.op(above.bounds, Region.Op.DIFFERENCE));
        activitiesAbove.add(window);
      }
      if (window.input != null) {
        boolean watches =
            window.has(WindowManager.LayoutParams.FLAG_WATCH_OUTSIDE_TOUCH)
                && !window.has(WindowManager.LayoutParams.FLAG_NOT_TOUCHABLE);
        windows.add(
            new InputWindow(window.input, new Rect(window.frames.frame), touchable, watches));
      }
    }
    return new InputScene(windows, focused == null ? null : focused.input, settled);
  }

  static Region touchable(WindowState window) {
    if (window.has(WindowManager.LayoutParams.FLAG_NOT_TOUCHABLE)) {
      return new Region();
    }
    if (window.attributes.isModal()) {
      return new Region(window.bounds);
    }
    if (window.touchableRegion == null) {
      var frame = new Rect(window.frames.frame);
      frame.inset(window.untouchableInsets);
      return new Region(frame);
    }
    var region = new Region(window.touchableRegion);
    region.translate(window.frames.frame.left, window.frames.frame.top);
    return region;
  }
}
