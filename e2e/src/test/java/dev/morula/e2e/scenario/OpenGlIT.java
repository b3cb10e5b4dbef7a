package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** OpenGL ES from Java and from C, and the images that surfaces carry. */
class OpenGlIT extends DeviceTest {
  private static final String APP = "test.gl";

  @BeforeAll
  static void install(SharedDevice device) {
    device.install("gl");
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell("pm uninstall " + APP);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          version           | 3.2
          strings           | OpenGL ES 3.2 nonsense true at 1 true
          short             | java.lang.IllegalArgumentException: length - offset < needed
          few               | java.lang.IllegalArgumentException: length - offset < needed
          indirect          | java.lang.IllegalArgumentException: Must use a native order direct Buffer
          endless           | java.lang.IllegalArgumentException: attrib_list must contain EGL_NONE!
          booleans          | [false, true, false, false, true]
          mapped            | 3 2 2
          bitmap            | 112233ff
          etc1              | true true
          external          | 0000ffff ff0000ff 00ff00ff ff0000ff true 0
          reader 0x1        | 0000ffff ff0000ff 1234 true
          reader 0x23       | 1d1d1d1d 4d4d4d4d 1234 true
          abandoned         | true false EGL_BAD_SURFACE
          resized           | 16 0000ffff
          visibility        | 1 1 [3.0, 4.0, 0.0, 5.0] 1
          writer            | 808080ff 7 null
          canvas            | 112233ff HARDWARE ff112233
          hardware pixel    | java.lang.IllegalStateException: unable to getPixel(), pixel access is not supported on Config#HARDWARE bitmaps
          hardware software | java.lang.IllegalArgumentException: Software rendering doesn't support hardware bitmaps
          hardware parcel   | ARGB_8888 ff112233
          hardware picture  | HARDWARE ff112233
          hardware scaled   | HARDWARE ff112233
          hardware factory  | HARDWARE ff112233
          hardware decoder  | HARDWARE ff112233
          """)
  void answersAsAndroidDoes(String question, String answer) {
    assertThat(device.ask(APP, question)).isEqualTo(answer);
  }

  @Test
  void bothKindsOfViewShowWhatWasDrawnTheRightWayUp() {
    device.shell("am start -W -n test.gl/.Views");
    for (int x : new int[] {200, 800}) {
      device.awaitPixel(x, 600, 0xff0000ff);
      device.awaitPixel(x, 1800, 0xffff0000);
    }
    device.shell("am force-stop " + APP);
  }

  @Test
  void aNativeActivityDrawsTakesTouchesAndLeavesBackToTheSystem() {
    device.shell("am start -W -n test.gl/android.app.NativeActivity");
    device.awaitPixel(1000, 2000, 0xff00ff00);

    device.shell("input tap 300 900");
    device.awaitLog("touch 300 900");
    device.awaitPixel(1000, 2000, 0xffffff00);

    device.shell("input keyevent A BACK");
    device.awaitLog("key 29", "destroyed");
    device.shell("am force-stop " + APP);
  }
}
