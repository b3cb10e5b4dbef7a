package dev.morula.cli.trace;

import dev.morula.protocol.trace.TraceEvent;
import dev.morula.protocol.trace.TraceEvent.Kind;
import dev.morula.protocol.trace.Tracer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a boot or a launch waited for: the milestones of init, of system_server and of the process
 * that drew last, each with the sections that took most of the time since the one before.
 */
public final class CriticalPath {
  private static final int SECTIONS_SHOWN = 4;
  private static final long SHORTEST_SHOWN = Duration.ofMillis(10).toNanos();

  private CriticalPath() {}

  public static List<String> describe(Timeline timeline) {
    List<String> lines = new ArrayList<>();
    long before = 0;
    for (TraceEvent milestone : milestones(timeline)) {
      String process = timeline.nameOf(milestone.pid());
      lines.add(
          String.format(
              Locale.ROOT, "%5d ms  %s: %s", millis(milestone.nanos()), process, milestone.name()));
      lines.addAll(longestSections(timeline, before, milestone));
      before = milestone.nanos();
    }
    return lines;
  }

  private static List<TraceEvent> milestones(Timeline timeline) {
    List<TraceEvent> all =
        timeline.points().stream().filter(point -> point.kind() == Kind.MILESTONE).toList();
    int drewLast =
        all.reversed().stream()
            .filter(milestone -> milestone.name().equals(Tracer.FIRST_FRAME))
            .mapToInt(TraceEvent::pid)
            .findFirst()
            .orElse(0);
    List<TraceEvent> path = new ArrayList<>();
    for (TraceEvent milestone : all) {
      String process = timeline.nameOf(milestone.pid());
      // An app's JVM starts in the pool, where nothing waits for it.
      boolean awaited = milestone.pid() == drewLast && !milestone.name().equals(Tracer.JVM_STARTED);
      if (awaited || process.equals("init") || process.equals("system_server")) {
        path.add(milestone);
      }
    }
    return path;
  }

  private static List<String> longestSections(Timeline timeline, long from, TraceEvent milestone) {
    Map<String, Long> spent = new HashMap<>();
    for (Timeline.Slice slice : timeline.slices()) {
      TraceEvent begin = slice.begin();
      if (begin.pid() == milestone.pid()
          && slice.depth() == 0
          && !slice.isAsync()
          && begin.threadName().equals("main")) {
        long overlap = Math.min(slice.end(), milestone.nanos()) - Math.max(begin.nanos(), from);
        spent.merge(begin.name(), Math.max(0, overlap), Long::sum);
      }
    }
    return spent.entrySet().stream()
        .filter(section -> section.getValue() >= SHORTEST_SHOWN)
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(SECTIONS_SHOWN)
        .map(
            each ->
                String.format(Locale.ROOT, "%15d ms in %s", millis(each.getValue()), each.getKey()))
        .toList();
  }

  private static long millis(long nanos) {
    return Duration.ofNanos(nanos).toMillis();
  }
}
