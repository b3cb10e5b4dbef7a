package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.Device;
import dev.morula.protocol.InitRequest;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for an app on any device, sandboxed or not. */
@ExtendWith(SharedDevice.class)
class StrangerIT {
  private static TestDevice device;
  private static Stranger app;

  @BeforeAll
  static void install(TestDevice shared) throws IOException {
    device = shared;
    app = Stranger.installOn(Device.at(shared.cli.home()));
  }

  @AfterAll
  static void uninstall() throws IOException {
    device.shell("pm uninstall test.stranger");
  }

  /** So the sandbox's tests fail for the sandbox, and not for the way in which they ask. */
  @Test
  void onlyTheSandboxHidesTheHostsFiles(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "open");
    String expected =
        device.shell("getprop ro.boot.sandbox").isEmpty() ? "open" : "Permission denied";
    assertThat(app.tries("read", file)).contains(expected);
    assertThat(app.tries("host-exec", file)).contains(expected);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"CHECK_SERVICE", "LIST_SERVICES"})
  @SuppressWarnings("EnumOrdinal") // That is what travels.
  void initDeniesAnApp(InitRequest request) throws IOException {
    assertThat(app.tries("init", request.ordinal())).contains("init denies " + request);
  }

  @Test
  void aUidInAMessageIsNotBelieved() throws IOException {
    assertThat(app.tries("command", "command settings put global forged 1"))
        .contains("Permission Denial");
    assertThat(app.tries("command", "shell reset")).contains("An app may not");
    assertThat(app.tries("command", "shell script whoami")).contains("u0_a");
    assertThat(device.shell("settings get global forged")).isEqualTo("null");
  }

  @Test
  void anAppsShellHasTheAppsRights() throws IOException {
    assertThat(app.tries("exec", "pm path test.stranger")).startsWith("package:");
    for (String command :
        List.of(
            "pm uninstall test.stranger",
            "am force-stop android",
            "dumpsys activity",
            "bugreport | grep Denial | head -1")) {
      assertThat(app.tries("exec", command)).as(command).contains("Permission Denial");
    }
    assertThat(app.tries("exec", "setprop debug.a 1")).contains("Permission denied");
    assertThat(app.tries("exec", "reboot")).contains("Permission denied");
    assertThat(app.tries("exec", "kill -0 $(pidof system_server)")).contains("not permitted");
  }

  @Test
  void namesReachTheNativeLibraryAsUtf8() throws IOException {
    assertThat(app.tries("database", "é日😀.db")).isEqualTo("1 true");
    assertThat(app.device().shell("ls /data/data/test.stranger/databases").out())
        .contains("é日😀.db\n")
        .doesNotContain("\ufffd");
    assertThat(app.tries("archive", "😀.apk")).isEqualTo("test.stranger");
    assertThat(app.tries("asset", "😀.txt")).isEqualTo("a");
  }

  @Test
  void aDatabaseThatTheFirstReleaseMisnamedIsFound() throws IOException {
    assertThat(app.tries("database", "old.db")).isEqualTo("1 true");
    Path databases = device.cli.home().resolve("data/data/test.stranger/databases");
    Path misnamed = Path.of(URI.create(databases.toUri() + "%ED%A0%BD%ED%B8%81.db"));
    Files.move(databases.resolve("old.db"), misnamed);
    assertThat(app.tries("database", "😁.db")).isEqualTo("2 true");
    assertThat(misnamed).doesNotExist();
  }
}
