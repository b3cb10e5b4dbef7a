package dev.morula.cli.trace;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.morula.protocol.trace.TraceEvent;
import dev.morula.protocol.trace.TraceEvent.Kind;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private static final long MILLI = 1_000_000;

  private static TraceEvent at(int millis, int pid, Kind kind, String name) {
    return new TraceEvent(kind, millis * MILLI, pid, 1, "main", 7, name);
  }

  private final Timeline timeline =
      Timeline.of(
          List.of(
              at(0, 1, Kind.END, ""),
              at(10, 1, Kind.BEGIN, "Start\"Service\""),
              at(20, 1, Kind.BEGIN, "inner"),
              at(21, 1, Kind.SEND, ""),
              at(22, 2, Kind.RECEIVE, ""),
              at(30, 1, Kind.END, ""),
              at(50, 1, Kind.MILESTONE, "systemReady"),
              at(60, 3, Kind.MILESTONE, "first frame"),
              at(70, 2, Kind.MILESTONE, "first frame")),
          80 * MILLI,
          Map.of(1, "system_server", 2, "home", 3, "bars"));

  @Test
  void thePathLeadsThroughTheProcessThatDrewLast() {
    assertThat(CriticalPath.describe(timeline))
        .map(String::strip)
        .containsExactly(
            "50 ms  system_server: systemReady",
            "40 ms in Start\"Service\"",
            "70 ms  home: first frame");
  }

  @Test
  void theFileHasEachSectionWithItsLengthAndEachCallWithBothEnds() throws IOException {
    var file = new StringWriter();
    TraceFile.write(timeline, file);
    List<JsonObject> events =
        JsonParser.parseString(file.toString())
            .getAsJsonObject()
            .getAsJsonArray("traceEvents")
            .asList()
            .stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertThat(events)
        .filteredOn(event -> event.has("dur"))
        .map(event -> event.get("dur").getAsInt())
        .containsExactly(70_000, 10_000);
    assertThat(events)
        .filteredOn(event -> event.has("id"))
        .map(event -> event.get("ph").getAsString() + event.get("pid"))
        .containsExactly("s1", "f2");
  }
}
