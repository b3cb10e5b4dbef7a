package dev.morula.e2e.scenario;

import static java.awt.Color.BLACK;
import static java.awt.Color.BLUE;
import static java.awt.Color.RED;
import static java.awt.Color.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Windows, drawing, input and configuration, as the screen and an app's log show them. */
class WindowsIT extends DeviceTest {
  private static final String APP = "test.windows";
  private static final int CENTER_X = 540;
  private static final int CENTER_Y = 1200;

  @BeforeEach
  void install() {
    if (device.attempt("pm path " + APP).exitCode() != 0) {
      device.install("windows");
    }
  }

  @AfterEach
  void restoreTheDevice() {
    device.shell(
        "am force-stop test.windows; wm user-rotation lock 0; wm size reset; wm density reset; cmd uimode night no;"
            + "settings put system font_scale 1; settings put global animator_duration_scale 1;"
            + "appops set test.windows SYSTEM_ALERT_WINDOW default");
  }

  private void play(String scene) {
    device.shell("am start -W -n test.windows/.Stage --es scene " + scene);
    device.awaitLog("playing " + scene);
  }

  private BufferedImage screen() throws IOException {
    return ImageIO.read(new ByteArrayInputStream(device.device.screenshot()));
  }

  private void awaitColor(int x, int y, Color expected) {
    SharedDevice.eventually(() -> assertThat(new Color(screen().getRGB(x, y))).isEqualTo(expected));
  }

  @Test
  void aDialogDimsItsActivityTakesTheFocusAndIsCancelledFromOutside() throws IOException {
    play("dialog");
    awaitColor(CENTER_X, CENTER_Y, RED);
    assertThat(new Color(screen().getRGB(20, 400)).getGreen()).isBetween(126, 129);

    device.shell("input tap 20 400");
    device.awaitLog("dialog cancelled");
    awaitColor(20, 400, WHITE);
  }

  @Test
  void aPopupLiesOnItsWindowAndHearsOfATouchThatPassesIt() {
    play("popup");
    awaitColor(101, 201, RED);
    awaitColor(499, 599, RED);
    awaitColor(20, 120, WHITE);

    device.shell("input tap 900 1500");
    device.awaitLog("popup dismissed");
    device.awaitLog("content clicked");
  }

  @Test
  void anOverlayNeedsPermissionAndThenStaysAboveOtherApps() {
    play("overlay");
    device.awaitLog("BadTokenException", "permission denied for window type 2038");

    device.shell("am force-stop test.windows; appops set test.windows SYSTEM_ALERT_WINDOW allow");
    play("overlay");
    device.openProbe();
    awaitColor(CENTER_X, CENTER_Y, BLUE);
  }

