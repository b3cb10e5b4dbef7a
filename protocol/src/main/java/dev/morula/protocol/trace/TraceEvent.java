package dev.morula.protocol.trace;

import org.jspecify.annotations.Nullable;

/**
 * One line of a recording.
 *
 * @param nanos of the host's monotonic clock, which all processes share
 * @param value a counter's value, or what pairs a beginning with its end
 */
public record TraceEvent(
    Kind kind, long nanos, int pid, long thread, String threadName, long value, String name) {
  /** What happened. */
  public enum Kind {
    BEGIN,
    END,
    ASYNC_BEGIN,
    ASYNC_END,
    INSTANT,
    COUNTER,
    /** A Binder call leaves this thread. */
    SEND,
    /** The call of the oldest open {@link #SEND} with the same value arrives. */
    RECEIVE,
    /** A step of a boot or a launch is done. */
    MILESTONE
  }

  private static final int FIELDS = 7;

  String toLine() {
    return String.join(
            "\t",
            kind.name(),
            Long.toString(nanos),
            Integer.toString(pid),
            Long.toString(thread),
            oneField(threadName),
            Long.toString(value),
            oneField(name))
        .concat("\n");
  }

  /** Null for half a line, as a full disk leaves it. */
  public static @Nullable TraceEvent parse(String line) {
    String[] field = line.split("\t", -1);
    try {
      return field.length != FIELDS
          ? null
          : new TraceEvent(
              Kind.valueOf(field[0]),
              Long.parseLong(field[1]),
              Integer.parseInt(field[2]),
              Long.parseLong(field[3]),
              field[4],
              Long.parseLong(field[5]),
              field[6]);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private static String oneField(String text) {
    return text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
  }
}
