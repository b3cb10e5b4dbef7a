package dev.morula.server.automation;

import dev.morula.server.config.GlobalConfiguration;
import dev.morula.server.core.Dump;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.SystemContext;
import dev.morula.server.display.Displays;
import dev.morula.server.display.LogicalDisplay;
import dev.morula.server.process.Importance;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.ProcessRecord;
import dev.morula.server.task.TaskDump;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.json.JSONObject;

/**
 * {@code dumpsys overview}: the displays, tasks and processes as JSON, for the viewer and the API.
 */
record OverviewDump(SystemContext system) implements Dump {
  @Override
  public void dump(PrintWriter out, List<String> args) {
    out.println(new JSONObject(system.loop().call(this::overview)));
  }

  private Map<String, Object> overview() {
    LocalServices services = system.localServices();
    ProcessList processes = services.get(ProcessList.class);
    return new TreeMap<>(
        Map.of(
            "night", services.get(GlobalConfiguration.class).get().isNightModeActive(),
            "displays",
                services.get(Displays.class).all().stream().map(OverviewDump::describe).toList(),
            "tasks", services.get(TaskDump.class).overview(),
            "processes",
                processes.all().stream()
                    .map(process -> describe(process, processes.importanceOf(process)))
                    .toList()));
  }

  private static Map<String, Object> describe(LogicalDisplay display) {
    return Map.of(
        "id",
        display.id(),
        "width",
        display.bounds().width(),
        "height",
        display.bounds().height(),
        "rotation",
        display.rotation());
  }

  private static Map<String, Object> describe(ProcessRecord process, Importance importance) {
    return Map.of(
        "pid",
        process.pid(),
        "name",
        process.name(),
        "importance",
        importance.name().toLowerCase(Locale.ROOT).replace('_', ' '),
        "adj",
        importance.oomAdj());
  }
}
