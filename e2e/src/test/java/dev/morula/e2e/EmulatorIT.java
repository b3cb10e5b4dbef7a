package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.adbd.Adb;
import java.nio.file.Path;
import java.time.Duration;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What scripts that were written for an emulator do. */
class EmulatorIT {
  @Test
  void aDeviceIsListedByItselfWhenItIsReadyAndObeysEmuKill(@TempDir Path folder) throws Exception {
    try (var adb = new Adb(folder.resolve("user"))) {
      adb.run("start-server");
      var cli = new Cli(folder.resolve("device"), adb.publicKey().getParent());
      ProcessBuilder up = cli.command("up", "--profile", "tablet", "--display", "800x480/160");
      up.environment().put("HOME", folder.resolve("user").toString());
      up.environment().put("ANDROID_ADB_SERVER_PORT", Integer.toString(adb.serverPort()));
      Process device =
          up.redirectErrorStream(true).redirectOutput(folder.resolve("up.txt").toFile()).start();
      try {
        String listed =
            await("the device")
                .atMost(Duration.ofMinutes(5))
                .until(() -> adb.run("devices").out(), devices -> devices.contains("\tdevice"));
        adb.choose(listed.replaceFirst("(?s).*(emulator-\\d+).*", "$1"));

        assertThat(adb.run("install", "target/apks/desk.apk").out()).contains("Success");
        assertThat(adb.run("shell", "wm size; dumpsys display | grep -c mDisplayId").out())
            .isEqualTo("Physical size: 2560x1600\n2\n");
        assertThat(
                adb.run("shell", "run-as test.desk pwd; run-as com.android.settings pwd 2>&1")
                    .out())
            .isEqualTo(
                "/data/data/test.desk\nrun-as: package not debuggable: com.android.settings\n");
        assertThat(adb.run("bugreport", folder.resolve("report.zip").toString()).code()).isZero();
        try (var report = new ZipFile(folder.resolve("report.zip").toFile())) {
          assertThat(report.getInputStream(report.getEntry("bugreport-morula.txt")))
              .asString(UTF_8)
              .contains("DUMP OF SERVICE activity:", "Package [test.desk]");
        }

        assertThat(adb.run("emu", "kill").out()).contains("bye bye");
        assertThat(device.onExit())
            .succeedsWithin(Duration.ofMinutes(1))
            .extracting(Process::exitValue)
            .isEqualTo(0);
      } finally {
        cli.run("down");
      }
    }
  }
}
