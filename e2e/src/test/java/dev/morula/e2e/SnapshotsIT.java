package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.Apk;
import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.device.StartOptions;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotsIT {
  private static final String STATE =
      "pm list packages -3; settings get secure token; cat /sdcard/note";
  private static final String LOGGED_IN = "package:test.desk\nsecret\nhello\n";

  @Test
  void aResetErasesAllAndASnapshotBringsItBack(@TempDir Path home) throws IOException {
    Device device = Device.at(home);
    device.start(StartOptions.DEFAULTS.withAdbPort(0));
    try {
      device.install(Apk.read(Path.of("target/apks/desk.apk")));
      device.shell("settings put secure token secret; echo hello > /sdcard/note");
      device.snapshots().save("logged in");
      assertThat(device.shell(STATE).out()).isEqualTo(LOGGED_IN);

      device.reset();
      assertThat(device.shell(STATE).out()).isEqualTo("null\n");

      var cli = new Cli(home, home.resolve("keys"));
      cli.run("snapshot", "restore", "logged out").assertRefusedFor("The device has [logged in]");
      cli.run("snapshot", "save", "../out").assertRefusedFor("cannot name a snapshot");
      cli.run("snapshot", "restore", "logged in").successfulOutput();
      assertThat(device.shell(STATE).out()).isEqualTo(LOGGED_IN);
      device.launch("test.desk");
      assertThat(device.ui().findAll(By.text("Count 0"))).hasSize(1);
    } finally {
      device.stop();
    }
  }
}
