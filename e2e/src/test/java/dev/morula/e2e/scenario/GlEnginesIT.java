package dev.morula.e2e.scenario;

import dev.morula.e2e.TestApks;
import dev.morula.image.Progress;
import dev.morula.image.fetch.MavenArtifacts;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** libGDX and MapLibre, from their Maven artifacts. */
@Tag("slow")
class GlEnginesIT extends DeviceTest {
  private static final Path SOURCES = Path.of("src/test/engines");

  @BeforeAll
  static void install(SharedDevice device) throws IOException {
    Path natives =
        MavenArtifacts.resolve(
            "com.badlogicgames.gdx:gdx-platform:jar:natives-x86_64:1.13.1",
            "4c59353c9e705aeca32c14dcd4e2aa6b957f55d7be2c76e61ad2f999c556914c",
            Progress.NONE);
    try (FileSystem jar = FileSystems.newFileSystem(natives)) {
      Files.copy(
          jar.getPath("libgdx.so"),
          Files.createDirectories(SOURCES.resolve("jni/x86_64")).resolve("libgdx.so"),
          StandardCopyOption.REPLACE_EXISTING);
    }
    TestApks.build(SOURCES, Path.of("target/apks/engines.apk"));
    device.install("engines");
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell("pm uninstall test.engines");
  }

  @AfterEach
  void stop() {
    device.shell("am force-stop test.engines");
  }

  @Test
  void aSpriteFollowsTheFinger() {
    device.shell("am start -W -n test.engines/.Game");
    device.awaitPixel(600, 1200, 0xff0000ff);
    device.shell("input tap 600 1200");
    device.awaitPixel(600, 1200, 0xffff0000);
  }

  @Test
  void aMapShowsItsTilesAndIsTappedAndDragged() {
    device.shell("am start -W -n test.engines/.Atlas");
    device.awaitPixel(300, 1000, 0xff00ff00);
    device.awaitPixel(700, 1000, 0xffffff00);

    device.shell("input tap 300 1000");
    device.awaitLog("tapped the west");

    device.shell("input swipe 200 1000 900 1000 500");
    device.awaitPixel(700, 1000, 0xff00ff00);
  }
}
