package dev.morula.server.tools.stats;

import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * For each process name and uid, over all of its lives: time at each importance, and CPU. On the
 * loop.
 */
final class ProcessStats implements ProcessListener {
  record Key(int uid, String name) {}

  static final class Totals {
    final Map<Importance, Duration> time = new EnumMap<>(Importance.class);
    ProcFiles.Cpu cpu = ProcFiles.Cpu.NONE;
    int starts;

    Duration timeWhile(Predicate<Importance> state) {
      return time.entrySet().stream()
          .filter(entry -> state.test(entry.getKey()))
          .map(Map.Entry::getValue)
          .reduce(Duration.ZERO, Duration::plus);
    }
  }

  private record Sample(Importance importance, Duration time, ProcFiles.Cpu cpu) {}

  private final Loop loop;
  private final IntFunction<ProcFiles.Cpu> cpuOfPid;
  private final Map<ProcessRecord, Sample> live = new HashMap<>();
  private final SortedMap<Key, Totals> totals =
      new TreeMap<>(Comparator.comparingInt(Key::uid).thenComparing(Key::name));

  ProcessStats(Loop loop, IntFunction<ProcFiles.Cpu> cpuOfPid) {
    this.loop = loop;
    this.cpuOfPid = cpuOfPid;
  }

  @Override
  public void ranked(ProcessRecord process, Importance importance) {
    ProcFiles.Cpu cpu = cpuOfPid.apply(process.pid());
    Sample before = live.put(process, new Sample(importance, loop.now(), cpu));
    Totals sum =
        totals.computeIfAbsent(new Key(process.info().uid, process.name()), _ -> new Totals());
    if (before == null) {
      // What a JVM did while it waited in the pool is not the app's doing.
      sum.starts++;
      return;
    }
    sum.time.merge(before.importance(), loop.now().minus(before.time()), Duration::plus);
    if (cpu.total().compareTo(before.cpu().total()) > 0) {
      sum.cpu = sum.cpu.plus(cpu.minus(before.cpu()));
    }
  }

  @Override
  public void died(ProcessRecord process) {
    if (live.containsKey(process)) {
      ranked(process, Importance.CACHED);
      live.remove(process);
    }
  }

  /** Brought up to now. */
  SortedMap<Key, Totals> totals() {
    Map.copyOf(live).forEach((process, sample) -> ranked(process, sample.importance()));
    return totals;
  }

  void reset() {
    totals().clear();
  }
}
