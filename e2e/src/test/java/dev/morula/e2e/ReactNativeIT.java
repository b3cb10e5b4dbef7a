package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.Apk;
import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.image.Progress;
import dev.morula.image.fetch.MavenArtifacts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A React Native app with Hermes, built from source, and Detox's tests of it. */
@Tag("slow")
@ExtendWith(SharedDevice.class)
class ReactNativeIT {
  private static final Path PROJECT = Path.of("src/test/react-native").toAbsolutePath();
  private static final String APP = "test.react";
  private static final Map<String, String> AARS =
      Map.of(
          "react-android", "a4da05bc571946aa1034c0d7be46593719105fb9e81d58aded9183c85a1f04fc",
          "hermes-android", "f8d8af2486ee26d7b8d3da92dcd96ea5df27acfcfe556866ea13c68fec1d2992");

  private static ProcessBuilder inProject(String... command) {
    return new ProcessBuilder(command).directory(PROJECT.toFile());
  }

  private static void addLibrary(Path aar, String app) throws IOException {
    Path link =
        Files.createDirectories(PROJECT.resolve(app).resolve("libs")).resolve(aar.getFileName());
    Files.copy(aar, link, StandardCopyOption.REPLACE_EXISTING);
  }

  @BeforeAll
  static void build() throws IOException {
    Cli.run(inProject("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund"))
        .successfulOutput();
    Cli.run(inProject("npm", "run", "bundle")).successfulOutput();
    for (Map.Entry<String, String> aar : AARS.entrySet()) {
      addLibrary(
          MavenArtifacts.resolve(
              "com.facebook.react:" + aar.getKey() + ":aar:release:0.81.5",
              aar.getValue(),
              Progress.NONE),
          "app");
    }
    addLibrary(
        PROJECT.resolve("node_modules/detox/Detox-android/com/wix/detox/20.44.0/detox-20.44.0.aar"),
        "test");
    TestApks.build(PROJECT.resolve("app"), PROJECT.resolve("app.apk"));
    TestApks.build(PROJECT.resolve("test"), PROJECT.resolve("test.apk"));
  }

  @Test
  void detoxDrivesIt(TestDevice device) throws IOException {
    ProcessBuilder detox = inProject("npx", "detox", "test", "--configuration", "morula");
    detox.environment().put("ANDROID_SDK_ROOT", "/usr/lib/android-sdk");
    detox.environment().put("ANDROID_ADB_SERVER_PORT", Integer.toString(device.adb.serverPort()));
    Cli.Outcome outcome = Cli.run(detox);
    assertThat(outcome.toString()).contains("2 passed, 2 total");
  }

  @Test
  void itComesBackAfterAProcessDeath(TestDevice booted) throws IOException {
    Device device = Device.at(booted.cli.home());
    Apk apk = Apk.read(PROJECT.resolve("app.apk"));
    device.install(apk);
    device.launch(APP);
    device.ui().tap(By.text("Row 3"));
    String first = booted.shell("pidof " + APP);
    booted.shell("input keyevent HOME");
    await("the kill")
        .until(() -> device.shell("am kill " + APP + "; pidof " + APP).out().isEmpty());
    device.launch(APP);
    device.ui().tap(By.text("Row 3"));
    assertThat(booted.shell("pidof " + APP)).isNotEqualTo(first);
  }
}
