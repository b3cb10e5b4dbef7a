package dev.morula.cli.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.trace.TraceEvent;
import dev.morula.protocol.trace.TraceEvent.Kind;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A recording, with each beginning joined to its end. Times are nanoseconds from its start.
 *
 * @param slices in the order of their beginnings, an outer one before those in it
 * @param points the events that take no time
 */
public record Timeline(
    Map<Integer, String> processes, List<Slice> slices, List<Flow> flows, List<TraceEvent> points) {
  /** A section of a thread, or an asynchronous one. */
  record Slice(TraceEvent begin, long end, int depth) {
    boolean isAsync() {
      return begin.kind() == Kind.ASYNC_BEGIN;
    }
  }

  /** A Binder call, from its sender to its receiver. */
  record Flow(TraceEvent send, TraceEvent receive) {}

  private record Key(Kind kind, int pid, long id) {}

  /** Reads what was recorded between two readings of {@link System#nanoTime}. */
  public static Timeline read(Path file, long start, long end, Map<Integer, String> processes)
      throws IOException {
    try (var in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      List<TraceEvent> events =
          in.lines()
              .map(TraceEvent::parse)
              .filter(Objects::nonNull)
              .filter(event -> event.nanos() >= start && event.nanos() <= end)
              .map(event -> since(start, event))
              .sorted(Comparator.comparingLong(TraceEvent::nanos))
              .toList();
      return of(events, end - start, processes);
    }
  }

  /**
   * An end whose beginning was not recorded is dropped, and what has not ended lasts to the end.
   */
  static Timeline of(List<TraceEvent> events, long end, Map<Integer, String> processes) {
    var timeline = new Timeline(processes, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Map<Key, Deque<TraceEvent>> open = new HashMap<>();
    for (TraceEvent event : events) {
      Deque<TraceEvent> same = open.computeIfAbsent(keyOf(event), key -> new ArrayDeque<>());
      switch (event.kind()) {
        case BEGIN, ASYNC_BEGIN, SEND -> same.addLast(event);
        case END, ASYNC_END -> timeline.close(same, event.nanos());
        case RECEIVE -> {
          if (!same.isEmpty()) {
            timeline.flows.add(new Flow(same.removeFirst(), event));
          }
        }
        case INSTANT, COUNTER, MILESTONE -> timeline.points.add(event);
      }
    }
    open.forEach(
        (key, begun) -> {
          while (key.kind() != Kind.SEND && !begun.isEmpty()) {
            timeline.close(begun, end);
          }
        });
    timeline.slices.sort(
        Comparator.comparingLong((Slice slice) -> slice.begin().nanos())
            .thenComparingInt(Slice::depth));
    return timeline;
  }

  String nameOf(int pid) {
    return processes.getOrDefault(pid, "process " + pid);
  }

  private void close(Deque<TraceEvent> begun, long end) {
    if (!begun.isEmpty()) {
      slices.add(new Slice(begun.removeLast(), end, begun.size()));
    }
  }

  private static Key keyOf(TraceEvent event) {
    return switch (event.kind()) {
      case SEND, RECEIVE -> new Key(Kind.SEND, 0, event.value());
      case ASYNC_BEGIN, ASYNC_END -> new Key(Kind.ASYNC_BEGIN, event.pid(), event.value());
      default -> new Key(Kind.BEGIN, event.pid(), event.thread());
    };
  }

  private static TraceEvent since(long start, TraceEvent e) {
    return new TraceEvent(
        e.kind(), e.nanos() - start, e.pid(), e.thread(), e.threadName(), e.value(), e.name());
  }
}
