package dev.morula.server.window;

import android.view.WindowInsets;
import android.view.WindowManager;
import dev.morula.server.keyguard.Cover;
import dev.morula.server.keyguard.Keyguard;
import java.util.List;

/** Which drawn windows a display hides: for sleep, for the keyguard, and at the top app's wish. */
record DisplayPolicy(Keyguard keyguard, int visibleBars, boolean wantsWallpaper) {
  static DisplayPolicy of(Keyguard keyguard, int visibleBars, List<WindowState> drawn) {
    boolean wallpaper =
        keyguard.isInFront()
            || drawn.stream()
                .anyMatch(window -> window.has(WindowManager.LayoutParams.FLAG_SHOW_WALLPAPER));
    return new DisplayPolicy(keyguard, visibleBars, wallpaper);
  }

  boolean shows(WindowState window) {
    if (keyguard.cover() == Cover.SLEEP) {
      return false;
    }
    int type = (window.parent != null ? window.parent : window).attributes.type;
    return switch (type) {
      case WindowManager.LayoutParams.TYPE_WALLPAPER -> wantsWallpaper;
      case WindowManager.LayoutParams.TYPE_KEYGUARD_DIALOG -> keyguard.isInFront();
      case WindowManager.LayoutParams.TYPE_STATUS_BAR ->
          (visibleBars & WindowInsets.Type.statusBars()) != 0;
      case WindowManager.LayoutParams.TYPE_NAVIGATION_BAR ->
          !keyguard.isInFront() && (visibleBars & WindowInsets.Type.navigationBars()) != 0;
      default -> !keyguard.isInFront() || WindowTypes.showsOverKeyguard(type);
    };
  }

  /** How the bars must look over these windows, which are given bottom to top. */
  static int appearance(List<WindowState> onScreen) {
    int appearance = 0;
    for (WindowState window : onScreen) {
      if (window.has(WindowManager.LayoutParams.FLAG_DIM_BEHIND)
          && window.attributes.dimAmount > 0) {
        appearance = 0;
      } else if (window.attributes.isFullscreen()
          && window.parent == null
          && !window.isPinned()
          && (window.container != null || WindowTypes.isPanel(window.attributes.type))) {
        appearance = window.attributes.insetsFlags.appearance;
      }
    }
    return appearance;
  }
}
