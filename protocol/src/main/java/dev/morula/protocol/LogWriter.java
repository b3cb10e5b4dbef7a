package dev.morula.protocol;

import dev.morula.protocol.folder.RunFolder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A process's line to logd. It is thread-safe, and connects on first use. */
public final class LogWriter {
  private final RunFolder run;
  private @Nullable Connection connection;

  public LogWriter(RunFolder run) {
    this.run = run;
  }

  /** Hands a record to the kernel, so that it reaches logd even if this process dies next. */
  public synchronized void write(LogRecord record) {
    try {
      if (connection == null) {
        connection = Connection.open(run.logSocket());
      }
      connection.send(record.toMessage());
    } catch (IOException logdIsGone) {
      // Android's logging never throws, and a process outlives logd only by moments.
      System.err.println(record.tag() + ": " + record.message());
    }
  }
}
