package dev.morula.runtime.graphics;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How long this process's frames took, from their vsync to their last pixel, for {@code dumpsys
 * gfxinfo}.
 */
final class FrameStats {
  private static final long BUDGET_NANOS = 1_000_000_000 / 60;
  private static final int SLOWEST_MILLIS = 4950;

  /** HardwareRenderer's {@code FLAG_DUMP_RESET}. */
  private static final int RESET = 2;

  private final SortedMap<Integer, Integer> framesByMillis = new TreeMap<>();
  private long frames;
  private long janky;

  synchronized void add(long nanos) {
    frames++;
    janky += nanos > BUDGET_NANOS ? 1 : 0;
    framesByMillis.merge(Math.clamp(nanos / 1_000_000, 0, SLOWEST_MILLIS), 1, Integer::sum);
  }

  synchronized void dump(FileDescriptor to, int flags) {
    var out = new PrintStream(new FileOutputStream(to), false, StandardCharsets.UTF_8);
    out.printf(
        Locale.ROOT,
        "%nTotal frames rendered: %d%nJanky frames: %d (%.2f%%)%n",
        frames,
        janky,
        100.0 * janky / Math.max(frames, 1));
    for (int percent : new int[] {50, 90, 95, 99}) {
      out.println(percent + "th percentile: " + percentile(percent) + "ms");
    }
    out.flush();
    if ((flags & RESET) != 0) {
      framesByMillis.clear();
      frames = 0;
      janky = 0;
    }
  }

  private int percentile(int percent) {
    long seen = 0;
    for (Map.Entry<Integer, Integer> bucket : framesByMillis.entrySet()) {
      seen += bucket.getValue();
      if (seen * 100 >= frames * percent) {
        return bucket.getKey();
      }
    }
    return 0;
  }
}
