package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

/**
 * The cameras: through CameraX in the app "scanner", and by the instrumentation tests of "lens".
 */
class CameraIT extends DeviceTest {
  private static final String SCANNER = "test.scanner";
  private static final String LENS = "test.lens";

  @TempDir Path folder;

  @BeforeAll
  static void install(SharedDevice device) {
    device.reset();
    device.install("lens");
    device.install("scanner");
    device.instrument(LENS, "-e class test.lens.UnpermittedTest");
    for (String app : List.of(LENS, SCANNER)) {
      device.shell("pm grant " + app + " android.permission.CAMERA");
    }
  }

  @AfterEach
  void clear() throws IOException {
    device.shell("am force-stop " + SCANNER);
    device.device.clearCameraScene();
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell("pm uninstall " + LENS + "; pm uninstall " + SCANNER);
  }

  @Test
  void cameraXReadsTheCodeThatTheTestHasSet() throws Exception {
    device.device.setCameraScene(png(code("first")));
    device.shell("am start -W -n test.scanner/.Scanner");
    device.awaitLog("Read first");

    Files.copy(png(code("second")), device.device.home().resolve("data/local/tmp/code.png"));
    assertThat(
            device.shell(
                "cd /data/local/tmp; cmd media.camera set-scene /data/local/tmp/code.png; rm code.png"))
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

  @Test
  void theFrontCamerasPreviewIsAMirror() throws IOException {
    device.device.setCameraScene(png(quarters()));
    device.shell("am start -W -n test.scanner/.Scanner --ez front true");
    awaitScreen("GRWB");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"false, false, RGBW", "false, true, RGBW", "true, false, GRWB", "true, true, GRWB"})
  void aPreviewIsUprightHoweverTheDisplayIsTurned(boolean front, boolean texture, String seen)
      throws IOException {
    device.device.setCameraScene(png(quarters()));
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

  @Test
  void camera2AndTheOldApiFollowTheirRules() throws IOException {
    device.device.setCameraScene(png(quarters()));
    device.instrument(LENS, "-e class test.lens.Camera2Test,test.lens.OldCameraTest");
  }

  @Test
  void aSceneThatCannotBeShownIsRefused() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.txt"), "No picture");
    assertThatIOException()
        .isThrownBy(() -> device.device.setCameraScene(text))
        .withMessageContaining("neither a whole picture, nor an MP4 or WebM video");
    assertThat(device.attempt("cmd media.camera set-scene /sdcard/none.png").err())
        .contains("There is no file /sdcard/none.png");
    assertThat(device.attempt("cmd media.camera set-scene").err()).contains("usage:");
    assertThat(device.shell("dumpsys media.camera")).contains("Scene: the test scene");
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

  /** One pixel to a module. */
  private static BufferedImage code(String text) throws WriterException {
    BitMatrix modules = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
    var image =
        new BufferedImage(modules.getWidth(), modules.getHeight(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        image.setRGB(x, y, modules.get(x, y) ? 0 : 0xffffff);
      }
    }
    return image;
  }

  private static BufferedImage quarters() {
    var image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 2, 2, new int[] {0xff0000, 0x00ff00, 0x0000ff, 0xffffff}, 0, 2);
    return image;
  }

  private Path png(BufferedImage image) throws IOException {
    Path file = folder.resolve("scene.png");
    ImageIO.write(image, "png", file.toFile());
    return file;
  }
}
