package dev.morula.adbd.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.morula.protocol.ProcessTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What Linux tells of one of the device's processes at one moment, by the names of toybox's
 * columns.
 */
record ProcessSample(
    ProcessTable.Entry process, List<String> stat, Map<String, Long> kilobytes, double uptime) {
  private static final double TICKS_A_SECOND = 100;

  /** A negative width aligns to the left. */
  enum Column {
    USER(-12),
    UID(5),
    PID(5),
    PPID(5),
    VSZ(10),
    RSS(6),
    WCHAN(-10),
    ADDR(10),
    S(-1),
    STAT(-5),
    PR(3),
    NI(3),
    VIRT(4),
    RES(4),
    SHR(4),
    TCNT(4),
    C(2),
    PCPU(4),
    PMEM(5),
    TIME(8),
    TIME_PLUS(9),
    ELAPSED(10),
    TTY(-8),
    NAME(-27),
    ARGS(-27),
    CMD(-27),
    CMDLINE(-27),
    COMM(-27),
    COMMAND(-27);

    private final int width;

    Column(int width) {
      this.width = width;
    }

    String title() {
      return switch (this) {
        case PCPU -> "%CPU";
        case PMEM -> "%MEM";
        case TIME_PLUS -> "TIME+";
        default -> name();
      };
    }

    static List<Column> parse(String names) throws IOException {
      List<Column> columns = new ArrayList<>();
      for (String name : names.split("[, ]+", -1)) {
        String wanted = name.replaceFirst("[=:].*", "").toUpperCase(Locale.ROOT);
        columns.add(
            Stream.of(values())
                .filter(column -> wanted.equals(column.title()) || wanted.equals(column.name()))
                .findFirst()
                .orElseThrow(() -> new IOException("bad -o '" + name + "'")));
      }
      return columns;
    }

    static String row(List<Column> columns, Function<Column, String> cell) {
      return columns.stream()
          .map(column -> String.format("%" + column.width + "s", cell.apply(column)))
          .collect(Collectors.joining(" "))
          .stripTrailing();
    }
  }

  /** Those that {@code -p} and {@code -u} choose, or all. */
  static List<ProcessSample> of(ProcessTable table, Options options) throws IOException {
    List<String> pids = List.of(String.join(",", options.values('p')).split(",", -1));
    List<String> users = List.of(String.join(",", options.values('u')).split(",", -1));
    double uptime = Double.parseDouble(Files.readString(Path.of("/proc/uptime")).split(" ", 2)[0]);
    List<ProcessSample> samples = new ArrayList<>();
    for (ProcessTable.Entry process : table.all()) {
      if ((!options.has('p') && !options.has('u'))
          || pids.contains(Integer.toString(process.pid()))
          || users.contains(Integer.toString(process.uid()))
          || users.contains(Users.nameOf(process.uid()))) {
        try {
          String stat = Files.readString(Path.of("/proc/" + process.pid() + "/stat"), ISO_8859_1);
          List<String> fields = List.of(stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1));
          samples.add(
              new ProcessSample(
                  process, fields, amountsIn("/proc/" + process.pid() + "/status"), uptime));
        } catch (IOException ended) {
          // It is no longer there.
        }
      }
    }
    return samples;
  }

  /** The lines {@code Name: 123 kB} of one of the kernel's reports. */
  static Map<String, Long> amountsIn(String report) throws IOException {
    return Pattern.compile("(?m)^(\\S+):\\s+(\\d+) kB$")
        .matcher(Files.readString(Path.of(report), ISO_8859_1))
        .results()
        .collect(Collectors.toMap(line -> line.group(1), line -> Long.parseLong(line.group(2))));
  }

  /** A field by its number in proc(5). */
  private String field(int number) {
    return stat.get(number - 3);
  }

  double cpuSeconds() {
    return (Long.parseLong(field(14)) + Long.parseLong(field(15))) / TICKS_A_SECOND;
  }

  private double age() {
    return Math.max(uptime - Long.parseLong(field(22)) / TICKS_A_SECOND, 1 / TICKS_A_SECOND);
  }

  /** The share of one processor, in percent, since an earlier sample or else since its start. */
  double load(@Nullable ProcessSample earlier) {
    return earlier == null || earlier.uptime == uptime
        ? 100 * cpuSeconds() / age()
        : 100 * (cpuSeconds() - earlier.cpuSeconds()) / (uptime - earlier.uptime);
  }

  /** What a numeric column is sorted by. */
  double amount(Column column, double load) {
    return switch (column) {
      case VSZ, VIRT -> kilobytes.getOrDefault("VmSize", 0L);
      case RSS, RES, PMEM -> kilobytes.getOrDefault("VmRSS", 0L);
      case SHR -> kilobytes.getOrDefault("RssFile", 0L) + kilobytes.getOrDefault("RssShmem", 0L);
      case C, PCPU -> load;
      case TIME, TIME_PLUS -> cpuSeconds();
      case ELAPSED -> age();
      case UID, USER -> process.uid();
      case PPID -> Long.parseLong(field(4));
      case PR -> Long.parseLong(field(18));
      case NI -> Long.parseLong(field(19));
      case TCNT -> Long.parseLong(field(20));
      // Android hides both from the shell.
      case WCHAN, ADDR -> 0;
      default -> process.pid();
    };
  }

  String cell(Column column, double load, long memoryKilobytes) {
    double amount = amount(column, load);
    long whole = (long) amount;
    return switch (column) {
      case USER -> Users.nameOf(process.uid());
      case S, STAT -> field(3);
      case TTY -> "?";
      case NAME, ARGS, CMD, CMDLINE, COMM, COMMAND -> process.name();
      case VIRT, RES, SHR -> DiskCommands.readable(whole * 1024);
      case PCPU -> String.format(Locale.ROOT, "%.1f", amount);
      case PMEM -> String.format(Locale.ROOT, "%.1f", 100 * amount / memoryKilobytes);
      case TIME ->
          String.format(Locale.ROOT, "%02d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
      case TIME_PLUS -> String.format(Locale.ROOT, "%d:%05.2f", whole / 60, amount % 60);
      default -> Long.toString(whole);
    };
  }
}
