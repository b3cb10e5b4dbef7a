package dev.morula.server.apps.am;

import static java.util.Objects.requireNonNull;

import android.app.ActivityThread;
import android.app.AppOpsManager;
import android.app.ApplicationExitInfo;
import android.app.IApplicationThread;
import android.content.Context;
import android.content.pm.ApplicationInfo;
import android.os.Build;
import android.os.Bundle;
import android.os.FactoryTest;
import android.os.SystemClock;
import android.provider.Settings;
import dev.morula.server.apps.broadcast.BroadcastCalls;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.apps.instrumentation.InstrumentationCalls;
import dev.morula.server.apps.instrumentation.Instrumentations;
import dev.morula.server.apps.intent.PendingIntentCalls;
import dev.morula.server.apps.intent.PendingIntentSender;
import dev.morula.server.apps.intent.PendingIntents;
import dev.morula.server.apps.process.ErrorDialogs;
import dev.morula.server.apps.process.ErrorReports;
import dev.morula.server.apps.process.Exemptions;
import dev.morula.server.apps.process.PersistentApps;
import dev.morula.server.apps.process.ProcessCalls;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.provider.ContentProviders;
import dev.morula.server.apps.provider.ProviderCalls;
import dev.morula.server.apps.service.ServiceCalls;
import dev.morula.server.apps.service.ServiceRequests;
import dev.morula.server.apps.uri.UriGrants;
import dev.morula.server.apps.uri.UriPermissionCalls;
import dev.morula.server.core.Events;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.compat.CompatChanges;
import dev.morula.server.packages.install.PackageInstaller;
import dev.morula.server.packages.locale.AppLocales;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.user.UserCalls;
import dev.morula.server.packages.user.UserRequests;
import dev.morula.server.windows.atm.ActivityTaskManagerService;
import dev.morula.server.windows.atm.TaskCommands;
import dev.morula.server.windows.atm.TaskDump;
import dev.morula.server.windows.config.GlobalConfiguration;
import dev.morula.server.windows.window.WindowManagerService;
import java.io.IOException;
import java.util.function.IntPredicate;

/**
 * Opens the activity manager to apps, once tasks and windows exist: it publishes {@code activity},
 * makes system_server an app's process too, and starts the first apps.
 */
public final class SystemProcessService extends SystemService {
  private final Loop loop;
  private final PackageRegistry registry;
  private final ProcessList processes;
  private final Broadcasts broadcasts;
  private final GlobalConfiguration configuration;
  private final AppLocales locales;
  private final UserRequests users;
  private final ActivityTaskManagerService tasks;
  private final WindowManagerService windows;
  private final ErrorDialogs dialogs;

  public SystemProcessService(SystemContext system) {
    super(system);
    loop = system.loop();
    registry = getLocalService(PackageRegistry.class);
    processes = getLocalService(ProcessList.class);
    broadcasts = getLocalService(Broadcasts.class);
    configuration = getLocalService(GlobalConfiguration.class);
    locales = getLocalService(AppLocales.class);
    users = getLocalService(UserRequests.class);
    tasks = getLocalService(ActivityTaskManagerService.class);
    windows = getLocalService(WindowManagerService.class);
    dialogs = new ErrorDialogs(system.context(), loop, processes);
  }

  @Override
  public void onStart() {
    ServiceRequests services = getLocalService(ServiceRequests.class);
    ContentProviders providers = getLocalService(ContentProviders.class);
    UriGrants uriGrants = getLocalService(UriGrants.class);
    PackageEvents packageEvents = getLocalService(PackageEvents.class);
    var pendingIntents = new PendingIntents();
    processes.addListener(pendingIntents);
    processes.addListener(dialogs);
    tasks.addTaskRemovalListener(services::taskRemoved);
    publishBinderService(
        Context.ACTIVITY_SERVICE,
        new ActivityManagerFacade(
            new ProcessCalls(loop, registry, processes, getLocalService(ErrorReports.class)),
            new PackageCalls(
                loop, registry, getLocalService(PackageInstaller.class), packageEvents),
            new ServiceCalls(services),
            new BroadcastCalls(
                loop, registry, processes, broadcasts, getLocalService(AppOps.class)),
            new ProviderCalls(loop, registry, processes, providers, uriGrants),
            new UriPermissionCalls(registry, uriGrants),
            new PendingIntentCalls(
                registry,
                new PendingIntentSender(
                    loop, registry, processes, pendingIntents, broadcasts, services, tasks)),
            new InstrumentationCalls(
                loop, registry, processes, getLocalService(Instrumentations.class)),
            new UserCalls(registry, users),
            new DeviceCalls(registry, configuration, tasks::hasStartFilter)));
    publishShellCommand(
        "activity",
        new ActivityShellCommand(
            registry,
            configuration,
            getLocalService(TaskCommands.class),
            new ProcessCommands(
                loop,
                registry,
                processes,
                packageEvents,
                getLocalService(CompatChanges.class),
                getLocalService(ScreenCompatibility.class)),
            new ServiceCommands(registry, services),
            new BroadcastCommands(loop, registry, broadcasts),
            new ToolCommands(loop, processes, packageEvents, system.folder())));
    publishDump(
        "activity",
        new ActivityDump(
            loop,
            processes,
            getLocalService(TaskDump.class),
            services,
            broadcasts,
            providers,
            pendingIntents));
    setSystemProcess();
    installSystemProviders(getLocalService(CoreSettings.class));
    addExemptions(getLocalService(AppOps.class));
  }

