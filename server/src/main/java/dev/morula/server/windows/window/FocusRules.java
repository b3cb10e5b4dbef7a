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
          && window.rootType() != WindowManager.LayoutParams.TYPE_INPUT_METHOD
          && !window.has(WindowManager.LayoutParams.FLAG_NOT_FOCUSABLE)
          && (window.container == null || window.container == focusedActivity)) {
        return window;
      }
    }
    return null;
  }

  /** The window that says whether the keyboard shows: the focused one, if it can use a keyboard. */
  static @Nullable WindowState keyboardTargetOf(@Nullable WindowState focus) {
    return focus != null && WindowManager.LayoutParams.mayUseInputMethod(focus.attributes.flags)
        ? focus
        : null;
  }
}
