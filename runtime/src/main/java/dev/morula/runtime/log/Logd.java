package dev.morula.runtime.log;

import android.util.Log;
import dev.morula.protocol.LogBuffer;
import dev.morula.protocol.LogRecord;
import dev.morula.protocol.LogWriter;
import dev.morula.runtime.sys.ThisProcess;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes this process's log records. */
public final class Logd {
  private static final @Nullable LogWriter WRITER =
      ThisProcess.isOnDevice() ? new LogWriter(ThisProcess.run()) : null;

  private Logd() {}

  /** Writes an event by name, in the form in which logcat shows it. */
  public static void event(String tag, @Nullable Object... values) {
    var list = new StringJoiner(",", "[", "]");
    for (Object value : values) {
      list.add(value == null ? "NULL" : value.toString());
    }
    write(LogBuffer.EVENTS, Log.INFO, tag, values.length == 1 ? "" + values[0] : list.toString());
  }

  static void write(LogBuffer buffer, int priority, String tag, String message) {
    if (WRITER != null) {
      WRITER.write(
          new LogRecord(
              buffer,
              System.currentTimeMillis(),
              ThisProcess.pid(),
              ThisProcess.tid(),
              ThisProcess.uid(),
              priority,
              tag,
              message));
    } else if (priority >= Log.WARN) {
      System.err.println(tag + ": " + message);
    }
  }
}
