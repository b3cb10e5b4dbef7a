package dev.morula.server.windows.window;

import android.graphics.Rect;
import android.view.WindowInsets;
import android.view.WindowInsetsController;
import android.view.WindowManager;
import dev.morula.server.windows.display.LogicalDisplay;
import dev.morula.server.windows.keyguard.Cover;
import java.util.List;

/** Which drawn windows a display hides: for sleep, for the keyguard, and at the top app's wish. */
record DisplayPolicy(Curtain curtain, int visibleBars, boolean wantsWallpaper) {
  static DisplayPolicy of(Curtain curtain, int visibleBars, List<WindowState> drawn) {
    boolean wallpaper =
        curtain.keyguardInFront()
            || drawn.stream()
                .anyMatch(window -> window.has(WindowManager.LayoutParams.FLAG_SHOW_WALLPAPER));
    return new DisplayPolicy(curtain, visibleBars, wallpaper);
  }

  boolean shows(WindowState window) {
    if (curtain.cover() == Cover.SLEEP) {
      return false;
    }
    int type = window.rootType();
    return switch (type) {
      case WindowManager.LayoutParams.TYPE_WALLPAPER -> wantsWallpaper;
      case WindowManager.LayoutParams.TYPE_KEYGUARD_DIALOG -> curtain.keyguardInFront();
      case WindowManager.LayoutParams.TYPE_STATUS_BAR ->
          (visibleBars & WindowInsets.Type.statusBars()) != 0;
      case WindowManager.LayoutParams.TYPE_NAVIGATION_BAR ->
          !curtain.keyguardInFront() && (visibleBars & WindowInsets.Type.navigationBars()) != 0;
      default -> !curtain.keyguardInFront() || WindowTypes.showsOverKeyguard(type);
    };
  }

  /** How the bars must look over these windows, which are given bottom to top. */
  static int appearance(List<WindowState> onScreen, LogicalDisplay display) {
    var status = new Rect(0, 0, display.bounds().right, 1);
    return along(
            status,
            onScreen,
            WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS,
            WindowInsetsController.APPEARANCE_OPAQUE_STATUS_BARS)
        | along(
            SystemBars.navigationBar(display),
            onScreen,
            WindowInsetsController.APPEARANCE_LIGHT_NAVIGATION_BARS,
            WindowInsetsController.APPEARANCE_OPAQUE_NAVIGATION_BARS);
  }

  /** No tint suits a bar that lies over a light app and a dark one, so it gets its own ground. */
  private static int along(Rect bar, List<WindowState> onScreen, int light, int opaque) {
    int first = appearanceAt(bar.left, bar.top, onScreen) & light;
    int last = appearanceAt(bar.right - 1, bar.bottom - 1, onScreen) & light;
    return first == last ? first : opaque;
  }

  private static int appearanceAt(int x, int y, List<WindowState> onScreen) {
    int appearance = 0;
    for (WindowState window : onScreen) {
      if (window.has(WindowManager.LayoutParams.FLAG_DIM_BEHIND)
          && window.attributes.dimAmount > 0) {
        appearance = 0;
      } else if (window.attributes.isFullscreen()
          && window.parent == null
          && !window.isPinned()
          && window.bounds.contains(x, y)
          && (window.container != null || WindowTypes.isPanel(window.attributes.type))) {
        appearance = window.attributes.insetsFlags.appearance;
      } else if (window.isKeyboard()) {
        int light = WindowInsetsController.APPEARANCE_LIGHT_NAVIGATION_BARS;
        appearance = (appearance & ~light) | (window.attributes.insetsFlags.appearance & light);
      }
    }
    return appearance;
  }
}
