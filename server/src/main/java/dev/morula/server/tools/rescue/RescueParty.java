package dev.morula.server.tools.rescue;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;

/**
 * Counts failures, and decides when to take which step. The numbers are AOSP's {@code
 * PackageWatchdog}'s.
 */
final class RescueParty {
  static final int FAILURES = 5;
  static final Duration CRASH_WINDOW = Duration.ofMinutes(1);
  static final Duration BOOT_WINDOW = Duration.ofMinutes(10);
  static final Duration CALM = Duration.ofHours(1);

  enum Level {
    RESET_SETTINGS_UNTRUSTED_DEFAULTS,
    RESET_SETTINGS_UNTRUSTED_CHANGES,
    RESET_SETTINGS_TRUSTED_DEFAULTS,
    WARM_REBOOT,
    FACTORY_RESET
  }

  /** Numbers that outlast system_server. One that was never set is zero. */
  interface Counters {
    long get(String name);

    void set(String name, long value);
  }

  private static final String LEVEL = "persist.sys.rescue_level";
  private static final String LAST_RESCUE = "persist.sys.rescue_time";
  private static final String BOOT_COUNT = "sys.rescue_boot_count";
  private static final String BOOT_START = "sys.rescue_boot_start";
  private static final String BOOTING = "sys.rescue_booting";

  private final Counters counters;
  private final LongSupplier clock;
  private final BiConsumer<Level, String> rescue;
  private final Map<String, Deque<Long>> crashes = new HashMap<>();

  /** {@code rescue} is given the step to take, and who keeps failing. */
  RescueParty(Counters counters, LongSupplier clock, BiConsumer<Level, String> rescue) {
    this.counters = counters;
    this.clock = clock;
    this.rescue = rescue;
  }

  /** Init gives a boot only three tries, so each that follows a failed one takes a step. */
  void systemServerStarted() {
    long now = clock.getAsLong();
    boolean fresh =
        counters.get(BOOT_COUNT) == 0 || now - counters.get(BOOT_START) > BOOT_WINDOW.toMillis();
    long count = fresh ? 1 : counters.get(BOOT_COUNT) + 1;
    boolean looping = count >= FAILURES || counters.get(BOOTING) != 0;
    if (fresh) {
      counters.set(BOOT_START, now);
    }
    counters.set(BOOT_COUNT, looping ? 0 : count);
    counters.set(BOOTING, 1);
    if (looping) {
      escalate("system_server");
    }
  }

  void bootCompleted() {
    counters.set(BOOTING, 0);
  }

  void crashed(String persistentApp) {
    long now = clock.getAsLong();
    Deque<Long> times = crashes.computeIfAbsent(persistentApp, _ -> new ArrayDeque<>());
    times.removeIf(time -> now - time > CRASH_WINDOW.toMillis());
    times.add(now);
    if (times.size() >= FAILURES) {
      times.clear();
      escalate(persistentApp);
    }
  }

  private void escalate(String culprit) {
    long now = clock.getAsLong();
    long taken = now - counters.get(LAST_RESCUE) > CALM.toMillis() ? 0 : counters.get(LEVEL);
    counters.set(LEVEL, taken + 1);
    counters.set(LAST_RESCUE, now);
    rescue.accept(Level.values()[Math.clamp(taken, 0, Level.values().length - 1)], culprit);
  }
}
