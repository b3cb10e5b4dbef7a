package dev.morula.server.windows.window;

import static android.view.WindowManager.LayoutParams.FIRST_APPLICATION_WINDOW;
import static android.view.WindowManager.LayoutParams.FIRST_SUB_WINDOW;
import static android.view.WindowManager.LayoutParams.FIRST_SYSTEM_WINDOW;
import static android.view.WindowManager.LayoutParams.LAST_APPLICATION_WINDOW;
import static android.view.WindowManager.LayoutParams.LAST_SUB_WINDOW;
import static android.view.WindowManager.LayoutParams.TYPE_ACCESSIBILITY_OVERLAY;
import static android.view.WindowManager.LayoutParams.TYPE_APPLICATION;
import static android.view.WindowManager.LayoutParams.TYPE_APPLICATION_ABOVE_SUB_PANEL;
import static android.view.WindowManager.LayoutParams.TYPE_APPLICATION_ATTACHED_DIALOG;
import static android.view.WindowManager.LayoutParams.TYPE_APPLICATION_MEDIA;
import static android.view.WindowManager.LayoutParams.TYPE_APPLICATION_MEDIA_OVERLAY;
import static android.view.WindowManager.LayoutParams.TYPE_APPLICATION_OVERLAY;
import static android.view.WindowManager.LayoutParams.TYPE_APPLICATION_PANEL;
import static android.view.WindowManager.LayoutParams.TYPE_APPLICATION_SUB_PANEL;
import static android.view.WindowManager.LayoutParams.TYPE_INPUT_METHOD;
import static android.view.WindowManager.LayoutParams.TYPE_INPUT_METHOD_DIALOG;
import static android.view.WindowManager.LayoutParams.TYPE_KEYGUARD_DIALOG;
import static android.view.WindowManager.LayoutParams.TYPE_NAVIGATION_BAR;
import static android.view.WindowManager.LayoutParams.TYPE_NAVIGATION_BAR_PANEL;
import static android.view.WindowManager.LayoutParams.TYPE_NOTIFICATION_SHADE;
import static android.view.WindowManager.LayoutParams.TYPE_PHONE;
import static android.view.WindowManager.LayoutParams.TYPE_PRESENTATION;
import static android.view.WindowManager.LayoutParams.TYPE_PRIORITY_PHONE;
import static android.view.WindowManager.LayoutParams.TYPE_PRIVATE_PRESENTATION;
import static android.view.WindowManager.LayoutParams.TYPE_SEARCH_BAR;
import static android.view.WindowManager.LayoutParams.TYPE_STATUS_BAR;
import static android.view.WindowManager.LayoutParams.TYPE_STATUS_BAR_SUB_PANEL;
import static android.view.WindowManager.LayoutParams.TYPE_SYSTEM_ALERT;
import static android.view.WindowManager.LayoutParams.TYPE_SYSTEM_DIALOG;
import static android.view.WindowManager.LayoutParams.TYPE_SYSTEM_ERROR;
import static android.view.WindowManager.LayoutParams.TYPE_SYSTEM_OVERLAY;
import static android.view.WindowManager.LayoutParams.TYPE_TOAST;
import static android.view.WindowManager.LayoutParams.TYPE_VOLUME_OVERLAY;
import static android.view.WindowManager.LayoutParams.TYPE_WALLPAPER;

import java.util.List;

/**
 * What a window's type says about its place. For the types that apps can use, the order is AOSP's.
 */
final class WindowTypes {
  /** Bottom to top. Activities' windows lie at {@code TYPE_APPLICATION}. */
  private static final List<Integer> LAYERS =
      List.of(
          TYPE_WALLPAPER,
          TYPE_APPLICATION,
          TYPE_PRESENTATION,
          TYPE_PRIVATE_PRESENTATION,
          TYPE_PHONE,
          TYPE_SEARCH_BAR,
          TYPE_SYSTEM_DIALOG,
          TYPE_TOAST,
          TYPE_PRIORITY_PHONE,
          TYPE_SYSTEM_ALERT,
          TYPE_SYSTEM_OVERLAY,
          TYPE_APPLICATION_OVERLAY,
          TYPE_INPUT_METHOD,
          TYPE_INPUT_METHOD_DIALOG,
          TYPE_NAVIGATION_BAR_PANEL,
          TYPE_KEYGUARD_DIALOG,
          TYPE_NOTIFICATION_SHADE,
          TYPE_STATUS_BAR,
          TYPE_STATUS_BAR_SUB_PANEL,
          TYPE_VOLUME_OVERLAY,
          TYPE_NAVIGATION_BAR,
          TYPE_SYSTEM_ERROR,
          TYPE_ACCESSIBILITY_OVERLAY);

  private WindowTypes() {}

  static boolean isApplication(int type) {
    return type >= FIRST_APPLICATION_WINDOW && type <= LAST_APPLICATION_WINDOW;
  }

  static boolean isSubWindow(int type) {
    return type >= FIRST_SUB_WINDOW && type <= LAST_SUB_WINDOW;
  }

  static boolean isKnownSystem(int type) {
    return type >= FIRST_SYSTEM_WINDOW && LAYERS.contains(type);
  }

  /**
   * Whether a window of this type is one of SystemUI's screens: Recents, the keyguard, the shade.
   */
  static boolean isPanel(int type) {
    return type == TYPE_NAVIGATION_BAR_PANEL
        || type == TYPE_KEYGUARD_DIALOG
        || type == TYPE_NOTIFICATION_SHADE;
  }

  static boolean showsOverKeyguard(int type) {
    return type == TYPE_TOAST || LAYERS.indexOf(type) >= LAYERS.indexOf(TYPE_KEYGUARD_DIALOG);
  }

  static boolean isBelowKeyboard(int type) {
    return LAYERS.indexOf(type) < LAYERS.indexOf(TYPE_INPUT_METHOD);
  }

  /** Negative below activities, positive above. */
  static int layer(int systemType) {
    return LAYERS.indexOf(systemType) - LAYERS.indexOf(TYPE_APPLICATION);
  }

  /** A window's place relative to its parent, whose own is zero. */
  static int subLayer(int type) {
    return switch (type) {
      case TYPE_APPLICATION_MEDIA -> -2;
      case TYPE_APPLICATION_MEDIA_OVERLAY -> -1;
      case TYPE_APPLICATION_PANEL, TYPE_APPLICATION_ATTACHED_DIALOG -> 1;
      case TYPE_APPLICATION_SUB_PANEL -> 2;
      case TYPE_APPLICATION_ABOVE_SUB_PANEL -> 3;
      default -> 0;
    };
  }
}
