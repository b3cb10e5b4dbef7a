package dev.morula.runtime.zygote;

import dev.morula.runtime.sys.Daemons;
import dev.morula.runtime.sys.Libc;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Gives back the memory that a process has needed only to start, as ART does after a while. */
final class HeapTrim {
  private static final Duration AFTER = Duration.ofSeconds(5);

  /** Collecting a larger heap would pause a busy app for longer than a frame or two. */
  private static final long LARGEST_HEAP = 48L << 20;

  private HeapTrim() {}

  static void schedule() {
    Daemons.start("HeapTaskDaemon", HeapTrim::trimLater);
  }

  private static void trimLater() {
    LockSupport.parkNanos(AFTER.toNanos());
    if (Runtime.getRuntime().totalMemory() <= LARGEST_HEAP) {
      System.gc();
    }
    Libc.MALLOC_TRIM.call(0);
  }
}
