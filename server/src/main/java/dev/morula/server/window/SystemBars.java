package dev.morula.server.window;

import android.graphics.Rect;
import android.view.InsetsSource;
import android.view.InsetsState;
import android.view.WindowInsets;
import dev.morula.server.display.LogicalDisplay;

/** The room that the status bar and the gesture bar take, as insets. */
final class SystemBars {
  private static final int STATUS_BAR_DP = 24;
  private static final int NAVIGATION_BAR_DP = 24;

  private SystemBars() {}

  /** The display's insets when the bars of {@code visibleTypes} are shown. */
  static InsetsState insets(LogicalDisplay display, int visibleTypes) {
    Rect screen = display.bounds();
    var status = new Rect(0, 0, screen.right, display.pixels(STATUS_BAR_DP));
    var navigation =
        new Rect(0, screen.bottom - display.pixels(NAVIGATION_BAR_DP), screen.right, screen.bottom);
    boolean statusShown = (visibleTypes & WindowInsets.Type.statusBars()) != 0;
    boolean navigationShown = (visibleTypes & WindowInsets.Type.navigationBars()) != 0;
    var state = new InsetsState();
    state.setDisplayFrame(screen);
    add(state, 0, WindowInsets.Type.statusBars(), status, statusShown);
    add(state, 0, WindowInsets.Type.tappableElement(), status, statusShown);
    add(state, 0, WindowInsets.Type.mandatorySystemGestures(), status, true);
    add(state, 1, WindowInsets.Type.navigationBars(), navigation, navigationShown)
        .setFlags(InsetsSource.FLAG_SUPPRESS_SCRIM);
    add(state, 1, WindowInsets.Type.mandatorySystemGestures(), navigation, true);
    return state;
  }

  private static InsetsSource add(InsetsState state, int bar, int type, Rect frame, boolean shown) {
    return state
        .getOrCreateSource(InsetsSource.createId(null, bar, type), type)
        .setFrame(frame)
        .updateSideHint(state.getDisplayFrame())
        .setVisible(shown);
  }
}
