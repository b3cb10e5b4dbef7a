package dev.morula.server.windows.window;

import android.app.WindowConfiguration;
import android.graphics.Rect;
import android.view.InsetsSource;
import android.view.InsetsState;
import android.view.WindowInsets;
import dev.morula.server.windows.display.LogicalDisplay;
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
   */
  record Keyboard(WindowState window, Rect frame, WindowState target, boolean visible) {
    static @Nullable Keyboard of(List<WindowState> drawn, @Nullable WindowState target) {
      for (WindowState window : drawn.reversed()) {
        if (target != null && window.isKeyboard()) {
          var frame = new Rect(window.frames.frame);
          frame.inset(window.contentInsets);
          return new Keyboard(
              window, frame, target, (target.requestedVisibleTypes & WindowInsets.Type.ime()) != 0);
        }
      }
      return null;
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
    if (keyboard != null
        && (window == keyboard.target() || WindowTypes.isBelowKeyboard(window.rootType()))) {
      state
          .getOrCreateSource(InsetsSource.ID_IME, WindowInsets.Type.ime())
          .setFrame(keyboard.frame())
          .updateSideHint(state.getDisplayFrame())
          .setVisible(keyboard.visible());
    }
    return state;
  }
}
