package dev.morula.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import dev.morula.init.Init;
import dev.morula.init.Logd;
import dev.morula.init.StorageChanges;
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
import java.util.List;
import java.util.Set;

/**
 * The log and the device's state, as lines. A line's first character says what it is.
 *
 * <ul>
 *   <li>A digit: a line of the log. Its time, pid, thread, level, tag and text have NUL between
 *       them.
 *   <li>{@code u}: the uid of the log's lines that follow.
 *   <li>A brace: the overview, as JSON. It is left out while the framework is down.
 *   <li>{@code v}: what {@code cmd viewer state} prints, likewise.
 *   <li>{@code s}: the name of a snapshot.
 *   <li>{@code t}: the device's time.
 *   <li>{@code p}: the position in the log from which to look next.
 * </ul>
 */
record Events(Init init, Shell shell, StorageChanges storage, OutputStream response) {
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(300);
  private static final Set<LogBuffer> BUFFERS =
      Set.of(LogBuffer.MAIN, LogBuffer.SYSTEM, LogBuffer.CRASH);
  private static final String LEVELS = "??VDIWEF";
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSS");
  private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");

  /** Looks until the reader has gone. */
  void follow() throws IOException, InterruptedException {
    for (long position = look(0); ; position = look(position)) {
      Thread.sleep(LOOK_INTERVAL);
    }
  }

  /** Writes the state, and the log from a position on. Returns the next position. */
  long look(long position) throws IOException, InterruptedException {
    var lines = new StringBuilder();
    ask(List.of("dumpsys", "overview"), "", lines);
    ask(List.of("cmd", "viewer", "state"), "v", lines);
    ZoneId zone = init.properties().timeZone();
    Logd.Batch log = init.logd().read(BUFFERS, position);
    log.records().forEach(record -> append(record, zone, lines));
    storage.snapshotNames().forEach(name -> lines.append('s').append(name).append('\n'));
    Instant now = Instant.now().plusMillis(init.clock().millis());
    lines.append('t').append(DATE.format(now.atZone(zone))).append('\n');
    lines.append('p').append(log.next()).append('\n');
    response.write(lines.toString().getBytes(UTF_8));
    response.flush();
    return log.next();
  }

  /** A command would wait for a boot, during which the log must go on. */
  private void ask(List<String> words, String mark, StringBuilder lines)
      throws IOException, InterruptedException {
    var json = new ByteArrayOutputStream();
    if (init.properties().get(Init.BOOT_COMPLETED).equals("1")
        && shell.run(
                words,
                new Streams(InputStream.nullInputStream(), json, OutputStream.nullOutputStream()))
            == 0) {
      lines.append(mark).append(json.toString(UTF_8));
    }
  }

  private static void append(LogRecord record, ZoneId zone, StringBuilder lines) {
    String head =
        String.join(
            "\0",
            TIME.format(Instant.ofEpochMilli(record.timeMillis()).atZone(zone)),
            String.valueOf(record.pid()),
            String.valueOf(record.tid()),
            String.valueOf(LEVELS.charAt(Math.clamp(record.priority(), 0, LEVELS.length() - 1))),
            record.tag().replaceAll("[\0\n]", " "),
            "");
    lines.append('u').append(record.uid()).append('\n');
    record.message().lines().forEach(text -> lines.append(head).append(text).append('\n'));
  }
}
