package dev.morula.server.tools.automation;

import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import java.time.Duration;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** {@code cmd clock}. */
record ClockCommand(TimeTravel travel) implements ShellCommand {
  /** The clocks count nanoseconds in a long, and alarms may lie a century further still. */
  private static final Duration FURTHEST = Duration.ofDays(50 * 365);

  private static final Pattern PART = Pattern.compile("(\\d{1,13})(d|h|ms|m|s)");

  @Override
  public int run(CommandLine line) throws InterruptedException {
    if (!"advance".equals(line.getNextArg())) {
      throw new IllegalArgumentException("Usage: cmd clock advance TIME, such as 90m or 1d12h");
    }
    Duration distance = parse(line.getNextArgRequired());
    if (line.peekNextArg() != null) {
      throw new IllegalArgumentException("Write the time as one word, such as 1d12h");
    }
    if (DeviceClock.offset().plus(distance).compareTo(FURTHEST) > 0) {
      throw new IllegalArgumentException("The clock can be at most 50 years ahead of the host's");
    }
    travel.advance(distance);
    return 0;
  }

  static Duration parse(String text) {
    if (text.isEmpty() || !PART.matcher(text).replaceAll("").isEmpty()) {
      throw new IllegalArgumentException(
          "'" + text + "' is no time. Use whole d, h, m, s and ms, as in 1d12h");
    }
    return PART.matcher(text)
        .results()
        .map(ClockCommand::lengthOf)
        .reduce(Duration.ZERO, Duration::plus);
  }

  private static Duration lengthOf(MatchResult part) {
    long count = Long.parseLong(part.group(1));
    return switch (part.group(2)) {
      case "d" -> Duration.ofDays(count);
      case "h" -> Duration.ofHours(count);
      case "m" -> Duration.ofMinutes(count);
      case "s" -> Duration.ofSeconds(count);
      default -> Duration.ofMillis(count);
    };
  }
}
