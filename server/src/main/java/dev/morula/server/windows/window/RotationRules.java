package dev.morula.server.windows.window;

import android.content.pm.ActivityInfo;
import android.view.Surface;
import org.jspecify.annotations.Nullable;

/** Which rotation an orientation gets, on a device that is held upright. */
final class RotationRules {
  private RotationRules() {}

  /**
   * Chooses the display's rotation.
   *
   * @param orientation what the top activity asks for: {@code ActivityInfo.SCREEN_ORIENTATION_*}
   * @param lockedRotation the user's rotation if auto-rotate is off, else null
   * @param naturallyLandscape whether the display is wider than high when not rotated
   */
  static int rotationFor(
      int orientation, @Nullable Integer lockedRotation, int current, boolean naturallyLandscape) {
    int portrait = naturallyLandscape ? Surface.ROTATION_270 : Surface.ROTATION_0;
    int landscape = naturallyLandscape ? Surface.ROTATION_0 : Surface.ROTATION_90;
    int user = lockedRotation != null ? lockedRotation : Surface.ROTATION_0;
    return switch (orientation) {
      case ActivityInfo.SCREEN_ORIENTATION_PORTRAIT -> portrait;
      case ActivityInfo.SCREEN_ORIENTATION_LANDSCAPE -> landscape;
      case ActivityInfo.SCREEN_ORIENTATION_REVERSE_PORTRAIT -> opposite(portrait);
      case ActivityInfo.SCREEN_ORIENTATION_REVERSE_LANDSCAPE -> opposite(landscape);
      case ActivityInfo.SCREEN_ORIENTATION_SENSOR_PORTRAIT -> alongAxis(portrait, current, current);
      case ActivityInfo.SCREEN_ORIENTATION_SENSOR_LANDSCAPE ->
          alongAxis(landscape, current, current);
      case ActivityInfo.SCREEN_ORIENTATION_USER_PORTRAIT -> alongAxis(portrait, user, current);
      case ActivityInfo.SCREEN_ORIENTATION_USER_LANDSCAPE -> alongAxis(landscape, user, current);
      case ActivityInfo.SCREEN_ORIENTATION_LOCKED -> current;
      case ActivityInfo.SCREEN_ORIENTATION_NOSENSOR,
          ActivityInfo.SCREEN_ORIENTATION_SENSOR,
          ActivityInfo.SCREEN_ORIENTATION_FULL_SENSOR ->
          Surface.ROTATION_0;
      default -> user;
    };
  }

  /**
   * The preferred rotation if it lies along the axis, else the current one, else the axis itself.
   */
  private static int alongAxis(int axis, int preferred, int current) {
    return preferred % 2 == axis % 2 ? preferred : current % 2 == axis % 2 ? current : axis;
  }

  private static int opposite(int rotation) {
    return (rotation + 2) % 4;
  }
}
