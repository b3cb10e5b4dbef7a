package dev.morula.init;

import dev.morula.protocol.LogBuffer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Finds in the log why a process died. */
final class LastWords {
  private static final int WARN = 5;
  private static final String CAUSE = "Caused by: ";

  private LastWords() {}

  /** The deepest cause in its crash report, or else the last thing that it complained of. */
  static String of(int pid, Logd logd) {
    List<String> lines = complaints(pid, logd, EnumSet.of(LogBuffer.CRASH));
    if (lines.isEmpty()) {
      lines = complaints(pid, logd, EnumSet.of(LogBuffer.MAIN, LogBuffer.SYSTEM));
    }
    return lines.isEmpty() ? "it logged no reason" : lines.getLast().replace(CAUSE, "");
  }

  private static List<String> complaints(int pid, Logd logd, Set<LogBuffer> buffers) {
    return logd.read(buffers, 0).records().stream()
        .filter(record -> record.pid() == pid && record.priority() >= WARN)
        .flatMap(record -> record.message().lines())
        .filter(line -> !line.isEmpty() && !Character.isWhitespace(line.charAt(0)))
        .toList();
  }
}
