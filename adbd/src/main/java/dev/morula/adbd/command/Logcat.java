package dev.morula.adbd.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Call;
import dev.morula.init.Logd;
import dev.morula.protocol.LogBuffer;
import dev.morula.protocol.LogRecord;
import dev.morula.protocol.Uids;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code logcat}, and {@code log}, which writes what it reads. */
final class Logcat {
  // Android's logcat has no letters for these.
  private static final char PID = '#';
  private static final char UID = '@';
  private static final char PRINT = '%';
  private static final char WRAP = '~';

  private static final Map<String, Character> LONG_NAMES =
      Map.ofEntries(
          Map.entry("binary", 'B'),
          Map.entry("buffer", 'b'),
          Map.entry("buffer-size", 'g'),
          Map.entry("clear", 'c'),
          Map.entry("dividers", 'D'),
          Map.entry("file", 'f'),
          Map.entry("format", 'v'),
          Map.entry("head", 'm'),
          Map.entry("last", 'L'),
          Map.entry("max-count", 'm'),
          Map.entry("pid", PID),
          Map.entry("print", PRINT),
          Map.entry("prune", 'p'),
          Map.entry("regex", 'e'),
          Map.entry("rotate-count", 'n'),
          Map.entry("rotate-kbytes", 'r'),
          Map.entry("statistics", 'S'),
          Map.entry("tail", 't'),
          Map.entry("uid", UID),
          Map.entry("wrap", WRAP));
  private static final Set<LogBuffer> USUAL =
      Set.of(LogBuffer.MAIN, LogBuffer.SYSTEM, LogBuffer.CRASH);

  private final OutputStream out;
  private final Options options;
  private final Set<LogBuffer> buffers;
  private final Set<LogBuffer> announced = EnumSet.noneOf(LogBuffer.class);
  private final LogFilter filter = new LogFilter();
  private final LogFormat format;
  private final Pattern regex;
  private final long pid;
  private final List<String> uids;
  private @Nullable LogBuffer last;
  private long wanted;

  private Logcat(Call call, Options options, Set<LogBuffer> buffers, ZoneId zone, OutputStream out)
      throws IOException {
    this.out = out;
    this.options = options;
    this.uids = List.of(options.value(UID, "").split(",", 0));
    this.buffers = buffers;
    this.format = new LogFormat(options.values('v'), zone);
    this.pid = options.number(PID, 0);
    this.wanted = options.number('m', Long.MAX_VALUE);
    try {
      this.regex = Pattern.compile(options.value('e', ""));
    } catch (PatternSyntaxException e) {
      throw new IOException("bad regex: " + e.getDescription(), e);
    }
    filter.add(options.has('s') ? "*:S" : "");
    // adb quotes this variable's value twice.
    String inherited = call.environment().get("ANDROID_LOG_TAGS").replace("'", "");
    filter.add(String.join(" ", options.operandsOr(inherited)));
  }

  static int run(Call call, Logd logd, ZoneId zone) throws IOException, InterruptedException {
    List<String> args =
        call.args().stream()
            .map(
                arg -> arg.replaceFirst("^--buffer-size=", "-G").replaceFirst("^(--wrap)=.*", "$1"))
            .toList();
    Options options =
        Options.parse(
            args,
            "Bb:cDde:f:gG:Lm:n:pP:r:Sst:T:v:" + PID + ":" + UID + ":" + PRINT + WRAP,
            LONG_NAMES);
    Set<LogBuffer> buffers = buffersOf(options.values('b'));
    for (char letter : new char[] {'B', 'L', 'S'}) {
      if (options.has(letter)) {
        return call.fail("Morula does not support -" + letter);
      }
    }
    if (options.has('p') || options.has('P')) {
      return 0; // Only age prunes the log, so the list of what else does is empty.
    } else if (options.has('c') && options.has('f')) {
      LogFile.delete(call, options);
    } else if (options.has('c') || options.has('G')) {
      if (options.has('G')) {
        int size = sizeOf(options.value('G', ""));
        buffers.forEach(buffer -> logd.resize(buffer, size));
      }
      if (options.has('c')) {
        logd.clear(buffers);
      }
    } else if (options.has('g')) {
      for (LogBuffer buffer : buffers) {
        call.println(
            nameOf(buffer)
                + ": ring buffer is "
                + logd.capacity(buffer) / 1024
                + " KiB ("
                + logd.bytesUsed(buffer) / 1024
                + " KiB consumed)");
      }
    } else {
      try (OutputStream out = options.has('f') ? new LogFile(call, options) : call.unclosedOut()) {
        new Logcat(call, options, buffers, zone, out).follow(logd, zone);
      }
    }
    return 0;
  }

