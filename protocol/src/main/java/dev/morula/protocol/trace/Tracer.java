package dev.morula.protocol.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.PropertyArea;
import dev.morula.protocol.folder.RunFolder;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Adds this process's events to the device's recording, while there is one. */
public final class Tracer {
  /** The system property that is 1 while a trace is recorded. */
  public static final String PROPERTY = "debug.morula.trace";

  /** The milestone of a process whose first window has been drawn. */
  public static final String FIRST_FRAME = "first frame";

  /** The milestone of a process whose main method has been entered. */
  public static final String JVM_STARTED = "JVM started";

  /** What one process may write, so that a recording which nobody ends cannot fill the disk. */
  private static final long MAX_BYTES = 256 << 20;

  private final Path file;
  private final BooleanSupplier recording;
  private final int pid = (int) ProcessHandle.current().pid();
  private @Nullable OutputStream out;
  private long written;

  public Tracer(RunFolder run, PropertyArea properties) {
    file = run.trace();
    recording = properties.flag(PROPERTY);
  }

  public boolean isOn() {
    return recording.getAsBoolean();
  }

  public void milestone(String name) {
    write(TraceEvent.Kind.MILESTONE, 0, name);
  }

  public void write(TraceEvent.Kind kind, long value, String name) {
    if (isOn()) {
      Thread thread = Thread.currentThread();
      append(
          new TraceEvent(
              kind, System.nanoTime(), pid, thread.threadId(), thread.getName(), value, name));
    }
  }

  /** One write to a file opened for appending, so that the processes' lines do not mix. */
  private synchronized void append(TraceEvent event) {
    if (written >= MAX_BYTES) {
      return;
    }
    byte[] line = event.toLine().getBytes(UTF_8);
    try {
      if (out == null) {
        out = new FileOutputStream(file.toFile(), true);
      }
      out.write(line);
      written += line.length;
    } catch (IOException e) {
      // An app must not crash for being traced.
      System.err.println("This process is no longer traced: " + e.getMessage());
      written = MAX_BYTES;
    }
  }
}
