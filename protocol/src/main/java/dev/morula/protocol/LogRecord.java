package dev.morula.protocol;

import java.io.IOException;

/**
 * One entry of the log. The priority is that of {@code android.util.Log}. An event is text already:
 * its tag's name, and a value such as {@code [a,b]}.
 */
public record LogRecord(
    LogBuffer buffer,
    long timeMillis,
    int pid,
    int tid,
    int uid,
    int priority,
    String tag,
    String message) {
  /** Far above liblog's 4 KB, which callers apply where Android does; this only guards logd. */
  private static final int MAX_CHARS = 64 * 1024;

  public static LogRecord readFrom(Message message) throws IOException {
    return new LogRecord(
        Message.constant(LogBuffer.values(), message.type()),
        message.readLong(),
        message.readInt(),
        message.readInt(),
        message.readInt(),
        message.readInt(),
        message.readString(),
        message.readString());
  }

  @SuppressWarnings("EnumOrdinal") // The order is Android's, and fixed.
  Message toMessage() {
    return new Message(buffer.ordinal())
        .putLong(timeMillis)
        .putInt(pid)
        .putInt(tid)
        .putInt(uid)
        .putInt(priority)
        .putString(bounded(tag))
        .putString(bounded(message));
  }

  /** The same record by a clock that is so far ahead. */
  public LogRecord later(long millis) {
    return new LogRecord(buffer, timeMillis + millis, pid, tid, uid, priority, tag, message);
  }

  private static String bounded(String text) {
    return text.length() > MAX_CHARS ? text.substring(0, MAX_CHARS) : text;
  }
}