  private void follow(Logd logd, ZoneId zone) throws IOException, InterruptedException {
    Logd.Batch batch = logd.read(buffers, 0);
    print(recent(batch.records(), options.value('t', options.value('T', "")), zone));
    while (!options.has('d') && !options.has('t') && wanted > 0) {
      out.flush();
      batch = logd.await(buffers, batch.next());
      print(batch.records());
    }
  }

  static int log(Call call, Logd logd) throws IOException {
    Options options = Options.parse(call.args(), "p:t:");
    int priority = LogFilter.priorityOf(options.value('p', "i"));
    int pid = (int) ProcessHandle.current().pid();
    String message = String.join(" ", options.operands(1));
    logd.write(
        new LogRecord(
            LogBuffer.MAIN,
            System.currentTimeMillis(),
            pid,
            pid,
            Uids.SHELL,
            priority,
            options.value('t', "log"),
            message));
    return 0;
  }

  private static Set<LogBuffer> buffersOf(List<String> choices) throws IOException {
    Set<LogBuffer> buffers = EnumSet.noneOf(LogBuffer.class);
    for (String name : (choices.isEmpty() ? "default" : String.join(",", choices)).split(",", -1)) {
      switch (name) {
        case "all" -> buffers.addAll(EnumSet.allOf(LogBuffer.class));
        // Android has these too, and nothing here writes to them.
        case "kernel", "security", "stats" -> {}
        case "default" -> buffers.addAll(USUAL);
        default ->
            buffers.add(
                Stream.of(LogBuffer.values())
                    .filter(buffer -> nameOf(buffer).equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IOException("Unknown buffer '" + name + "'")));
      }
    }
    return buffers;
  }

  /** Android's logd has the same bounds. */
  private static int sizeOf(String text) throws IOException {
    long bytes = SizedCopies.bytes(text);
    if (bytes < 64 << 10 || bytes > 256 << 20) {
      throw new IOException("-G takes a size from 64K to 256M, not '" + text + "'");
    }
    return (int) bytes;
  }

  private static String nameOf(LogBuffer buffer) {
    return buffer.name().toLowerCase(Locale.ROOT);
  }

  /** The records that {@code -t} asks for: the last so many, or those since a time. */
  private List<LogRecord> recent(List<LogRecord> all, String since, ZoneId zone)
      throws IOException {
    if (since.isEmpty()) {
      return all;
    }
    if (since.matches("\\d+")) {
      List<LogRecord> records = all.stream().filter(this::isOfProcess).toList();
      return records.subList(
          (int) Math.max(0, records.size() - Options.number(since)), records.size());
    }
    long start = millisOf(since, zone);
    return all.stream().filter(record -> record.timeMillis() >= start).toList();
  }

  private static long millisOf(String time, ZoneId zone) throws IOException {
    if (time.matches("\\d+\\.\\d*")) {
      return new BigDecimal(time).movePointRight(3).longValue();
    }
    String dated = time.matches("\\d{4}-.*") ? time : Year.now(zone) + "-" + time;
    try {
      return LocalDateTime.parse(dated.replace(' ', 'T')).atZone(zone).toInstant().toEpochMilli();
    } catch (DateTimeParseException e) {
      throw new IOException(
          "'" + time + "' is neither a count nor a time such as '12-31 23:59:59.000'", e);
    }
  }

  private boolean isOfProcess(LogRecord record) {
    return (pid == 0 || record.pid() == pid)
        && (!options.has(UID) || uids.contains(Integer.toString(record.uid())));
  }

  private void print(List<LogRecord> records) throws IOException {
    for (LogRecord record : records) {
      if (wanted <= 0 || !isOfProcess(record) || !filter.accepts(record)) {
        continue;
      }
      boolean matches = regex.matcher(record.message()).find();
      if (matches || options.has(PRINT)) {
        out.write((dividerBefore(record.buffer()) + format.format(record)).getBytes(UTF_8));
      }
      wanted -= matches ? 1 : 0;
    }
  }

  private String dividerBefore(LogBuffer buffer) {
    boolean switches = options.has('D') && buffer != last;
    last = buffer;
    if (buffers.size() > 1 && announced.add(buffer)) {
      return "--------- beginning of " + nameOf(buffer) + "\n";
    }
    return buffers.size() > 1 && switches ? "--------- switch to " + nameOf(buffer) + "\n" : "";
  }
}
