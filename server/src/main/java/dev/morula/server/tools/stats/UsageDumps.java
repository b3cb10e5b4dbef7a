package dev.morula.server.tools.stats;

import android.os.UserHandle;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Loop;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** {@code dumpsys cpuinfo}, {@code procstats} and {@code batterystats}. On the loop. */
final class UsageDumps {
  private final Loop loop;
  private final ProcessList processes;
  private final ProcessStats stats;
  private final WakeLockStats wakeLocks;
  private Duration since;
  private Duration lastCpuDump;
  private Map<Integer, ProcFiles.Cpu> lastCpu = Map.of();

  UsageDumps(Loop loop, ProcessList processes, ProcessStats stats, WakeLockStats wakeLocks) {
    this.loop = loop;
    this.processes = processes;
    this.stats = stats;
    this.wakeLocks = wakeLocks;
    since = loop.now();
    lastCpuDump = since;
  }

  /** Each process's share of one core, since the last such dump. */
  void cpu(PrintWriter out, List<String> args) {
    long window = Math.max(1, loop.now().minus(lastCpuDump).toMillis());
    Map<Integer, ProcFiles.Cpu> now = new HashMap<>();
    Map<String, ProcFiles.Cpu> used = new HashMap<>();
    for (ProcessRecord process : processes.all()) {
      ProcFiles.Cpu cpu = new ProcFiles(process.pid()).cpu();
      now.put(process.pid(), cpu);
      used.put(
          process.pid() + "/" + MemoryDump.nameOf(process),
          cpu.minus(lastCpu.getOrDefault(process.pid(), ProcFiles.Cpu.NONE)));
    }
    out.println("CPU usage from " + window + "ms to 0ms ago:");
    used.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.comparing(ProcFiles.Cpu::total).reversed()))
        .forEach(entry -> out.println("  " + share(entry.getKey(), entry.getValue(), window)));
    out.println(
        share(
            "TOTAL",
            used.values().stream().reduce(ProcFiles.Cpu.NONE, ProcFiles.Cpu::plus),
            window));
    lastCpu = now;
    lastCpuDump = loop.now();
  }

  private static String share(String who, ProcFiles.Cpu cpu, long window) {
    return percent(cpu.total(), window)
        + " "
        + who
        + ": "
        + percent(cpu.user(), window)
        + " user + "
        + percent(cpu.kernel(), window)
        + " kernel";
  }

  void processStates(PrintWriter out, List<String> args) {
    long window = Math.max(1, loop.now().minus(since).toMillis());
    out.println("CURRENT STATS, over " + window + "ms:");
    chosen(args)
        .forEach(
            (key, totals) -> {
              out.println("  * " + key.name() + " / " + UserHandle.formatUid(key.uid()) + ":");
              out.println("      TOTAL: " + percent(totals.timeWhile(_ -> true), window));
              totals.time.forEach(
                  (state, time) ->
                      out.println(
                          "      "
                              + state
                              + ": "
                              + percent(time, window)
                              + " ("
                              + time.toMillis()
                              + "ms)"));
            });
  }

  void battery(PrintWriter out, List<String> args) {
    if (args.contains("--reset")) {
      stats.reset();
      wakeLocks.reset();
      since = loop.now();
      out.println("Battery stats reset.");
      return;
    }
    out.println(
        "Statistics since last charge:\n  Total run time: "
            + loop.now().minus(since).toMillis()
            + "ms realtime");
    Map<Integer, Map<String, ProcessStats.Totals>> byUid = new TreeMap<>();
    chosen(args)
        .forEach(
            (key, totals) ->
                byUid.computeIfAbsent(key.uid(), _ -> new TreeMap<>()).put(key.name(), totals));
    byUid.forEach(
        (uid, byName) -> {
          out.println("  " + UserHandle.formatUid(uid) + ":");
          wakeLocks.dump(out, uid);
          out.println("    Top for: " + longest(byName.values(), Importance.TOP) + "ms");
          out.println(
              "    Fg Service for: "
                  + longest(byName.values(), Importance.FOREGROUND_SERVICE)
                  + "ms");
          ProcFiles.Cpu cpu =
              byName.values().stream()
                  .map(totals -> totals.cpu)
                  .reduce(ProcFiles.Cpu.NONE, ProcFiles.Cpu::plus);
          out.println(
              "    Total cpu time: u="
                  + cpu.user().toMillis()
                  + "ms s="
                  + cpu.kernel().toMillis()
                  + "ms");
          byName.forEach(
              (name, totals) ->
                  out.println(
                      "    Proc "
                          + name
                          + ":\n      CPU: "
                          + totals.cpu.user().toMillis()
                          + "ms usr + "
                          + totals.cpu.kernel().toMillis()
                          + "ms krn\n      "
                          + totals.starts
                          + " starts"));
        });
  }

  private static long longest(Collection<ProcessStats.Totals> processes, Importance state) {
    return processes.stream()
        .mapToLong(totals -> totals.timeWhile(state::equals).toMillis())
        .max()
        .orElse(0);
  }

  private Map<ProcessStats.Key, ProcessStats.Totals> chosen(List<String> args) {
    List<String> names =
        args.stream().filter(arg -> Character.isLetter((arg + " ").charAt(0))).toList();
    var chosen = new TreeMap<>(stats.totals());
    chosen
        .keySet()
        .removeIf(key -> !names.isEmpty() && !names.contains(key.name().replaceFirst(":.*", "")));
    return chosen;
  }

  private static String percent(Duration part, long wholeMillis) {
    return String.format(Locale.ROOT, "%.1f%%", 100.0 * part.toMillis() / wholeMillis);
  }
}
