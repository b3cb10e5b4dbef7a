package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Camera2 and the old API, judged by the instrumentation tests of the app "lens". */
class CameraIT extends DeviceTest {

  private static final String LENS = "test.lens";

  @TempDir Path folder;

  @BeforeAll
  static void install(SharedDevice device) {
    device.reset();
    device.install("lens");

    device.instrument(LENS, "-e class test.lens.UnpermittedTest");
    device.shell("pm grant " + LENS + " android.permission.CAMERA");
  }

  @AfterEach
  void clear() throws IOException {

    device.device.clearCameraScene();
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell("pm uninstall " + LENS);
  }

  @Test
  void camera2AndTheOldApiFollowTheirRules() throws IOException {
    device.device.setCameraScene(Scenes.quarters(folder));
    device.shell("dumpsys unsupported --reset");
    device.instrument(LENS, "-e class test.lens.Camera2Test,test.lens.OldCameraTest");
    assertThat(device.shell("dumpsys unsupported")).doesNotContain("amera", "device_state");
  }

  /**
   * The app records the quarters, and then sees its own video, in which they lie as the sensor
   * does.
   */
  @Test
  void aRecordingBecomesTheScene() throws IOException {
    device.device.setCameraScene(Scenes.quarters(folder));
    device.instrument(LENS, "-e class test.lens.VideoTest#records");
    assertThat(device.shell("cmd media.camera set-scene /data/data/test.lens/files/clip.mp4"))
        .isEqualTo("The cameras see a video of 640x480");
    device.instrument(LENS, "-e class test.lens.VideoTest#seesTheRecording");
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
}
