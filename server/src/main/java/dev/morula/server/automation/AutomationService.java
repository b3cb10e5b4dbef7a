package dev.morula.server.automation;

import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.input.InputDispatchers;
import dev.morula.server.process.ProcessList;

/** Publishes the test tools' commands. */
public final class AutomationService extends SystemService {
  public AutomationService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    ProcessList processes = getLocalService(ProcessList.class);
    var idle = new IdleWait(system.loop(), processes, getLocalService(InputDispatchers.class));
    var monkeyWatch = new MonkeyWatch();
    system.loop().run(() -> processes.addListener(monkeyWatch));
    publishShellCommand("uiautomator", new UiAutomatorCommand(system, idle));
    publishShellCommand(
        "monkey",
        line ->
            new Monkey(
                    system, MonkeyOptions.parse(line), monkeyWatch, idle, line.getOutPrintWriter())
                .run());
    publishShellCommand("clock", new ClockCommand(new TimeTravel(system, idle)));
    publishDump("overview", new OverviewDump(system));
  }
}
