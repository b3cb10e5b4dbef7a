package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import dev.morula.protocol.ProcessTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** {@code ps}, over the device's processes, with their real pids and memory. */
final class Ps {
  /** A negative width aligns to the left. */
  private enum Column {
    USER(-12),
    UID(5),
    PID(5),
    PPID(5),
    VSZ(10),
    RSS(6),
    WCHAN(-10),
    ADDR(10),
    S(-1),
    NAME(-27),
    ARGS(-27),
    CMD(-27),
    CMDLINE(-27),
    COMM(-27);

    final int width;

    Column(int width) {
      this.width = width;
    }
  }

  private static final String USUAL = "USER,PID,PPID,VSZ,RSS,WCHAN,ADDR,S,NAME";
  private static final String FULL = "USER,PID,PPID,CMD";

  private Ps() {}

  static int run(Call call, ProcessTable table) throws IOException {
    Options options = Options.parse(call.args(), "Aefo:p:w");
    String names =
        options.has('o') ? String.join(",", options.values('o')) : options.has('f') ? FULL : USUAL;
    List<Column> columns = new ArrayList<>();
    for (String name : names.split("[, ]+", -1)) {
      try {
        columns.add(Column.valueOf(name.replace("=", "").toUpperCase(Locale.ROOT)));
      } catch (IllegalArgumentException e) {
        return call.fail("bad -o '" + name + "'");
      }
    }
    if (!names.endsWith("=")) {
      call.println(row(columns, Column::name));
    }
    List<String> pids = List.of(String.join(",", options.values('p')).split(",", -1));
    int status = 1;
    for (ProcessTable.Entry process : table.all()) {
      if (!options.has('p') || pids.contains(Integer.toString(process.pid()))) {
        Map<String, String> kernel = kernelStatus(process.pid());
        call.println(row(columns, column -> cell(column, process, kernel)));
        status = 0;
      }
    }
    return status;
  }

  private static String row(List<Column> columns, Function<Column, String> cell) {
    return columns.stream()
        .map(column -> String.format("%" + column.width + "s", cell.apply(column)))
        .collect(Collectors.joining(" "))
        .stripTrailing();
  }

  private static String cell(
      Column column, ProcessTable.Entry process, Map<String, String> kernel) {
    return switch (column) {
      case USER -> Users.nameOf(process.uid());
      case UID -> Integer.toString(process.uid());
      case PID -> Integer.toString(process.pid());
      case PPID -> kernel.getOrDefault("PPid", "?");
      case VSZ -> kernel.getOrDefault("VmSize", "?");
      case RSS -> kernel.getOrDefault("VmRSS", "?");
      case S -> kernel.getOrDefault("State", "?");
      // Android hides both from the shell.
      case WCHAN, ADDR -> "0";
      case NAME, ARGS, CMD, CMDLINE, COMM -> process.name();
    };
  }

  /** The first word of each line of Linux's report; empty if there is none. */
  private static Map<String, String> kernelStatus(int pid) {
    Map<String, String> status = new HashMap<>();
    try {
      for (String line : Files.readAllLines(Path.of("/proc/" + pid + "/status"))) {
        String[] words = line.split(":?\\s+", 3);
        status.put(words[0], words.length > 1 ? words[1] : "");
      }
      return status;
    } catch (IOException goneOrNotLinux) {
      return Map.of();
    }
  }
}
