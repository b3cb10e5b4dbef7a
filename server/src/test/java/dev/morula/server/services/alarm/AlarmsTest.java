package dev.morula.server.services.alarm;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.Binder;
import android.os.IBinder;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.core.FakeLoop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlarmsTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);

  private final FakeLoop loop = new FakeLoop();
  private boolean dozing;
  private final Alarms alarms = new Alarms(loop, _ -> dozing);
  private final IBinder target = new Binder();
  private final List<Long> firedAtMinute = new ArrayList<>();

  @Test
  void anAlarmReplacesOneWithTheSameTarget() {
    alarms.set(alarm(Duration.ZERO), MINUTE);
    alarms.set(alarm(Duration.ZERO), MINUTE.multipliedBy(2));
    loop.advance(Duration.ofHours(1));
    assertThat(firedAtMinute).containsExactly(2L);
  }

  @Test
  void aRepeatingAlarmEndsWithAForceStop() {
    alarms.set(alarm(MINUTE.multipliedBy(2)), MINUTE);
    loop.advance(MINUTE.multipliedBy(5));
    alarms.forceStopped(new StoppedPackage("app", 0));
    assertThat(firedAtMinute).containsExactly(1L, 3L, 5L);
    assertThat(loop.pendingCount()).isZero();
  }

  @Test
  void dozeHoldsAnAlarmBackUntilItEnds() {
    alarms.set(alarm(Duration.ZERO), MINUTE);
    dozing = true;
    loop.advance(MINUTE.multipliedBy(5));
    dozing = false;
    alarms.fireOverdue();
    alarms.fireOverdue();
    assertThat(firedAtMinute).containsExactly(5L);
  }

  private Alarms.Alarm alarm(Duration interval) {
    return new Alarms.Alarm(
        "app",
        10_000,
        target,
        interval,
        null,
        false,
        false,
        () -> firedAtMinute.add(loop.now().toMinutes()));
  }
}
