package dev.morula.viewer;

import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/**
 * The log and the device's overview, as the lines of one response, since a browser opens few
 * connections to a server. A line of the log begins with its date, and an overview with a brace.
 */
final class EventStream {
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(300);

  /** An empty line after so many quiet looks finds out whether the browser is still there. */
  private static final int LOOKS_PER_HEARTBEAT = 20;

  private final Shell shell;
  private final OutputStream response;

  EventStream(Shell shell, OutputStream response) {
    this.shell = shell;
    this.response = response;
  }

  void serve() throws IOException, InterruptedException {
    Thread log = Thread.ofPlatform().daemon().name("viewer-log").start(this::followLog);
    try {
      byte[] sent = {};
      for (int look = 1; ; look++) {
        var overview = new ByteArrayOutputStream();
        run(List.of("dumpsys", "overview"), overview);
        if (!Arrays.equals(sent, overview.toByteArray())) {
          sent = overview.toByteArray();
          send(sent, sent.length);
        } else if (look % LOOKS_PER_HEARTBEAT == 0) {
          send(new byte[] {'\n'}, 1);
        }
        Thread.sleep(LOOK_INTERVAL);
      }
    } finally {
      log.interrupt();
    }
  }

  private void followLog() {
    try {
      run(List.of("logcat", "-v", "threadtime", "-T", "500"), new WholeLines());
    } catch (IOException | InterruptedException browserIsGone) {
      // The overview's thread ends the response.
    }
  }

  private void run(List<String> words, OutputStream out) throws IOException, InterruptedException {
    shell.run(
        words, new Streams(InputStream.nullInputStream(), out, OutputStream.nullOutputStream()));
  }

  private synchronized void send(byte[] lines, int length) throws IOException {
    response.write(lines, 0, length);
    response.flush();
  }

  /** Holds the end of a line back until it is whole, so that an overview never lands inside one. */
  private final class WholeLines extends OutputStream {
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      pending.write(bytes, offset, length);
      byte[] all = pending.toByteArray();
      int end = all.length;
      while (end > 0 && all[end - 1] != '\n') {
        end--;
      }
      send(all, end);
      pending.reset();
      pending.write(all, end, all.length - end);
    }
  }
}
