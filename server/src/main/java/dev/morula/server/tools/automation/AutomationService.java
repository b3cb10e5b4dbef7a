package dev.morula.server.tools.automation;

import dev.morula.protocol.Inquiry;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.apps.process.ErrorReports;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.core.UnsupportedCounts;
import dev.morula.server.hardware.battery.Battery;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.services.alarm.ClockBroadcasts;
import dev.morula.server.services.clipboard.Clipboard;
import dev.morula.server.services.job.RunningJobs;
import dev.morula.server.windows.accessibility.AccessibilityServices;
import dev.morula.server.windows.atm.ActivityTaskManagerService;
import dev.morula.server.windows.atm.TaskDump;
import dev.morula.server.windows.config.GlobalConfiguration;
import dev.morula.server.windows.display.Displays;
import dev.morula.server.windows.input.InputDispatchers;
import dev.morula.server.windows.input.InputInjector;
import dev.morula.server.windows.input.TextInput;
import dev.morula.server.windows.window.WindowManagerService;

/** Publishes the test tools' commands. */
public final class AutomationService extends SystemService {
  public AutomationService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    Loop loop = system.loop();
    ProcessList processes = getLocalService(ProcessList.class);
    Displays displays = getLocalService(Displays.class);
    WindowManagerService windows = getLocalService(WindowManagerService.class);
    var idle = new IdleWait(loop, processes, getLocalService(InputDispatchers.class));
    publishShellCommand(
        "uiautomator",
        new UiAutomatorCommand(
            system.folder(), idle, getLocalService(AccessibilityServices.class), displays));

    var watch = new MonkeyWatch();
    processes.addListener(watch);
    var target =
        new Monkey.Target(
            system.context(),
            getLocalService(PackageRegistry.class),
            displays,
            windows,
            getLocalService(InputInjector.class),
            getLocalService(ActivityTaskManagerService.class));
    publishShellCommand(
        "monkey",
        line ->
            new Monkey(target, MonkeyOptions.parse(line), watch, idle, line.getOutPrintWriter())
                .run());

    var travel =
        new TimeTravel(
            loop,
            idle,
            getLocalService(ClockBroadcasts.class),
            getLocalService(Broadcasts.class),
            getLocalService(RunningJobs.class));
    publishShellCommand("clock", new ClockCommand(travel));

    var overview =
        new OverviewDump(
            loop,
            getLocalService(GlobalConfiguration.class),
            displays,
            getLocalService(TaskDump.class),
            processes,
            windows,
            getLocalService(ErrorReports.class));
    publishDump("overview", overview);
    publishInquiry(Inquiry.OVERVIEW, _ -> overview.take());
    publishShellCommand(
        "viewer",
        new ViewerCommand(
            system,
            getLocalService(GlobalConfiguration.class),
            getLocalService(PackageRegistry.class),
            getLocalService(Battery.class),
            getLocalService(Clipboard.class),
            getLocalService(ErrorReports.class),
            getLocalService(UnsupportedCounts.class),
            new ViewTrees(getLocalService(AccessibilityServices.class), displays, idle)));

    var sights =
        new Sights(
            loop,
            overview,
            new AppRest(idle, travel, overview),
            windows,
            getLocalService(AccessibilityServices.class),
            getLocalService(TextInput.class));
    publishInquiry(Inquiry.REST, sights::rest);
    publishInquiry(Inquiry.SIGHT, sights::take);
    publishInquiry(Inquiry.ACTION, sights::perform);
  }
}
