package dev.morula.adbd.command;

import dev.morula.protocol.LogRecord;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Logcat's filter specs, such as {@code ActivityManager:I *:S}. */
final class LogFilter {
  /** The letter of each of {@code android.util.Log}'s priorities, and S for silence. */
  private static final String LETTERS = "??VDIWEFS";

  private static final int VERBOSE = 2;

  private final Map<String, Integer> byTag = new HashMap<>();
  private int otherwise = VERBOSE;

  static char letterOf(int priority) {
    return priority >= 0 && priority < LETTERS.length() ? LETTERS.charAt(priority) : '?';
  }

  static int priorityOf(String letter) throws IOException {
    int priority = letter.isEmpty() ? -1 : LETTERS.indexOf(Character.toUpperCase(letter.charAt(0)));
    if (priority < VERBOSE) {
      throw new IOException("Invalid priority '" + letter + "'");
    }
    return priority;
  }

  void add(String specs) throws IOException {
    for (String spec : specs.strip().split("[\\s,]+", -1)) {
      int colon = spec.lastIndexOf(':');
      String tag = colon < 0 ? spec : spec.substring(0, colon);
      int priority =
          colon < 0 || spec.endsWith(":*") ? VERBOSE : priorityOf(spec.substring(colon + 1));
      if (tag.equals("*")) {
        otherwise = priority;
      } else if (!tag.isEmpty()) {
        byTag.put(tag, priority);
      }
    }
  }

  boolean accepts(LogRecord record) {
    return record.priority() >= byTag.getOrDefault(record.tag(), otherwise);
  }
}
