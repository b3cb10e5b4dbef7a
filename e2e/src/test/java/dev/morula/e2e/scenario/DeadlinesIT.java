package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.StartOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Android's deadlines, waited out in real time. */
@Tag("slow")
class DeadlinesIT extends DeviceTest {
  @Test
  void aReceiverThatHangsHoldsUpNoOtherApp() {
    device.shell("am broadcast -f 0x10000020 -n test.peer/.Relay --ez hang true > /dev/null &");
    device.awaitLog("Relay heard");
    assertThat(device.probe("registerSystemAction")).isEqualTo("ok");
    assertThat(device.log()).doesNotContain("ANR in");
    device.awaitLog("ANR in test.peer", "Broadcast of", "test.peer.Relay.onReceive", "bg anr");
  }

  @Test
  void aServiceThatHangsIsNotResponding() {
    device.shell("am start-foreground-service -a hang -n test.peer/.Chores");
    device.awaitLog("ANR in test.peer", "executing service", "test.peer.Chores.onStartCommand");
  }

  @Test
  void theWatchdogRestartsAStuckSystemServer(@TempDir Path home) throws IOException {
    try (var own = new SharedDevice(home, StartOptions.DEFAULTS)) {
      own.shell("logcat -c; am hang");
      Awaitility.await()
          .pollInterval(Duration.ofSeconds(1))
          .atMost(Duration.ofMinutes(3))
          .until(() -> own.log().contains("WATCHDOG KILLING SYSTEM PROCESS"));
      own.awaitLog("Boot completed");
      SharedDevice.eventually(
          () ->
              assertThat(own.shell("dumpsys dropbox --print system_server_watchdog"))
                  .contains("android.system"));
    }
  }
}
