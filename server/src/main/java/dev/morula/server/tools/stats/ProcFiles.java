package dev.morula.server.tools.stats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/** What the kernel says of one process. Everything is zero once the process is gone. */
record ProcFiles(int pid) {
  /** Linux reports times in these, whatever its timer's rate. */
  private static final Duration TICK = Duration.ofMillis(10);

  record Cpu(Duration user, Duration kernel) {
    static final Cpu NONE = new Cpu(Duration.ZERO, Duration.ZERO);

    Duration total() {
      return user.plus(kernel);
    }

    Cpu plus(Cpu other) {
      return new Cpu(user.plus(other.user), kernel.plus(other.kernel));
    }

    Cpu minus(Cpu other) {
      return new Cpu(user.minus(other.user), kernel.minus(other.kernel));
    }
  }

  Cpu cpu() {
    String stat = read("stat");
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 0);
    return fields.length < 13 ? Cpu.NONE : new Cpu(ofTicks(fields[11]), ofTicks(fields[12]));
  }

  /** In kilobytes, by the kernel's names: {@code Pss}, {@code Rss}, {@code Private_Dirty}. */
  ToLongFunction<String> memory() {
    Map<String, Long> sizes = new HashMap<>();
    for (var line = Pattern.compile("(\\w+): +(\\d+) kB").matcher(read("smaps_rollup"));
        line.find(); ) {
      sizes.put(line.group(1), Long.valueOf(line.group(2)));
    }
    return name -> sizes.getOrDefault(name, 0L);
  }

  /** The entries of {@code task} or {@code fd}. */
  int count(String folder) {
    String[] names = path(folder).toFile().list();
    return names == null ? 0 : names.length;
  }

  private String read(String file) {
    try {
      return Files.readString(path(file), StandardCharsets.ISO_8859_1);
    } catch (IOException gone) {
      return "";
    }
  }

  private Path path(String name) {
    return Path.of("/proc", String.valueOf(pid), name);
  }

  /** {@code multipliedBy} would load BigDecimal, which takes the boot 20 ms. */
  private static Duration ofTicks(String count) {
    return Duration.ofMillis(TICK.toMillis() * Long.parseLong(count));
  }
}
