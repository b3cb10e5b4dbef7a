package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.internal.Images;
import dev.morula.image.Progress;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Players, recorders and speech, judged by the instrumentation tests of the app "sound". */
@ExtendWith(SharedDevice.Resolver.class)
class SoundIT {
  private static final String APP = "test.sound";

  @BeforeAll
  static void install(SharedDevice device) {
    device.reset();
    device.install("sound");
    device.instrument(APP, "-e class test.sound.UnpermittedTest");
    device.shell("pm grant test.sound android.permission.RECORD_AUDIO");
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell("pm uninstall " + APP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Player", "Track", "Recorder", "Speech"})
  void followsItsStateMachine(String subject, SharedDevice device) {
    device.shell("dumpsys unsupported --reset");
    device.instrument(APP, "-e class test.sound." + subject + "Test");
    assertThat(device.shell("dumpsys unsupported")).doesNotContain("media", "speech");
  }

  @Test
  void managersAnswerAndNoClassDiesAsItLoads(SharedDevice device) throws IOException {
    List<String> natives = new ArrayList<>();
    Path framework = Images.obtain(Progress.NONE).frameworkJar();
    try (var jar = new ZipFile(framework.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        // Each such class loads its library, or has natives that the linker made to throw.
        if (entry.getName().matches("android/media/.*[.]class")) {
          String code =
              new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
          if (code.contains("<clinit>") && code.contains("dev/morula/runtime")) {
            natives.add(entry.getName().replace(".class", "").replace('/', '.'));
          }
        }
      }
    }
    device.instrument(
        APP, "-e class test.sound.ManagersTest -e natives '" + String.join(",", natives) + "'");
  }
}
