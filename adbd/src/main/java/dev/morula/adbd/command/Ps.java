package dev.morula.adbd.command;

import dev.morula.adbd.command.ProcessSample.Column;
import dev.morula.adbd.shell.Call;
import dev.morula.protocol.ProcessTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * {@code ps}, {@code top} and {@code free}: the device's processes, on the host's memory and
 * processors.
 */
final class Ps {
  private static final String USUAL = "USER,PID,PPID,VSZ,RSS,WCHAN,ADDR,S,NAME";
  private static final String FULL = "USER,PID,PPID,CMD";
  private static final String TOP = "PID,USER,PR,NI,VIRT,RES,SHR,S,%CPU,%MEM,TIME+,ARGS";
  private static final String MEMORY = "/proc/meminfo";
  private static final Duration FIRST_INTERVAL = Duration.ofMillis(250);

  private Ps() {}

  static int run(Call call, ProcessTable table) throws IOException {
    Options options = Options.parse(call.args(), "Aaefk:O:o:p:u:w");
    List<Column> columns = columnsOf(options, options.has('f') ? FULL : USUAL);
    if (!options.value('o', "").endsWith("=")) {
      call.println(Column.row(columns, Column::title));
    }
    List<ProcessSample> samples = ProcessSample.of(table, options);
    String key = options.value('k', "PID");
    Column sorted = Column.parse(key.replaceFirst("^[-+]", "")).getFirst();
    Comparator<ProcessSample> order =
        Comparator.comparingDouble(each -> each.amount(sorted, each.load(null)));
    samples.sort(key.startsWith("-") ? order.reversed() : order);
    print(call, columns, samples, sample -> sample.load(null));
    return samples.isEmpty() ? 1 : 0;
  }

  /** It always prints as with {@code -b}, since no command here takes over the terminal. */
  static int top(Call call, ProcessTable table) throws IOException, InterruptedException {
    Options options = Options.parse(call.args(), "bd:m:n:O:o:p:qs:u:");
    List<Column> columns = columnsOf(options, TOP);
    Column sorted =
        options.has('s')
            ? columns.get(Math.clamp(options.number('s', 1) - 1, 0, columns.size() - 1))
            : Column.PCPU;
    Duration interval = SessionCommands.durationOf(options.value('d', "3"));
    List<ProcessSample> samples = ProcessSample.of(table, options);
    long[] ticks = ticks();
    for (long round = 0; round < options.number('n', Long.MAX_VALUE); round++) {
      call.out().flush();
      Thread.sleep(round == 0 ? FIRST_INTERVAL : interval);
      Map<Integer, ProcessSample> earlier = new HashMap<>();
      samples.forEach(sample -> earlier.put(sample.process().pid(), sample));
      ToDoubleFunction<ProcessSample> load =
          sample -> sample.load(earlier.get(sample.process().pid()));
      samples = ProcessSample.of(table, options);
      samples.sort(
          Comparator.comparingDouble(each -> -each.amount(sorted, load.applyAsDouble(each))));
      long[] before = ticks;
      ticks = ticks();
      if (!options.has('q')) {
        call.print(round == 0 ? "" : "\n");
        printSummary(call, samples, before, ticks);
        call.println(Column.row(columns, Column::title));
      }
      print(
          call,
          columns,
          samples.subList(0, Math.clamp(options.number('m', samples.size()), 0, samples.size())),
          load);
    }
    return 0;
  }

  static int free(Call call) throws IOException {
    Options options = Options.parse(call.args(), "bghkm");
    Map<String, Long> memory = ProcessSample.amountsIn(MEMORY);
    int shift = options.has('g') ? 30 : options.has('m') ? 20 : options.has('k') ? 10 : 0;
    call.println("\t\ttotal        used        free      shared     buffers");
    for (String kind : List.of("Mem", "Swap")) {
      long total = memory.getOrDefault(kind + "Total", 0L);
      long free = memory.getOrDefault(kind + "Free", 0L);
      call.println(
          "%-9s".formatted(kind + ":")
              + LongStream.of(
                      total,
                      total - free,
                      free,
                      memory.getOrDefault("Shmem", 0L),
                      memory.getOrDefault("Buffers", 0L))
                  .limit(kind.equals("Mem") ? 5 : 3)
                  .mapToObj(
                      amount ->
                          "%12s"
                              .formatted(
                                  options.has('h')
                                      ? DiskCommands.readable(amount << 10)
                                      : Long.toString(amount << 10 >> shift)))
                  .collect(Collectors.joining()));
    }
    return 0;
  }

  private static List<Column> columnsOf(Options options, String usual) throws IOException {
    List<Column> columns =
        Column.parse(options.has('o') ? String.join(",", options.values('o')) : usual);
    for (String added : options.values('O')) {
      columns.addAll(columns.size() - 1, Column.parse(added));
    }
    return columns;
  }

  private static void print(
      Call call,
      List<Column> columns,
      List<ProcessSample> samples,
      ToDoubleFunction<ProcessSample> load)
      throws IOException {
    long memory = ProcessSample.amountsIn(MEMORY).getOrDefault("MemTotal", 1L);
    for (ProcessSample sample : samples) {
      call.println(
          Column.row(columns, column -> sample.cell(column, load.applyAsDouble(sample), memory)));
    }
  }

  /** How long all processors have spent on each kind of work. */
  private static long[] ticks() throws IOException {
    return Stream.of(Files.readAllLines(Path.of("/proc/stat")).getFirst().split(" +", 0))
        .skip(1)
        .mapToLong(Long::parseLong)
        .toArray();
  }

  private static void printSummary(
      Call call, List<ProcessSample> samples, long[] before, long[] now) throws IOException {
    ToLongFunction<String> count =
        states ->
            samples.stream().filter(each -> states.contains(each.cell(Column.S, 0, 1))).count();
    call.println(
        String.format(
            Locale.ROOT,
            "Tasks: %d total, %3d running, %3d sleeping, %3d stopped, %3d zombie",
            samples.size(),
            count.applyAsLong("R"),
            count.applyAsLong("SD"),
            count.applyAsLong("Tt"),
            count.applyAsLong("Z")));
    Map<String, Long> memory = ProcessSample.amountsIn(MEMORY);
    for (String kind : List.of("Mem", "Swap")) {
      long total = memory.getOrDefault(kind + "Total", 0L);
      long free = memory.getOrDefault(kind + "Free", 0L);
      String last = kind.equals("Mem") ? "Buffers" : "Cached";
      call.println(
          String.format(
              Locale.ROOT,
              "%5s: %9dK total, %9dK used, %9dK free, %9dK %s",
              kind,
              total,
              total - free,
              free,
              memory.getOrDefault(last, 0L),
              last.toLowerCase(Locale.ROOT)));
    }
    List<String> kinds = List.of("user", "nice", "sys", "idle", "iow", "irq", "sirq", "host");
    long all =
        Math.max(1, IntStream.range(0, kinds.size()).mapToLong(i -> now[i] - before[i]).sum());
    long whole = 100L * Runtime.getRuntime().availableProcessors();
    call.println(
        whole
            + "%cpu"
            + IntStream.range(0, kinds.size())
                .mapToObj(
                    i ->
                        String.format(
                            Locale.ROOT,
                            " %3d%%%s",
                            whole * (now[i] - before[i]) / all,
                            kinds.get(i)))
                .collect(Collectors.joining()));
  }
}
