package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.BootMode;
import dev.morula.device.StartOptions;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs a boot of its own. */
@Tag("slow")
class BootModesIT {
  @Test
  void safeModeRunsNoInstalledAppAndTheOtherModesBoot(@TempDir Path home) throws IOException {
    try (var device =
        new SharedDevice(
            home,
            StartOptions.DEFAULTS
                .withMode(BootMode.SAFE_MODE)
                .withMode(BootMode.HEADLESS_SYSTEM_USER))) {
      assertThat(device.shell("pm list packages -3")).contains("test.probe");
      assertThat(device.attempt("am start -n 'test.probe/.Screen$Main'").err())
          .contains("does not exist");
      assertThat(device.shell("am get-current-user")).isEqualTo("10");
      assertThat(device.shell("dumpsys activity activities"))
          .contains("u10 dev.morula.launcher")
          .doesNotContain("u0 dev.morula.launcher");
      assertThat(device.attempt("am switch-user 0").exitCode()).isNotZero();
    }
    try (var device =
        new SharedDevice(home, StartOptions.DEFAULTS.withMode(BootMode.FACTORY_TEST))) {
      device.awaitLog("No package was found that provides the FACTORY_TEST action");
      assertThat(device.shell("am get-current-user")).isEqualTo("0");
    }
  }

  @Test
  void aRebootIsAnnouncedAndABootLoopResetsSettingsButNoData(@TempDir Path home)
      throws IOException {
    try (var device = new SharedDevice(home, StartOptions.DEFAULTS)) {
      device.shell("content call --uri content://test.peer.notes --method grant");
      device.check("Provider.persist");
      device.check("Broadcast.watchShutdown");
      device.probe("writeFile");
      device.shell("settings put global added 1; reboot");
      device.awaitLog(
          "Early heard android.intent.action.LOCKED_BOOT",
          "Relay heard android.intent.action.BOOT");
      SharedDevice.eventually(
          () ->
              assertThat(device.shell("ls /data/data/test.probe")).contains("app_heard-shutdown"));
      assertThat(device.check("Provider.read", "test.peer.vault")).isEqualTo("a secret");
      assertThat(device.shell("settings get global added")).isEqualTo("1");

      device.shell(
          "logcat -c; setprop sys.rescue_boot_count 4; kill -9 " + device.pidOf("system_server"));
      device.awaitLog(
          "Attempting rescue level RESET_SETTINGS_UNTRUSTED_DEFAULTS", "Boot completed");
      assertThat(device.shell("settings get global added")).isEqualTo("null");
      assertThat(device.probe("hasFile")).isEqualTo("true");
    }
  }
}
