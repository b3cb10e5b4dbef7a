package dev.morula.server.tools.stats;

import dev.morula.server.apps.process.OomAdjuster;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Dump;
import dev.morula.server.core.Loop;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** {@code dumpsys meminfo [PROCESS|PID]}. */
record MemoryDump(Loop loop, ProcessList processes, OomAdjuster.Memory limits) implements Dump {
  static String nameOf(ProcessRecord process) {
    return process.isSystemServer() ? "system_server" : process.name();
  }

  /** The processes that a dump's arguments name, or all if they name none. */
  static List<ProcessRecord> chosen(List<ProcessRecord> all, List<String> args) {
    Optional<String> wanted = args.stream().filter(arg -> !arg.startsWith("-")).findFirst();
    return all.stream()
        .filter(
            process ->
                wanted.isEmpty()
                    || List.of(process.name(), nameOf(process), String.valueOf(process.pid()))
                        .contains(wanted.get()))
        .toList();
  }

  @Override
  public void dump(PrintWriter out, List<String> args) {
    List<ProcessRecord> chosen = chosen(loop.call(processes::all), args);
    if (chosen.isEmpty()) {
      out.println("No process found for: " + args.getLast());
      return;
    }
    out.println("Applications Memory Usage (in Kilobytes):");
    if (args.stream().allMatch(arg -> arg.startsWith("-"))) {
      summary(out, chosen);
    } else {
      chosen.forEach(process -> details(out, process));
    }
  }

  private void summary(PrintWriter out, List<ProcessRecord> all) {
    Map<ProcessRecord, Long> pss =
        all.stream()
            .collect(
                Collectors.toMap(
                    process -> process,
                    process -> new ProcFiles(process.pid()).memory().applyAsLong("Pss")));
    out.println("\nTotal PSS by process:");
    pss.entrySet().stream()
        .sorted(Map.Entry.<ProcessRecord, Long>comparingByValue().reversed())
        .forEach(
            entry ->
                out.printf(
                    Locale.ROOT,
                    "%,11dK: %s (pid %d)%n",
                    entry.getValue(),
                    nameOf(entry.getKey()),
                    entry.getKey().pid()));
    out.printf(
        Locale.ROOT,
        "%nTotal RAM: %,dK%n Used RAM: %,dK%nBudget for apps: %,dK, and %d cached processes%n",
        android.os.Process.getTotalMemory() >> 10,
        pss.values().stream().mapToLong(size -> size).sum(),
        limits.budgetBytes() >> 10,
        limits.maxCachedProcesses());
  }

  private static void details(PrintWriter out, ProcessRecord process) {
    out.println(
        "\n** MEMINFO in pid " + process.pid() + " [" + nameOf(process) + "] **\n App Summary");
    if (process.isSystemServer()) {
      // As on Android, the heap is measured after a collection.
      System.gc();
      row(
          out,
          "Java Heap",
          (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 10);
    }
    var files = new ProcFiles(process.pid());
    ToLongFunction<String> memory = files.memory();
    row(out, "Private Dirty", memory.applyAsLong("Private_Dirty"));
    row(out, "Private Clean", memory.applyAsLong("Private_Clean"));
    row(out, "TOTAL PSS", memory.applyAsLong("Pss"));
    row(out, "TOTAL RSS", memory.applyAsLong("Rss"));
    out.println("\n Objects");
    row(out, "Threads", files.count("task"));
    row(out, "Descriptors", files.count("fd"));
  }

  private static void row(PrintWriter out, String name, long value) {
    out.printf(Locale.ROOT, "%20s: %8d%n", name, value);
  }
}
