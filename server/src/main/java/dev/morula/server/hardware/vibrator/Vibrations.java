package dev.morula.server.hardware.vibrator;

import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.sys.DeviceClock;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;

/** The recent vibrations, oldest first. Thread-safe. */
final class Vibrations {
  private static final int KEPT = 50;

  @GuardedBy("this")
  private final Deque<String> recent = new ArrayDeque<>();

  synchronized void add(String packageName, Object what) {
    if (recent.size() == KEPT) {
      recent.removeFirst();
    }
    recent.add(
        Instant.ofEpochMilli(DeviceClock.currentTimeMillis()) + " | " + packageName + " | " + what);
  }

  synchronized void dump(PrintWriter out) {
    out.println("Recent vibrations:");
    recent.forEach(line -> out.println("  " + line));
  }
}
