package dev.morula.server.core;

import java.time.Duration;
import java.util.Comparator;
import java.util.Timer;
import java.util.TreeSet;
import java.util.function.Supplier;

/** A loop that a test drives by hand, with a clock that moves only when told to. */
public final class FakeLoop implements Loop {
  private record Entry(Duration when, long order, Runnable action) {}

  private final TreeSet<Entry> queue =
      new TreeSet<>(Comparator.comparing(Entry::when).thenComparingLong(Entry::order));
  private Duration now = Duration.ZERO;
  private long posted;

  @Override
  public void post(Runnable action) {
    schedule(Duration.ZERO, action);
  }

  @Override
  public <T> T call(Supplier<T> query) {
    return query.get();
  }

  @Override
  public Timer schedule(Duration delay, Runnable action) {
    var entry = new Entry(now.plus(delay), posted++, action);
    queue.add(entry);
    return () -> queue.remove(entry);
  }

  @Override
  public void checkThread() {}

  @Override
  public Duration now() {
    return now;
  }

  /** Runs everything that is due. */
  public void runUntilIdle() {
    advance(Duration.ZERO);
  }

  /** Moves the clock on, running each action at its time. */
  public void advance(Duration duration) {
    Duration end = now.plus(duration);
    while (!queue.isEmpty() && queue.first().when().compareTo(end) <= 0) {
      Entry next = queue.pollFirst();
      now = next.when();
      next.action().run();
    }
    now = end;
  }

  public int pendingCount() {
    return queue.size();
  }
}
