package dev.morula.server.windows.inputmethod;

import android.os.Build;
import android.view.WindowManager;
import com.android.internal.inputmethod.StartInputFlags;

/**
 * What a window's {@code windowSoftInputMode} does to the keyboard when the window gains the focus.
 */
final class SoftInputRules {
  enum Change {
    SHOW,
    HIDE,
    KEEP
  }

  /**
   * A window's report of its focus.
   *
   * @param flags {@code StartInputFlags}
   * @param isNew whether another window had the focus before
   * @param restores whether its activity had the keyboard when it was last in front
   */
  record Focus(int mode, int flags, int targetSdk, boolean isNew, boolean restores) {
    boolean hasEditor() {
      return (flags & StartInputFlags.IS_TEXT_EDITOR) != 0;
    }
  }

  private SoftInputRules() {}

  static Change of(Focus focus, boolean largeScreen) {
    if (!focus.isNew()) {
      boolean cameBack = (focus.flags() & StartInputFlags.WINDOW_GAINED_FOCUS) != 0;
      return cameBack && !focus.hasEditor() ? Change.HIDE : Change.KEEP;
    }
    boolean forward =
        (focus.mode() & WindowManager.LayoutParams.SOFT_INPUT_IS_FORWARD_NAVIGATION) != 0;
    boolean resizes =
        largeScreen
            || (focus.mode() & WindowManager.LayoutParams.SOFT_INPUT_MASK_ADJUST)
                == WindowManager.LayoutParams.SOFT_INPUT_ADJUST_RESIZE;
    boolean mayShow = focus.hasEditor() || focus.targetSdk() < Build.VERSION_CODES.P;
    Change otherwise =
        !focus.hasEditor() ? Change.HIDE : focus.restores() ? Change.SHOW : Change.KEEP;
    return switch (focus.mode() & WindowManager.LayoutParams.SOFT_INPUT_MASK_STATE) {
      case WindowManager.LayoutParams.SOFT_INPUT_STATE_ALWAYS_HIDDEN -> Change.HIDE;
      case WindowManager.LayoutParams.SOFT_INPUT_STATE_HIDDEN -> forward ? Change.HIDE : otherwise;
      case WindowManager.LayoutParams.SOFT_INPUT_STATE_ALWAYS_VISIBLE ->
          mayShow ? Change.SHOW : otherwise;
      case WindowManager.LayoutParams.SOFT_INPUT_STATE_VISIBLE ->
          forward && mayShow ? Change.SHOW : otherwise;
      case WindowManager.LayoutParams.SOFT_INPUT_STATE_UNSPECIFIED ->
          focus.hasEditor() && resizes && forward ? Change.SHOW : otherwise;
      default -> otherwise;
    };
  }
}
