package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.Device;
import dev.morula.device.DeviceExtension;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TimeTravelIT {
  @RegisterExtension
  static final DeviceExtension MORULA = new DeviceExtension(Path.of("target/apks/timers.apk"));

  private static List<String> noted(Device device) throws IOException {
    return device
        .shell("logcat -d -v raw -s Timers")
        .out()
        .lines()
        .filter(line -> line.endsWith("]"))
        .toList();
  }

  @Test
  void aDaysTimersFireInOrderAndEveryClockAgrees(Device device) throws IOException {
    device.launch("test.timers");
    device.advanceTime(Duration.ofHours(24));
    assertThat(noted(device))
        .containsSubsequence("handler [2]", "job [23]", "alarm [24]")
        .filteredOn(line -> line.contains("DATE_CHANGED"))
        .hasSize(1);
    assertThat(Long.parseLong(device.shell("date +%s").out().strip()))
        .isGreaterThan(Instant.now().plus(Duration.ofHours(23)).getEpochSecond());
  }

  @Test
  void nothingFiresEarlyAndEachMinuteTicks(Device device) throws IOException {
    device.shell("am start -W -n test.timers/.Main --ez ticks true");
    assertThat(device.shell("cmd clock advance 5m").exitCode()).isZero();
    assertThat(noted(device))
        .filteredOn(line -> !line.contains("DATE_CHANGED"))
        .containsOnly("android.intent.action.TIME_TICK [0]")
        .hasSizeBetween(5, 6);
  }

  @Test
  @Tag("slow")
  void aReceiverThatIsAtWorkGetsNoAnr(Device device) throws IOException {
    device.launch("test.timers");
    device.shell("am broadcast --async -a slow -n test.timers/.Main\\$Bell");
    device.advanceTime(Duration.ofHours(1));
    assertThat(noted(device)).contains("slow [0]");
    assertThat(device.log()).doesNotContain("ANR in");
  }

  @Test
  void anUnusedDeviceDozesAndHoldsItsAlarmBack(Device device) throws IOException {
    device.launch("test.timers");
    device.shell("dumpsys battery unplug; input keyevent SLEEP");
    try {
      device.advanceTime(Duration.ofHours(24));
      assertThat(device.shell("dumpsys deviceidle get deep").out()).startsWith("IDLE");
      assertThat(noted(device)).noneMatch(line -> line.startsWith("alarm"));
      device.advanceTime(Duration.ofHours(6));
      assertThat(noted(device)).anyMatch(line -> line.startsWith("alarm"));
    } finally {
      device.shell("dumpsys battery reset; input keyevent WAKEUP; wm dismiss-keyguard");
    }
    assertThat(device.shell("dumpsys deviceidle get deep").out()).startsWith("ACTIVE");
  }

  @Test
  void aRunningAppFollowsTheTimeZone(Device device) throws IOException {
    device.launch("test.timers");
    try {
      device.shell("service call alarm 3 s16 Asia/Tokyo");
      device.waitForIdle();
      assertThat(noted(device)).contains("[Asia/Tokyo, Asia/Tokyo]");
      assertThat(device.shell("date +%z").out()).startsWith("+0900");
      assertThat(device.shell("cmd alarm set-timezone Mars").err()).contains("time zone Mars");
    } finally {
      device.shell("cmd alarm set-timezone GMT");
    }
  }

  @Test
  void aBadTimeIsNamed(Device device) throws IOException {
    assertThat(device.shell("cmd clock advance 1.5h").err()).contains("'1.5h' is no time");
    assertThat(device.shell("cmd clock advance 99999d").err()).contains("at most 50 years");
  }
}
