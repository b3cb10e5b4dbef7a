package dev.morula.server.tools.runner;

import dev.morula.server.apps.instrumentation.Instrumentations;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.accessibility.AccessibilityServices;
import dev.morula.server.windows.atm.ActivityTaskManagerService;
import dev.morula.server.windows.atm.TaskDump;
import dev.morula.server.windows.display.Displays;
import dev.morula.server.windows.input.InputInjector;
import dev.morula.server.windows.surface.SurfaceFlinger;
import dev.morula.server.windows.window.WindowManagerService;

/** Publishes {@code am instrument}. */
public final class RunnerService extends SystemService {
  public RunnerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    Loop loop = system.loop();
    PackageRegistry registry = getLocalService(PackageRegistry.class);
    WindowManagerService windows = getLocalService(WindowManagerService.class);
    Instrumentations runs = getLocalService(Instrumentations.class);
    var witnesses =
        new Evidence.Witnesses(
            loop,
            registry,
            runs,
            windows,
            getLocalService(ActivityTaskManagerService.class),
            getLocalService(TaskDump.class),
            getLocalService(SurfaceFlinger.class));
    AccessibilityServices accessibility = getLocalService(AccessibilityServices.class);
    InputInjector injector = getLocalService(InputInjector.class);
    Displays displays = getLocalService(Displays.class);
    publishShellCommand(
        "activity instrument",
        line ->
            new InstrumentCommand(
                    loop,
                    system.folder(),
                    registry,
                    windows,
                    runs,
                    (folder, withVideos) -> new Evidence(witnesses, folder, withVideos),
                    uid ->
                        new UiAutomationFacade(
                            loop, registry, accessibility, injector, displays, windows, uid))
                .run(line));
  }
}
