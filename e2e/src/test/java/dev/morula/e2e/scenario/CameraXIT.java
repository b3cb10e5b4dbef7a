package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.e2e.TestApks;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CameraX and ZXing, in the app "scanner". It is slow to build. */
@Tag("slow")
class CameraXIT extends DeviceTest {
  private static final String SCANNER = "test.scanner";

  @TempDir Path folder;

  @BeforeAll
  static void install(SharedDevice device) throws IOException {
    TestApks.build(Path.of("src/test/scanner"), Path.of("target/apks/scanner.apk"));
    device.install("scanner");
    device.shell("pm grant " + SCANNER + " android.permission.CAMERA");
  }

  @AfterEach
  void clear() throws IOException {
    device.shell("am force-stop " + SCANNER);
    device.device.clearCameraScene();
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell("pm uninstall " + SCANNER);
  }

  @Test
  void cameraXReadsTheCodeThatTheTestHasSet() throws Exception {
    device.device.setCameraScene(Scenes.code(folder, "first"));
    device.shell("am start -W -n test.scanner/.Scanner");
    device.awaitLog("Read first");

    Files.copy(
        Scenes.code(folder, "second"), device.device.home().resolve("data/local/tmp/code.png"));
    assertThat(
            device.shell(
                "cmd media.camera set-scene /data/local/tmp/code.png; rm /data/local/tmp/code.png"))
        .isEqualTo("The cameras see a picture of 29x29");
    device.awaitLog("Read second");
    device.shell("input tap 500 1000");
    device.awaitLog("Took 1440x1920 of second");

    assertThat(device.shell("dumpsys media.camera"))
        .contains("Camera 0 (back): open by test.scanner");
    device.shell("am force-stop " + SCANNER);
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys media.camera")).contains("Camera 0 (back): closed"));
  }

  @ParameterizedTest
  @CsvSource({"false, false, RGBW", "false, true, RGBW", "true, false, GRWB", "true, true, GRWB"})
  void aPreviewIsUprightHoweverTheDisplayIsTurned(boolean front, boolean texture, String seen)
      throws IOException {
    device.device.setCameraScene(Scenes.quarters(folder));
    try {
      for (int rotation : new int[] {0, 1}) {
        device.shell("am force-stop test.scanner; wm user-rotation lock " + rotation);
        device.shell(
            "am start -W -n test.scanner/.Scanner --ez front "
                + front
                + " --ez texture "
                + texture);
        awaitScreen(seen);
      }
    } finally {
      device.shell("wm user-rotation lock 0; wm user-rotation free");
    }
  }

  /** Waits for the quarters around the middle of the screen, in the order of reading. */
  private void awaitScreen(String expected) {
    Map<Color, String> letters =
        Map.of(Color.RED, "R", Color.GREEN, "G", Color.BLUE, "B", Color.WHITE, "W");
    SharedDevice.eventually(
        () -> {
          BufferedImage screen = ImageIO.read(new ByteArrayInputStream(device.device.screenshot()));
          var seen = new StringBuilder();
          for (int i = 0; i < 4; i++) {
            int colour =
                screen.getRGB(
                    screen.getWidth() / 2 + i % 2 * 400 - 200,
                    screen.getHeight() / 2 + i / 2 * 400 - 200);
            seen.append(letters.getOrDefault(new Color(colour), "?"));
          }
          assertThat(seen).hasToString(expected);
        });
  }
}