  @Test
  void aToastComesAndGoes() {
    play("toast");
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys window windows")).contains("Toast}"));
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys window windows")).doesNotContain("Toast}"));
  }

  @Test
  void aSecureWindowIsBlackInAScreenshot() {
    play("secure");
    awaitColor(CENTER_X, CENTER_Y, BLACK);
  }

  @Test
  void aCanvasDrawsOnATextureViewAndASurfaceView() {
    play("surfaces");
    awaitColor(200, 200, BLUE);
    awaitColor(600, 200, RED);
    awaitColor(801, 200, WHITE);
  }

  @Test
  void anotherProcessDrawsOnASurfaceThatItIsSent() {
    play("lent");
    awaitColor(399, 399, BLUE);
    awaitColor(401, 399, WHITE);
  }

  @Test
  void anAppIsEdgeToEdgeAndMayHideABar() {
    play("insets");
    device.awaitLog("top inset 63 of 2400");
    device.shell("input tap 500 500");
    device.awaitLog("top inset 0 of 2400");
  }

  @Test
  void gesturesAreRecognised() {
    play("gestures");
    device.shell("input tap 300 700; input motionevent DOWN 600 900");
    device.awaitLog("tap at 300,700", "long press");
    device.shell("input motionevent UP 600 900");
    SharedDevice.eventually(
        () ->
            assertThat(device.shell("input swipe 500 2000 500 400 150; logcat -d -s Stage"))
                .contains("fling up"));
  }

  @Test
  void textIsTypedCommittedCopiedAndPasted() {
    play("editor");
    device.shell("input tap 300 300; input text 'Hi%s$5'; input text żółć");
    device.awaitLog("text <Hi $5żółć>");
    device.shell(
        "input keycombination CTRL_LEFT A; input keycombination CTRL_LEFT C; input keyevent MOVE_END;"
            + "input keycombination CTRL_LEFT V");
    device.awaitLog("text <Hi $5żółćHi $5żółć>");
  }

  @Test
  void aBackCallbackKeepsTheActivity() {
    play("back");
    device.shell("input keyevent BACK");
    device.awaitLog("back invoked");
    device.awaitStacks("Stage");
  }

  @Test
  void aRequestedOrientationLastsAsLongAsItsActivityIsOnTop() throws IOException {
    play("landscape");
    device.awaitLog("created 411x914dp", "created 914x411dp");
    assertThat(screen().getWidth()).isEqualTo(2400);

    device.shell("input keyevent HOME");
    SharedDevice.eventually(() -> assertThat(screen().getWidth()).isEqualTo(1080));
  }

  @Test
  void configChangesDecideBetweenACallbackAndARelaunch() {
    device.shell(
        "am start -W -n 'test.windows/.Stage$Adaptive' --es scene plain; wm user-rotation lock 1");
    device.awaitLog("adapted 914x411dp");
    awaitColor(2200, 500, WHITE);
    assertThat(device.log()).containsOnlyOnce("Stage   : created");

    device.shell("cmd uimode night yes");
    device.awaitLog("created 914x411dp night=true");
    device.shell("settings put system font_scale 1.5");
    device.awaitLog("night=true font=1.5");
  }

  @Test
  void theDisplayTakesAnotherSizeAndDensity() throws IOException {
    play("plain");
    device.shell("wm size 720x1280; wm density 320");
    device.awaitLog("created 360x640dp");
    assertThat(device.shell("wm size"))
        .isEqualTo("Physical size: 1080x2400\nOverride size: 720x1280");
    assertThat(screen().getHeight()).isEqualTo(1280);
  }

  @Test
  void anAnimatorScaleOfZeroTurnsAnimatorsOff() {
    device.shell("settings put global animator_duration_scale 0");
    play("animators");
    device.awaitLog("animators=false");
  }

  @Test
  void anAppReadsItsOwnTask() {
    play("task");
    device.awaitLog("top of task: ComponentInfo{test.windows/test.windows.Stage}");
  }

  @Test
  void aKilledAppLeavesNoLayerOrSharedMemoryInSystemServer() throws IOException {
    long before = sharedMemoryOfSystemServer();
    for (int round = 0; round < 3; round++) {
      device.shell("logcat -c");
      play("surfaces");
      awaitColor(600, 200, RED);
      device.shell("am force-stop " + APP);
    }
    SharedDevice.eventually(
        () -> {
          // The display's root, the dim layer, the wallpaper, the two bars and Home.
          assertThat(device.shell("dumpsys SurfaceFlinger")).startsWith("Layers: 6\n");
          assertThat(sharedMemoryOfSystemServer()).isLessThanOrEqualTo(before);
        });
  }

  private long sharedMemoryOfSystemServer() throws IOException {
    long count = 0;
    for (File descriptor : new File("/proc/" + device.pidOf("system_server") + "/fd").listFiles()) {
      try {
        count += Files.readSymbolicLink(descriptor.toPath()).toString().contains("memfd") ? 1 : 0;
      } catch (NoSuchFileException closed) {
        // It was a connection of a command that has ended.
      }
    }
    return count;
  }
}
