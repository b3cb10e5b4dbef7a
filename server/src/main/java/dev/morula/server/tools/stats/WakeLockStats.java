package dev.morula.server.tools.stats;

import com.android.internal.annotations.GuardedBy;
import dev.morula.server.core.Loop;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** For how long each uid has held each of its wake locks. A local service, safe on any thread. */
public final class WakeLockStats {
  /** AOSP's {@code BatteryStatsImpl.MAX_WAKELOCKS_PER_UID}. Further tags are counted together. */
  private static final int MAX_TAGS = 200;

  private static final class Held {
    int holders;
    int times;
    Duration since = Duration.ZERO;
    Duration total = Duration.ZERO;
  }

  private final Loop clock;

  @GuardedBy("this")
  private final Map<Integer, Map<String, Held>> byUid = new HashMap<>();

  public WakeLockStats(Loop clock) {
    this.clock = clock;
  }

  public synchronized void acquired(int uid, String tag) {
    Held held = settle(uid, tag);
    held.holders++;
    held.times++;
  }

  public synchronized void released(int uid, String tag) {
    Held held = settle(uid, tag);
    held.holders = Math.max(0, held.holders - 1);
  }

  @GuardedBy("this")
  private Held settle(int uid, String tag) {
    Map<String, Held> locks = byUid.computeIfAbsent(uid, _ -> new TreeMap<>());
    Held held =
        locks.computeIfAbsent(
            locks.size() < MAX_TAGS || locks.containsKey(tag) ? tag : "*overflow*",
            _ -> new Held());
    if (held.holders > 0) {
      held.total = held.total.plus(clock.now().minus(held.since));
    }
    held.since = clock.now();
    return held;
  }

  synchronized void dump(PrintWriter out, int uid) {
    for (String tag : List.copyOf(byUid.getOrDefault(uid, Map.of()).keySet())) {
      Held held = settle(uid, tag);
      out.println(
          "    Wake lock "
              + tag
              + ": "
              + held.total.toMillis()
              + "ms ("
              + held.times
              + " times) realtime");
    }
  }

  synchronized void reset() {
    for (Map<String, Held> locks : byUid.values()) {
      locks.values().removeIf(held -> held.holders == 0);
      for (Held held : locks.values()) {
        held.total = Duration.ZERO;
        held.since = clock.now();
      }
    }
  }
}
