package dev.morula.server.windows.window;

import android.app.WindowConfiguration;
import android.graphics.Rect;
import android.view.InsetsSource;
import android.view.InsetsState;
import android.view.WindowInsets;
import android.view.WindowManager;
import dev.morula.server.windows.display.LogicalDisplay;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What takes room from a display's windows.
 *
 * @param visibleBars the system bars that are shown, as {@code WindowInsets.Type}s
 * @param keyboard the input method's window, if it has drawn and has a target
 */
record InsetsSources(int visibleBars, @Nullable Keyboard keyboard) {
  static final InsetsSources INITIAL = new InsetsSources(WindowInsets.Type.defaultVisible(), null);

  /**
   * The keyboard's source.
   *
   * @param frame the part of its window that pushes apps aside
   * @param target the window that controls it
   * @param above the app's windows that lie over it
   */
  record Keyboard(
      WindowState window,
      Rect frame,
      WindowState target,
      List<WindowState> above,
      boolean visible) {
    /** A popup with both flags takes no keys, and asks to lie under the keyboard. */
    private static final int UNDER =
        WindowManager.LayoutParams.FLAG_NOT_FOCUSABLE
            | WindowManager.LayoutParams.FLAG_ALT_FOCUSABLE_IM;

    static @Nullable Keyboard of(List<WindowState> drawn, @Nullable WindowState target) {
      for (WindowState window : drawn.reversed()) {
        if (target != null && window.isKeyboard()) {
          var frame = new Rect(window.frames.frame);
          frame.inset(window.contentInsets);
          List<WindowState> above =
              drawn.stream()
                  .skip(drawn.indexOf(target) + 1L)
                  .filter(it -> it.container != null && it.container == target.container)
                  .filter(it -> (it.attributes.flags & UNDER) != UNDER)
                  .toList();
          return new Keyboard(window, frame, target, above, target.asksForKeyboard());
        }
      }
      return null;
    }

    /** Moves the keyboard's windows over its target, and under the target's menus and popups. */
    List<WindowState> inOrder(List<WindowState> bottomToTop) {
      List<WindowState> order = new ArrayList<>(bottomToTop);
      order.removeIf(it -> it.isOfKeyboard() || above.contains(it));
      int place = order.size();
      while (place > 0 && !pushes(order.get(place - 1))) {
        place--;
      }
      order.addAll(place, above);
      order.addAll(place, bottomToTop.stream().filter(WindowState::isOfKeyboard).toList());
      return order;
    }

    boolean pushes(WindowState other) {
      return other == target
          || (WindowTypes.isBelowKeyboard(other.rootType()) && !above.contains(other));
    }
  }

  /** The topmost window that fills the screen decides. With none, the bars stay as they were. */
  int barsOver(List<WindowState> bottomToTop, boolean locked) {
    int bars = visibleBars;
    for (WindowState window : bottomToTop) {
      if (window.controlsBars()) {
        bars = window.requestedVisibleTypes;
      } else if (window.windowingMode == WindowConfiguration.WINDOWING_MODE_MULTI_WINDOW) {
        bars = WindowInsets.Type.defaultVisible();
      }
    }
    return locked ? WindowInsets.Type.defaultVisible() : bars;
  }

  /** The sources as one window sees them. The keyboard pushes aside only what lies below it. */
  InsetsState stateFor(WindowState window, LogicalDisplay display, int windowingMode) {
    InsetsState state =
        SystemBars.insets(
            display,
            window.controlsBars(windowingMode) ? window.requestedVisibleTypes : visibleBars);
    if (keyboard != null && keyboard.pushes(window)) {
      var drawnOver = new Rect(keyboard.window().frames.frame);
      drawnOver.inset(keyboard.window().visibleInsets);
      state
          .getOrCreateSource(InsetsSource.ID_IME, WindowInsets.Type.ime())
          .setFrame(keyboard.frame())
          .setVisibleFrame(drawnOver)
          .updateSideHint(state.getDisplayFrame())
          .setVisible(keyboard.visible());
    }
    return state;
  }
}
