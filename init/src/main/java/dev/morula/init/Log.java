package dev.morula.init;

import dev.morula.protocol.LogBuffer;
import dev.morula.protocol.LogRecord;

/** Writes to the log under one tag, for a process that has no line to logd of its own. */
public record Log(Logd logd, String tag, int pid, int uid) {
  private static final int INFO = 4;
  private static final int WARN = 5;
  private static final int ERROR = 6;

  /** For a part of init. */
  public Log(Logd logd, String tag) {
    this(logd, tag, (int) ProcessHandle.current().pid(), 0);
  }

  public void info(String message) {
    write(LogBuffer.MAIN, INFO, message);
  }

  public void warn(String message) {
    write(LogBuffer.MAIN, WARN, message);
  }

  public void error(String message) {
    write(LogBuffer.MAIN, ERROR, message);
  }

  /** Logs an event whose name is the tag. */
  void event(long value) {
    write(LogBuffer.EVENTS, INFO, Long.toString(value));
  }

  private void write(LogBuffer buffer, int priority, String message) {
    logd.write(
        new LogRecord(buffer, System.currentTimeMillis(), pid, pid, uid, priority, tag, message));
  }
}
