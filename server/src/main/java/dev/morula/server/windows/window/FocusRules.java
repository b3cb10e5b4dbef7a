package dev.morula.server.windows.window;

import android.view.WindowManager;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which window gets the keys, and which the keyboard. */
final class FocusRules {
  private FocusRules() {}

  /** The topmost window that wants the focus, unless its activity is not the focused one. */
  static @Nullable WindowState focusOf(
      List<WindowState> onScreen, @Nullable ActivityContainer focusedActivity) {
    for (WindowState window : onScreen.reversed()) {
      if (window.takesInput()
          && !window.isOfKeyboard()
          && !window.has(WindowManager.LayoutParams.FLAG_NOT_FOCUSABLE)
          && (window.container == null || window.container == focusedActivity)) {
        return window;
      }
    }
    return null;
  }

  /**
   * The window that says whether the keyboard shows: the focused one, or if that cannot use a
   * keyboard, as a menu cannot, the next of its activity that can.
   */
  static @Nullable WindowState keyboardTargetOf(
      List<WindowState> onScreen, @Nullable WindowState focus) {
    if (focus == null) {
      return null;
    }
    for (WindowState window : onScreen.subList(0, onScreen.indexOf(focus) + 1).reversed()) {
      if (window.container == focus.container
          && (window == focus || window.container != null)
          && WindowManager.LayoutParams.mayUseInputMethod(window.attributes.flags)) {
        return window;
      }
    }
    return null;
  }
}
