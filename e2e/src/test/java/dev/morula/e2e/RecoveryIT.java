package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.image.fetch.ApiDemos;
import dev.morula.protocol.folder.DeviceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What happens after a {@code kill -9} from the host. */
@ExtendWith(SharedDevice.class)
class RecoveryIT {
  private TestDevice device;

  @BeforeEach
  void goHome(TestDevice shared) throws IOException {
    device = shared;
    device.reset();
  }

  private String kill(String name) throws IOException {
    String pid = device.pidOf(name);
    ProcessHandle.of(Long.parseLong(pid)).orElseThrow().destroyForcibly();
    return pid;
  }

  private void awaitSuccessor(String name, String oldPid) {
    await("a new " + name)
        .until(() -> device.pidOf(name), pid -> pid.matches("\\d+") && !pid.equals(oldPid));
  }

  @Test
  void theLauncherShowsWhenAnAppDies() throws IOException {
    device.shell("am start -W -n " + ApiDemos.MAIN);
    device.awaitFocusOn(ApiDemos.PACKAGE);

    kill(ApiDemos.PACKAGE);

    device.awaitFocusOn(TestDevice.LAUNCHER);
    assertThat(device.pidOf(ApiDemos.PACKAGE)).isEmpty();
  }

  @Test
  void theLauncherStartsAgain() throws IOException {
    String window = device.focus();

    awaitSuccessor(TestDevice.LAUNCHER, kill(TestDevice.LAUNCHER));

    await("a new window")
        .until(device::focus, now -> now.contains(TestDevice.LAUNCHER) && !now.equals(window));
    assertThat(device.tapLeadingOn(device.awaitIcon())).contains(ApiDemos.PACKAGE);
  }

  @Test
  void theFrameworkStartsAgainWithAdbStillConnected() throws IOException {
    device.shell("am start -W -n " + ApiDemos.MAIN);
    String transport = device.adb("devices", "-l");

    awaitSuccessor("system_server", kill("system_server"));

    device.awaitFocusOn(TestDevice.LAUNCHER);
    assertThat(device.pidOf(ApiDemos.PACKAGE)).isEmpty();
    assertThat(device.shell("getprop sys.boot_completed")).isEqualTo("1");
    assertThat(device.adb("devices", "-l")).isEqualTo(transport);
    assertThat(device.shell("am start -W -n " + ApiDemos.MAIN)).contains("Status: ok");
  }

  @Test
  void theFrameworkTakesADebuggerOnlyWhenAskedTo() throws IOException {
    for (String asked : List.of("1", "0")) {
      device.shell("setprop debug.system_server.jdwp " + asked);
      awaitSuccessor("system_server", kill("system_server"));
      device.awaitFocusOn(TestDevice.LAUNCHER);

      Path port =
          new DeviceFolder(device.cli.home())
              .run()
              .jdwpPort(Integer.parseInt(device.pidOf("system_server")));
      assertThat(Files.exists(port)).isEqualTo(asked.equals("1"));
    }
  }
}
