package dev.morula.server.apps.process;

import android.os.SystemProperties;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The memory of real processes, and the limits that two system properties set. */
public final class HostMemory implements OomAdjuster.Memory {
  private static final int DEFAULT_BUDGET_MB = 2048;
  private static final int DEFAULT_MAX_CACHED = 32;

  @Override
  public long budgetBytes() {
    return SystemProperties.getLong("persist.sys.lmk.budget_mb", DEFAULT_BUDGET_MB) << 20;
  }

  @Override
  public int maxCachedProcesses() {
    return SystemProperties.getInt("persist.sys.lmk.max_cached", DEFAULT_MAX_CACHED);
  }

  /** Zero if the process is gone, or the host has no {@code /proc}. */
  @Override
  public long privateBytes(int pid) {
    try (Stream<String> lines =
        Files.lines(Path.of("/proc", String.valueOf(pid), "status"), StandardCharsets.ISO_8859_1)) {
      return lines
          .filter(line -> line.startsWith("RssAnon:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) << 10)
          .sum();
    } catch (IOException | UncheckedIOException gone) {
      return 0;
    }
  }
}