  private void addExemptions(AppOps appOps) {
    Exemptions exemptions = processes.exemptions();
    IntPredicate overlays = uid -> appOps.allows(AppOpsManager.OP_SYSTEM_ALERT_WINDOW, uid);
    exemptions.addActivityRule(overlays);
    exemptions.addActivityRule(
        uid ->
            exemptions.isTrampoline(uid)
                && !registry.snapshot().targetsAtLeast(uid, Build.VERSION_CODES.S));
    exemptions.addForegroundServiceRule(
        uid ->
            overlays.test(uid)
                && (windows.showsOverlay(uid)
                    || !registry
                        .snapshot()
                        .targetsAtLeast(uid, Build.VERSION_CODES.VANILLA_ICE_CREAM)));
    exemptions.setHiddenApiPolicy(
        () -> {
          int policy =
              Settings.Global.getInt(
                  system.context().getContentResolver(),
                  Settings.Global.HIDDEN_API_POLICY,
                  ApplicationInfo.HIDDEN_API_ENFORCEMENT_DEFAULT);
          return policy == ApplicationInfo.HIDDEN_API_ENFORCEMENT_DISABLED
              || policy == ApplicationInfo.HIDDEN_API_ENFORCEMENT_JUST_WARN;
        });
  }

  /** Makes system_server the process of the {@code android} package. Waits for the package scan. */
  private void setSystemProcess() {
    ActivityThread thread = ActivityThread.currentActivityThread();
    ApplicationInfo platform =
        requireNonNull(registry.snapshot().applicationInfo(Packages.PLATFORM, 0));
    thread.installSystemApplicationInfo(platform, getClass().getClassLoader());
    IApplicationThread self = thread.getApplicationThread();
    loop.run(() -> processes.addSystemServer(platform, android.os.Process.myPid(), self));
  }

  /** Runs the providers that live in system_server. Settings can be read from here on. */
  private void installSystemProviders(CoreSettings coreSettings) {
    ActivityThread.currentActivityThread()
        .installSystemProviders(
            registry.snapshot().providersOf("system", android.os.Process.SYSTEM_UID));
    coreSettings.observe(
        () ->
            loop.post(
                () -> {
                  Bundle settings = coreSettings.read();
                  processes
                      .all()
                      .forEach(
                          process ->
                              processes.send(process, thread -> thread.setCoreSettings(settings)));
                }));
  }

  /**
   * Starts the persistent apps and Home. {@code onHomeIdle} runs on the loop, once, when Home is
   * drawn and idle.
   */
  public void systemReady(Runnable onHomeIdle) throws IOException {
    Events.log().write("boot_progress_ams_ready", SystemClock.uptimeMillis());
    loop.run(this::followConfiguration);
    users.systemReady();
    loop.run(
        () -> {
          processes.all().stream()
              .filter(process -> !process.isPersistent())
              .forEach(
                  process ->
                      processes.kill(
                          process, ApplicationExitInfo.REASON_OTHER, "system update done"));
          var persistentApps = new PersistentApps(loop, processes);
          processes.addListener(persistentApps);
          if (FactoryTest.getMode() != FactoryTest.FACTORY_TEST_LOW_LEVEL) {
            registry.snapshot().persistentApps().forEach(persistentApps::start);
          } else if (!tasks.hasFactoryTest()) {
            dialogs.factoryTestFailed();
          }
        });
    tasks.startHome(onHomeIdle);
  }

  /** An app must hear of a configuration in its process first, and then in its activities. */
  private void followConfiguration() {
    var apps = new ProcessConfigurations(configuration, locales, processes, broadcasts);
    configuration.addListener(
        next -> {
          apps.changed(next);
          tasks.configurationChanged();
        });
    locales.addListener(
        packageName ->
            loop.post(
                () -> {
                  apps.localesChanged(packageName);
                  tasks.configurationChanged();
                }));
  }

  /** Tells apps that the boot is complete. */
  public void sendBootCompleted() {
    users.finishBooting();
  }
}
