package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedDevice.class)
class BootIT {
  @Test
  void bootsAndroid16(TestDevice device) throws IOException {
    assertThat(device.shell("getprop sys.boot_completed; getprop ro.build.version.sdk"))
        .isEqualTo("1\n36");
    assertThat(device.cli.run("status", "--json").out()).contains("\"state\":\"running\"");
    assertThat(device.shell("service list"))
        .contains(
            "activity: [android.app.IActivityManager]",
            "package: [android.content.pm.IPackageManager]",
            "window: [",
            "meminfo: [",
            "gfxinfo: [",
            "dbinfo: [",
            "cpuinfo: [");
  }

  @Test
  void theLogTellsTheBootInOrder(TestDevice device) {
    assertThat(device.bootLog)
        .containsSubsequence(
            "Starting service 'zygote'",
            "Started system_server",
            "Entered the Android system server!",
            "PackageManagerService",
            "ActivityManagerService",
            "Starting phase 100\n",
            "WindowManagerService",
            "Starting phase 480",
            "Starting phase 500",
            "Starting phase 550",
            "Starting phase 600",
            "Displayed " + TestDevice.LAUNCHER,
            "Starting phase 1000",
            "Boot completed")
        .containsSubsequence(
            "boot_progress_start",
            "boot_progress_system_run",
            "boot_progress_pms_ready",
            "boot_progress_ams_ready",
            "am_proc_start",
            "boot_progress_enable_screen");
  }

  @Test
  void anAppThatIsNamedComesBeforeHomeWhichThenWorks(@TempDir Path home) throws IOException {
    var cli = new Cli(home, home.resolve("no keys"));
    try {
      cli.run("up", "--detach", "--port", "0", ApiDemos.apk().toString()).successfulOutput();
      Device device = Device.at(home);
      assertThat(device.tasks())
          .extracting(List::getFirst)
          .hasSize(2)
          .first()
          .isEqualTo(ApiDemos.MAIN);
      assertThat(device.log()).doesNotContain("Displayed " + TestDevice.LAUNCHER);

      device.ui().press("BACK");
      device.ui().find(By.text("API Demos"));
      assertThat(device.log()).contains("Displayed " + TestDevice.LAUNCHER);

      device.reset();
      assertThat(device.log()).contains("Displayed " + TestDevice.LAUNCHER);
    } finally {
      cli.run("down");
    }
  }

  @Test
  void homeShowsIfTheNamedAppCannotBeStarted(@TempDir Path home) throws IOException {
    var cli = new Cli(home, home.resolve("no keys"));
    try {
      assertThat(cli.run("up", "--detach", "--port", "0", "target/apks/library-test.apk").err())
          .contains("has no launcher activity");
      Device.at(home).ui().find(By.text("Settings"));
    } finally {
      cli.run("down");
    }
  }

  @Test
  void everyJvmMapsAnAotCache(TestDevice device) throws IOException {
    for (String name : List.of("init", "system_server", TestDevice.LAUNCHER)) {
      assertThat(Files.readAllLines(Path.of("/proc", device.pidOf(name), "maps")))
          .as(name)
          .anyMatch(mapping -> mapping.endsWith(".aot"));
    }
  }

  @Test
  void settingsAndPersistentPropertiesOutliveAReboot(TestDevice device) throws IOException {
    String before = device.pidOf("system_server");
    device.shell(
        "settings put global e2e 'a b'; setprop persist.e2e 1; setprop debug.e2e 1; reboot");
    assertThat(device.shell("settings get global e2e; getprop persist.e2e; getprop debug.e2e gone"))
        .isEqualTo("a b\n1\ngone");
    assertThat(device.pidOf("system_server")).isNotEqualTo(before);
  }

  @Test
  void aPackageIsTheSameFromTheCacheAndWhenThatIsDamaged(TestDevice device) throws IOException {
    device.reset();
    String entry = "/data/system/package_cache/" + ApiDemos.PACKAGE;
    device.shell("reboot");
    String parsed = describeApiDemos(device);
    assertThat(device.shell("test -s " + entry + " && reboot")).isEmpty();
    assertThat(describeApiDemos(device)).contains(".ApiDemos filter").isEqualTo(parsed);
    device.shell("echo damaged > " + entry + "; reboot");
    assertThat(describeApiDemos(device)).isEqualTo(parsed);
    device.reset();
  }

  private static String describeApiDemos(TestDevice device) throws IOException {
    String identityHash = "\\b[0-9a-f]{1,8}\\b(?= io|\\n|\\):)";
    return device.shell("dumpsys package " + ApiDemos.PACKAGE).replaceAll(identityHash, "");
  }
}
