package dev.morula.runtime.os;

import dev.morula.runtime.sys.DeviceClock;
import java.time.Duration;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Whether this process's loopers have work. */
public final class Loopers {
  /** An animation that has run for longer than any fling is taken to be endless. */
  private static final Duration ENDLESS = Duration.ofSeconds(2);

  /** Frames that come further apart than this are not one animation. */
  private static final Duration PAUSE = Duration.ofMillis(250);

  private static final Set<NativeLooper> ALL = Collections.newSetFromMap(new WeakHashMap<>());
  private static volatile long animatingSince;
  private static volatile long lastFrame;

  private static Duration knownOffset = Duration.ZERO;

  private Loopers() {}

  /** The uptime, in nanoseconds, at which the next delayed message is due. */
  public static synchronized long nextWake() {
    return ALL.stream().mapToLong(NativeLooper::nextWake).min().orElse(Long.MAX_VALUE);
  }

  static synchronized void add(NativeLooper looper) {
    ALL.add(looper);
  }

  /** If the clock has jumped, wakes the loopers, which sleep for lengths that no longer hold. */
  public static synchronized void noticeTheClock() {
    if (!knownOffset.equals(DeviceClock.offset())) {
      knownOffset = DeviceClock.offset();
      ALL.forEach(NativeLooper::wake);
    }
  }

  public static void noteFrame() {
    long nanos = System.nanoTime();
    if (nanos - lastFrame > PAUSE.toNanos()) {
      animatingSince = nanos;
    }
    lastFrame = nanos;
  }

  /** The name of a looper's thread that is at work or will be within {@code lookahead}, or null. */
  public static synchronized @Nullable String busyThread(Duration lookahead) {
    noticeTheClock();
    long now = System.nanoTime();
    if (now - lastFrame < PAUSE.toNanos() && lastFrame - animatingSince > ENDLESS.toNanos()) {
      return null;
    }
    for (NativeLooper looper : ALL) {
      Thread thread = looper.threadIfBusyBefore(DeviceClock.uptimeNanos() + lookahead.toNanos());
      if (thread != null) {
        return thread.getName();
      }
    }
    if (lookahead.isPositive()) {
      // No frame is wanted, so the next belongs to a new animation, however soon it comes.
      animatingSince = now;
    }
    return null;
  }
}
