package dev.morula.cli.trace;

import com.google.gson.stream.JsonWriter;
import dev.morula.protocol.trace.TraceEvent;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Writes a timeline in the Trace Event Format, which Perfetto opens. */
public final class TraceFile {
  /** Above Linux's largest pid: Perfetto takes a thread whose id is a pid for a main thread. */
  private static final int FIRST_THREAD_ID = 1 << 23;

  private record ThreadKey(int pid, long thread) {}

  private final JsonWriter json;
  private final Timeline timeline;
  private final Map<ThreadKey, Integer> threadIds = new HashMap<>();
  private final Set<Integer> namedProcesses = new HashSet<>();
  private int serial;

  private TraceFile(JsonWriter json, Timeline timeline) {
    this.json = json;
    this.timeline = timeline;
  }

  public static void write(Timeline timeline, Writer out) throws IOException {
    var json = new JsonWriter(out);
    json.beginObject().name("traceEvents").beginArray();
    new TraceFile(json, timeline).writeEvents();
    json.endArray().endObject().flush();
  }

  private void writeEvents() throws IOException {
    for (Timeline.Slice slice : timeline.slices()) {
      TraceEvent begin = slice.begin();
      if (slice.isAsync()) {
        open("b", begin, begin.nanos(), begin.name()).name("id").value(++serial).endObject();
        open("e", begin, slice.end(), begin.name()).name("id").value(serial).endObject();
      } else {
        open("X", begin, begin.nanos(), begin.name());
        json.name("dur").value(micros(slice.end() - begin.nanos())).endObject();
      }
    }
    for (Timeline.Flow flow : timeline.flows()) {
      open("s", flow.send(), flow.send().nanos(), "binder").name("id").value(++serial).endObject();
      open("f", flow.receive(), flow.receive().nanos(), "binder").name("id").value(serial);
      json.name("bp").value("e").endObject();
    }
    for (TraceEvent point : timeline.points()) {
      if (point.kind() == TraceEvent.Kind.COUNTER) {
        open("C", point, point.nanos(), point.name()).name("args").beginObject();
        json.name("value").value(point.value()).endObject().endObject();
      } else {
        open("i", point, point.nanos(), point.name()).endObject();
      }
    }
  }

  /** Writes what all events have, and leaves the object open. */
  private JsonWriter open(String phase, TraceEvent on, long nanos, String name) throws IOException {
    int thread = threadOf(on);
    begin(phase, on.pid(), thread, name).name("cat").value("android");
    return json.name("ts").value(micros(nanos));
  }

  private int threadOf(TraceEvent event) throws IOException {
    int pid = event.pid();
    if (namedProcesses.add(pid)) {
      label("process_name", pid, pid, timeline.nameOf(pid));
    }
    var key = new ThreadKey(pid, event.thread());
    Integer id = threadIds.get(key);
    if (id == null) {
      id = event.threadName().equals("main") ? pid : FIRST_THREAD_ID + threadIds.size();
      threadIds.put(key, id);
      label("thread_name", pid, id, event.threadName());
    }
    return id;
  }

  private void label(String what, int pid, int thread, String name) throws IOException {
    begin("M", pid, thread, what).name("args").beginObject();
    json.name("name").value(name).endObject().endObject();
  }

  private JsonWriter begin(String phase, int pid, int thread, String name) throws IOException {
    json.beginObject().name("ph").value(phase).name("name").value(name);
    return json.name("pid").value(pid).name("tid").value(thread);
  }

  private static BigDecimal micros(long nanos) {
    return BigDecimal.valueOf(nanos, 3);
  }
}
