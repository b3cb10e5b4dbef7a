package dev.morula.cli.check;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What has gone wrong.
 *
 * @param key equal for the same fault when its steps are taken again
 * @param cause equal for all faults that one repair would mend, also in the app's next build
 * @param detail a crash's stack
 */
record Fault(Kind kind, String key, String cause, String summary, String detail) {
  private static final Pattern PLATFORMS_FRAME =
      Pattern.compile(
          "at (android|androidx|com\\.android|com\\.google\\.android\\.material|dev\\.morula|java|javax|jdk|sun|kotlin|kotlinx)\\.");

  /** What differs between two crashes of one cause: values, addresses and numbers. */
  private static final Pattern PARTICULARS =
      Pattern.compile("\".*\"|\\{.*}|@\\p{XDigit}+|/\\S+|\\d+");

  private static final Pattern OUR_LIMIT = Pattern.compile("Morula does not support");

  /** The ways to go wrong. */
  enum Kind {
    CRASH,
    /** Another screen has taken this one's place, or its dialog has gone. */
    PLACE,
    /** What the user has typed or toggled is lost. */
    INPUT,
    TEXT,
    COVER
  }

  static Fault crash(String stack) {
    List<String> lines = stack.lines().map(String::strip).toList();
    int root = 0;
    for (int i = 0; i < lines.size(); i++) {
      root = lines.get(i).startsWith("Caused by: ") ? i : root;
    }
    String exception = lines.isEmpty() ? "" : lines.get(root).replaceFirst("^Caused by: ", "");
    String type = exception.split(":", 2)[0];
    List<String> frames = lines.stream().skip(root).filter(line -> line.startsWith("at ")).toList();
    String culprit =
        Stream.concat(
                frames.stream().filter(frame -> !PLATFORMS_FRAME.matcher(frame).lookingAt()),
                frames.stream())
            .findFirst()
            .orElse("");
    return new Fault(
        Kind.CRASH,
        "crash "
            + type
            + frames.stream().limit(8).map(frame -> "\t" + frame).collect(Collectors.joining()),
        "crash "
            + PARTICULARS
                .matcher(exception + " " + culprit.replaceFirst("\\(.*", ""))
                .replaceAll(""),
        "The app crashes: " + exception,
        stack);
  }

  boolean isCrash() {
    return kind == Kind.CRASH;
  }

  /** Whether the app has only met something that this device lacks and a phone has. */
  boolean isTheDevices() {
    return OUR_LIMIT.matcher(detail).find();
  }
}
