package dev.morula.adbd.command;

import dev.morula.protocol.LogRecord;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Logcat's {@code -v}: a layout and its modifiers. */
final class LogFormat {
  private enum Layout {
    BRIEF,
    LONG,
    PROCESS,
    RAW,
    TAG,
    THREAD,
    THREADTIME,
    TIME
  }

  private static final Set<String> MODIFIERS =
      Set.of(
          "color",
          "colour",
          "descriptive",
          "epoch",
          "nsec",
          "printable",
          "uid",
          "usec",
          "UTC",
          "year",
          "zone");

  private final Set<String> modifiers = new HashSet<>();
  private final DateTimeFormatter times;
  private Layout layout = Layout.THREADTIME;

  LogFormat(List<String> choices, ZoneId zone) throws IOException {
    for (String choice :
        choices.stream().flatMap(each -> Stream.of(each.split(",", -1))).toList()) {
      if (MODIFIERS.contains(choice)) {
        modifiers.add(choice);
      } else {
        try {
          layout = Layout.valueOf(choice.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
          throw new IOException("Invalid -v '" + choice + "'", e);
        }
      }
    }
    String pattern =
        (modifiers.contains("year") ? "uuuu-" : "")
            + "MM-dd HH:mm:ss.SSS"
            + "S".repeat(extraDigits())
            + (modifiers.contains("zone") || modifiers.contains("UTC") ? " Z" : "");
    times =
        DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
            .withZone(modifiers.contains("UTC") ? ZoneOffset.UTC : zone);
  }

  /** The record's lines, each with its prefix and its newline. */
  String format(LogRecord record) {
    String lines = plain(record);
    return modifiers.contains("color") || modifiers.contains("colour")
        ? "\033[" + colorOf(record) + "m" + lines.substring(0, lines.length() - 1) + "\033[0m\n"
        : lines;
  }

  private static int colorOf(LogRecord record) {
    return switch (LogFilter.letterOf(record.priority())) {
      case 'D' -> 34;
      case 'I' -> 32;
      case 'W' -> 33;
      case 'E', 'F' -> 31;
      default -> 39;
    };
  }

  private String plain(LogRecord record) {
    String message = record.message();
    if (modifiers.contains("printable")) {
      message = message.replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", "?");
    }
    message = message.endsWith("\n") ? message.substring(0, message.length() - 1) : message;
    String prefix = prefixOf(record);
    if (layout == Layout.LONG) {
      return prefix + message + "\n\n";
    }
    String suffix = layout == Layout.PROCESS ? "  (" + record.tag() + ")\n" : "\n";
    return prefix + message.replace("\n", suffix + prefix) + suffix;
  }

  private String prefixOf(LogRecord record) {
    char level = LogFilter.letterOf(record.priority());
    String tag = record.tag() + " ".repeat(Math.max(0, 8 - record.tag().length()));
    String uid =
        modifiers.contains("uid")
            ? padded(record.uid()) + (layout == Layout.THREADTIME ? " " : ":")
            : "";
    String pid = uid + padded(record.pid());
    String tid = padded(record.tid());
    return switch (layout) {
      case BRIEF -> level + "/" + tag + "(" + pid + "): ";
      case LONG -> "[ " + timeOf(record) + " " + pid + ":" + tid + " " + level + "/" + tag + " ]\n";
      case PROCESS -> level + "(" + pid + ") ";
      case RAW -> "";
      case TAG -> level + "/" + tag + ": ";
      case THREAD -> level + "(" + pid + ":" + tid + ") ";
      case THREADTIME -> timeOf(record) + " " + pid + " " + tid + " " + level + " " + tag + ": ";
      case TIME -> timeOf(record) + " " + level + "/" + tag + "(" + pid + "): ";
    };
  }

  private String timeOf(LogRecord record) {
    long millis = record.timeMillis();
    return modifiers.contains("epoch")
        ? String.format(
            Locale.ROOT, "%19d.%03d%s", millis / 1000, millis % 1000, "0".repeat(extraDigits()))
        : times.format(Instant.ofEpochMilli(millis));
  }

  private static String padded(int number) {
    String digits = Integer.toString(number);
    return " ".repeat(Math.max(0, 5 - digits.length())) + digits;
  }

  private int extraDigits() {
    return modifiers.contains("nsec") ? 6 : modifiers.contains("usec") ? 3 : 0;
  }
}
