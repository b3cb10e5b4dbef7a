package dev.morula.server.windows.window;

import static android.content.pm.ActivityInfo.SCREEN_ORIENTATION_LANDSCAPE;
import static android.content.pm.ActivityInfo.SCREEN_ORIENTATION_LOCKED;
import static android.content.pm.ActivityInfo.SCREEN_ORIENTATION_NOSENSOR;
import static android.content.pm.ActivityInfo.SCREEN_ORIENTATION_PORTRAIT;
import static android.content.pm.ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED;
import static android.content.pm.ActivityInfo.SCREEN_ORIENTATION_USER_LANDSCAPE;
import static dev.morula.server.windows.window.RotationRules.rotationFor;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RotationRulesTest {
  @Test
  void anActivityWithNoWishFollowsTheUser() {
    assertThat(rotationFor(SCREEN_ORIENTATION_UNSPECIFIED, 3, 0, false)).isEqualTo(3);
    assertThat(rotationFor(SCREEN_ORIENTATION_UNSPECIFIED, null, 1, false)).isZero();
  }

  @Test
  void aFixedOrientationOverridesTheUser() {
    assertThat(rotationFor(SCREEN_ORIENTATION_PORTRAIT, 1, 1, false)).isZero();
    assertThat(rotationFor(SCREEN_ORIENTATION_LANDSCAPE, 3, 0, false)).isEqualTo(1);
    assertThat(rotationFor(SCREEN_ORIENTATION_NOSENSOR, 1, 1, false)).isZero();
    assertThat(rotationFor(SCREEN_ORIENTATION_LOCKED, 0, 3, false)).isEqualTo(3);
  }

  @Test
  void theUserChoosesOnlyAlongTheActivitysAxis() {
    assertThat(rotationFor(SCREEN_ORIENTATION_USER_LANDSCAPE, 3, 0, false)).isEqualTo(3);
    assertThat(rotationFor(SCREEN_ORIENTATION_USER_LANDSCAPE, 0, 0, false)).isEqualTo(1);
  }

  @Test
  void aWideDisplayIsLandscapeUnrotated() {
    assertThat(rotationFor(SCREEN_ORIENTATION_LANDSCAPE, 1, 1, true)).isZero();
    assertThat(rotationFor(SCREEN_ORIENTATION_PORTRAIT, 0, 0, true)).isEqualTo(3);
  }
}
