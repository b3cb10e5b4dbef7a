package dev.morula.runtime.tools;

import android.util.Log;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.ParseException;
import java.time.Duration;
import jdk.jfr.Configuration;
import jdk.jfr.Recording;
import org.jspecify.annotations.Nullable;

/** The JFR recording that stands in for ART's method trace. A process has one at most. */
public final class FlightRecording {
  private record Running(Recording recording, OutputStream out) {}

  private static @Nullable Running running;

  private FlightRecording() {}

  /** Samples every so many microseconds, or as JFR's own profile does if that is 0. */
  public static synchronized void start(OutputStream out, int micros) throws IOException {
    if (running != null) {
      out.close();
      Log.w("FlightRecording", "A recording is in progress; ignoring this request");
      return;
    }
    try {
      var recording = new Recording(Configuration.getConfiguration("profile"));
      // They are the host's, and a recording is passed around.
      recording.disable("jdk.InitialEnvironmentVariable");
      recording.disable("jdk.SystemProcess");
      if (micros > 0) {
        recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofNanos(micros * 1000L));
      }
      recording.start();
      running = new Running(recording, out);
    } catch (ParseException e) {
      throw new IOException("The JDK's JFR settings are damaged", e);
    }
  }

  public static synchronized boolean isRunning() {
    return running != null;
  }

  public static synchronized void stop() throws IOException {
    Running ended = running;
    running = null;
    if (ended != null) {
      try (Recording recording = ended.recording();
          OutputStream out = ended.out()) {
        recording.stop();
        try (InputStream events = recording.getStream(null, null)) {
          events.transferTo(out);
        }
      }
    }
  }
}
