package dev.morula.server.am;

import dev.morula.server.core.Dump;
import dev.morula.server.core.Loop;
import dev.morula.server.process.OomAdjuster;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.ProcessRecord;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** {@code dumpsys meminfo}: the memory that each process has to itself, as the killer counts it. */
record MemoryDump(Loop loop, ProcessList processes, OomAdjuster.Memory memory) implements Dump {
  @Override
  public void dump(PrintWriter out, List<String> args) {
    out.println("Applications Memory Usage (in Kilobytes):\n\nTotal private dirty by process:");
    for (ProcessRecord process : loop.call(processes::all)) {
      if (args.isEmpty()
          || args.contains(process.name())
          || args.contains(String.valueOf(process.pid()))) {
        out.printf(
            Locale.ROOT,
            "%,11dK: %s (pid %d)%n",
            memory.privateBytes(process.pid()) >> 10,
            process.name(),
            process.pid());
      }
    }
    out.printf(
        Locale.ROOT,
        "%nBudget for apps: %,dK, and %d cached processes%n",
        memory.budgetBytes() >> 10,
        memory.maxCachedProcesses());
  }
}
