package dev.morula.server.windows.window;

import android.graphics.Rect;
import android.view.InsetsSource;
import android.view.InsetsState;
import android.view.Surface;
import android.view.WindowInsets;
import dev.morula.server.windows.display.LogicalDisplay;

/** The room that the status bar and the navigation bar take, as insets. SystemUI fills it. */
final class SystemBars {
  private static final int STATUS_BAR_DP = 24;
  private static final int NAVIGATION_BAR_DP = 48;

  private SystemBars() {}

  /** The display's insets when the bars of {@code visibleTypes} are shown. */
  static InsetsState insets(LogicalDisplay display, int visibleTypes) {
    Rect screen = display.bounds();
    var state = new InsetsState();
    state.setDisplayFrame(screen);
    if (display.isBuiltIn()) {
      var status = new Rect(0, 0, screen.right, display.pixels(STATUS_BAR_DP));
      addBar(state, 0, WindowInsets.Type.statusBars(), status, visibleTypes);
      addBar(state, 1, WindowInsets.Type.navigationBars(), navigationBar(display), visibleTypes);
    }
    return state;
  }

  /** A phone's bar stays at the same edge of the glass when the picture turns. */
  static Rect navigationBar(LogicalDisplay display) {
    Rect bar = display.bounds();
    int thickness = display.pixels(NAVIGATION_BAR_DP);
    if (display.isLarge() || display.rotation() % 2 == 0) {
      bar.top = bar.bottom - thickness;
    } else if (display.rotation() == Surface.ROTATION_90) {
      bar.left = bar.right - thickness;
    } else {
      bar.right = thickness;
    }
    return bar;
  }

  private static void addBar(InsetsState state, int index, int type, Rect frame, int visibleTypes) {
    boolean shown = (visibleTypes & type) != 0;
    add(state, index, type, frame, shown);
    add(state, index, WindowInsets.Type.tappableElement(), frame, shown);
    add(state, index, WindowInsets.Type.mandatorySystemGestures(), frame, true);
  }

  private static void add(InsetsState state, int index, int type, Rect frame, boolean shown) {
    state
        .getOrCreateSource(InsetsSource.createId(null, index, type), type)
        .setFrame(frame)
        .updateSideHint(state.getDisplayFrame())
        .setVisible(shown);
  }
}
