package dev.morula.server.tools.automation;

import dev.morula.protocol.Overview;
import dev.morula.server.apps.process.ErrorReports;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Dump;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.atm.TaskDump;
import dev.morula.server.windows.config.GlobalConfiguration;
import dev.morula.server.windows.display.Displays;
import dev.morula.server.windows.display.LogicalDisplay;
import dev.morula.server.windows.window.ScreenWindow;
import dev.morula.server.windows.window.WindowManagerService;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** The device's {@link Overview}. {@code dumpsys overview} prints the same as JSON. */
record OverviewDump(
    Loop loop,
    GlobalConfiguration configuration,
    Displays displays,
    TaskDump tasks,
    ProcessList processes,
    WindowManagerService windows,
    ErrorReports errors)
    implements Dump {
  @Override
  public void dump(PrintWriter out, List<String> args) {
    out.println(RecordJson.of(take()));
  }

  Overview take() {
    return loop.call(
        () ->
            new Overview(
                configuration.get().isNightModeActive(),
                displays.all().stream().map(OverviewDump::describe).toList(),
                tasks.overview(),
                processes.all().stream().map(this::describe).toList(),
                windows.screenWindows().stream()
                    .filter(ScreenWindow::focused)
                    .mapToInt(ScreenWindow::type)
                    .findFirst()
                    .orElse(0),
                errors.crashes()));
  }

  private static Overview.Display describe(LogicalDisplay display) {
    return new Overview.Display(
        display.id(), display.bounds().width(), display.bounds().height(), display.rotation());
  }

  private Overview.AppProcess describe(ProcessRecord process) {
    Importance importance = processes.importanceOf(process);
    return new Overview.AppProcess(
        process.pid(),
        process.name(),
        importance.name().toLowerCase(Locale.ROOT).replace('_', ' '),
        importance.oomAdj());
  }
}
