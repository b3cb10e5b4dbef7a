package dev.morula.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import dev.morula.init.Init;
import dev.morula.init.Logd;
import dev.morula.protocol.LogBuffer;
import dev.morula.protocol.LogRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * The log and the device's overview, as the lines of one response, since a browser opens few
 * connections to a server. An overview is JSON. A line of the log is its time, pid, thread, level,
 * tag and text, with NUL between them.
 */
final class EventStream {
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(300);

  /** An empty line after so many quiet looks finds out whether the browser is still there. */
  private static final int LOOKS_PER_HEARTBEAT = 20;

  private static final int BACKLOG = 500;
  private static final Set<LogBuffer> BUFFERS =
      Set.of(LogBuffer.MAIN, LogBuffer.SYSTEM, LogBuffer.CRASH);
  private static final String LEVELS = "??VDIWEF";
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSS");

  private final Shell shell;
  private final Init init;
  private final OutputStream response;

  EventStream(Init init, Shell shell, OutputStream response) {
    this.init = init;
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
          send(sent);
        } else if (look % LOOKS_PER_HEARTBEAT == 0) {
          send(new byte[] {'\n'});
        }
        Thread.sleep(LOOK_INTERVAL);
      }
    } finally {
      log.interrupt();
    }
  }

  private void followLog() {
    try {
      Logd.Batch batch = init.logd().read(BUFFERS, 0);
      send(
          batch
              .records()
              .subList(Math.max(0, batch.records().size() - BACKLOG), batch.records().size()));
      while (true) {
        batch = init.logd().await(BUFFERS, batch.next());
        send(batch.records());
      }
    } catch (IOException | InterruptedException browserIsGone) {
      // The overview's thread ends the response.
    }
  }

  private void run(List<String> words, OutputStream out) throws IOException, InterruptedException {
    shell.run(
        words, new Streams(InputStream.nullInputStream(), out, OutputStream.nullOutputStream()));
  }

  private synchronized void send(byte[] lines) throws IOException {
    response.write(lines);
    response.flush();
  }

  private void send(List<LogRecord> records) throws IOException {
    ZoneId zone = init.properties().timeZone();
    var lines = new StringBuilder();
    for (LogRecord record : records) {
      String head =
          String.join(
              "\0",
              TIME.format(Instant.ofEpochMilli(record.timeMillis()).atZone(zone)),
              String.valueOf(record.pid()),
              String.valueOf(record.tid()),
              String.valueOf(LEVELS.charAt(Math.clamp(record.priority(), 0, LEVELS.length() - 1))),
              record.tag().replaceAll("[\0\n]", " "),
              "");
      record.message().lines().forEach(text -> lines.append(head).append(text).append('\n'));
    }
    send(lines.toString().getBytes(UTF_8));
  }
}
