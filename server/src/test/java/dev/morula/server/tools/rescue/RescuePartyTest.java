package dev.morula.server.tools.rescue;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RescuePartyTest implements RescueParty.Counters {
  private final Map<String, Long> counters = new HashMap<>();
  private final List<RescueParty.Level> steps = new ArrayList<>();
  private long now = Duration.ofDays(1).toMillis();
  private final RescueParty party =
      new RescueParty(this, () -> now, (level, _) -> steps.add(level));

  @Test
  void aCrashLoopEscalatesAndStartsOverAfterACalm() {
    crash(5 * RescueParty.FAILURES, Duration.ofSeconds(1));
    assertThat(steps).containsExactly(RescueParty.Level.values());
    now += RescueParty.CALM.toMillis();
    crash(RescueParty.FAILURES, Duration.ofSeconds(1));
    assertThat(steps).endsWith(RescueParty.Level.RESET_SETTINGS_UNTRUSTED_DEFAULTS);
  }

  @Test
  void rareFailuresAreNoLoop() {
    crash(50, RescueParty.CRASH_WINDOW.dividedBy(2));
    for (int i = 0; i < 50; i++) {
      now += RescueParty.BOOT_WINDOW.dividedBy(2).toMillis();
      party.systemServerStarted();
      party.bootCompleted();
    }
    assertThat(steps).isEmpty();
  }

  @Test
  void eachTryAfterAFailedBootTakesAStep() {
    IntStream.range(0, 3).forEach(_ -> party.systemServerStarted());
    assertThat(steps).hasSize(2);
  }

  private void crash(int times, Duration apart) {
    for (int i = 0; i < times; i++) {
      now += apart.toMillis();
      party.crashed("app");
    }
  }

  @Override
  public long get(String name) {
    return counters.getOrDefault(name, 0L);
  }

  @Override
  public void set(String name, long value) {
    counters.put(name, value);
  }
}
