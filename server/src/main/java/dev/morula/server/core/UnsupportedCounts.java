package dev.morula.server.core;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How often each uid has used what Morula does not support. A local service, safe on any thread.
 */
public final class UnsupportedCounts {
  /** Names come from apps, which must not be able to fill the heap. */
  private static final int MAX_USES = 10_000;

  private static final int MAX_NAME_LENGTH = 200;

  public record Use(int uid, String what) {}

  private final Map<Use, Integer> counts = new ConcurrentHashMap<>();

  public void add(int uid, String what) {
    var use = new Use(uid, what.substring(0, Math.min(what.length(), MAX_NAME_LENGTH)));
    if (counts.size() < MAX_USES || counts.containsKey(use)) {
      counts.merge(use, 1, Integer::sum);
    }
  }

  public Map<Use, Integer> byUse() {
    return Map.copyOf(counts);
  }

  /** The sums over all uids, sorted by name. */
  public Map<String, Integer> byName() {
    Map<String, Integer> sums = new TreeMap<>();
    counts.forEach((use, count) -> sums.merge(use.what(), count, Integer::sum));
    return sums;
  }

  public void clear() {
    counts.clear();
  }
}
