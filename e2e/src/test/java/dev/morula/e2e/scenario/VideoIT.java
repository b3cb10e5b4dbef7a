package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Codecs, players and recorders of video, judged by the instrumentation tests of the app "video".
 */
@ExtendWith(SharedDevice.Resolver.class)
class VideoIT {
  private static final String APP = "test.video";

  @BeforeAll
  static void install(SharedDevice device) {
    device.reset();
    device.install("video");
    device.shell("pm grant test.video android.permission.RECORD_AUDIO");
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell("pm uninstall " + APP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Codec", "ExoPlayer", "VideoView", "Capture"})
  void works(String subject, SharedDevice device) {
    device.shell("dumpsys unsupported --reset");
    device.instrument(APP, "--no-window-animation -e class test.video." + subject + "Test");
    assertThat(device.shell("dumpsys unsupported")).doesNotContain("media", "Display");
  }
}
