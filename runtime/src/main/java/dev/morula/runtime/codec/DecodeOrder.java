package dev.morula.runtime.codec;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.PriorityQueue;

/**
 * Works out when each sample of a track is decoded, and how long it lasts. Android tells a muxer
 * only when it is shown, which with reordered pictures takes a look at the samples after it.
 */
final class DecodeOrder {
  /** A sample with all its times. */
  record Timed(Sample sample, long decodeMicros, long durationMicros) {}

  private final int lookAhead;
  private final Deque<Sample> held = new ArrayDeque<>();

  /** The times that no decoding has used up yet, least first. */
  private final PriorityQueue<Long> times = new PriorityQueue<>();

  /** How far decoding runs ahead of showing. The first samples settle it. */
  private long lead = -1;

  private long lastDuration;
  private long endMicros = Long.MIN_VALUE;

  /** A track's only sample lasts {@code usualMicros}. */
  DecodeOrder(int lookAhead, long usualMicros) {
    this.lookAhead = lookAhead;
    lastDuration = usualMicros;
  }

  void add(Sample sample) {
    held.add(sample);
    times.add(sample.micros());
  }

  /** Else the last sample lasts as long as the one before. */
  void endAt(long micros) {
    endMicros = micros;
  }

  boolean isEmpty() {
    return held.isEmpty();
  }

  boolean hasEnough() {
    return held.size() > lookAhead;
  }

  long earliest() {
    return times.isEmpty() ? Long.MAX_VALUE : times.element();
  }

  Timed take() {
    if (lead < 0) {
      Iterator<Long> inOrder = times.stream().sorted().iterator();
      lead =
          held.stream().mapToLong(sample -> inOrder.next() - sample.micros()).max().orElseThrow();
    }
    long time = times.remove();
    long soonest = held.stream().limit(lookAhead).mapToLong(Sample::micros).min().orElseThrow();
    long next = times.isEmpty() ? endMicros : times.element();
    lastDuration = next > time ? next - time : lastDuration;
    return new Timed(held.remove(), Math.min(time - lead, soonest), lastDuration);
  }
}
