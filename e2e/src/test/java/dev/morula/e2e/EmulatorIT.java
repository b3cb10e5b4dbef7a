package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.adbd.Adb;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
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

        assertThat(adb.run("shell", "getprop init.svc.bootanim").out()).isEqualTo("stopped\n");
        setsTheHardware(adb);
        assertThat(adb.run("emu", "avd path").out()).contains(cli.home().toRealPath().toString());
        assertThat(adb.run("emu", "rotate").out()).contains("OK");
        assertThat(adb.run("shell", "wm user-rotation").out()).contains("lock 3");
        Path token = folder.resolve("user/.emulator_console_auth_token");
        Files.writeString(token, "");
        adb.run("emu", "power capacity 7");
        assertThat(adb.run("shell", "dumpsys battery").out()).contains("level: 7");
        Files.writeString(token, "secret");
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

  private static void setsTheHardware(Adb adb) throws Exception {
    for (String command :
        List.of("geo fix -11,5 48.25", "power capacity 30", "power ac off", "sensor set light 5")) {
      assertThat(adb.run("emu", command).out()).as(command).contains("OK");
    }
    assertThat(adb.run("shell", "dumpsys location; dumpsys battery; dumpsys sensorservice").out())
        .contains("gps 48.250000,-11.500000", "level: 30", "AC powered: false", "light = 5");
    assertThat(adb.run("emu", "geo fix 0 91").out()).contains("KO: ", "latitude 91");
    assertThat(adb.run("emu", "geo fix 1").out()).contains("KO: missing or bad argument");
    assertThat(adb.run("emu", "sms send 1 hi").out()).contains("KO: Morula does not support");
  }
}
