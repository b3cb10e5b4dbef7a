package dev.morula.server.am;

import static java.util.Objects.requireNonNull;

import android.app.ActivityThread;
import android.app.ApplicationExitInfo;
import android.app.IApplicationThread;
import android.app.servertransaction.ClientTransaction;
import android.app.servertransaction.ConfigurationChangeItem;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.res.Configuration;
import android.os.Bundle;
import android.os.FactoryTest;
import android.os.LocaleList;
import android.os.SystemClock;
import android.os.UserHandle;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.config.GlobalConfiguration;
import dev.morula.server.core.Events;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.Loop;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.dropbox.DropBox;
import dev.morula.server.firewall.IntentFirewall;
import dev.morula.server.instrumentation.InstrumentCommand;
import dev.morula.server.instrumentation.Instrumentations;
import dev.morula.server.intent.PendingIntents;
import dev.morula.server.locale.AppLocales;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.pm.Packages;
import dev.morula.server.process.HostMemory;
import dev.morula.server.process.OomAdjuster;
import dev.morula.server.process.PersistentApps;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.ProcessRecord;
import dev.morula.server.process.Zygote;
import dev.morula.server.provider.ContentProviders;
import dev.morula.server.service.ServiceRequests;
import dev.morula.server.task.ActivityTaskManagerService;
import dev.morula.server.uri.UriGrants;
import dev.morula.server.user.UserRequests;
import java.io.IOException;
import java.util.HashMap;

/** Builds processes, services, providers and broadcasts, and takes them through the boot. */
public final class ActivityManagerService extends SystemService {
  private final Loop loop;
  private final PackageRegistry registry;
  private final CoreSettings coreSettings;
  private final ScreenCompatibility screenCompatibility;
  private final ProcessList processes;
  private final ContentProviders providers;
  private final Broadcasts broadcasts;
  private final ErrorDialogs dialogs;
  private LocaleList announcedLocales = LocaleList.getEmptyLocaleList();

  public ActivityManagerService(SystemContext system) {
    super(system);
    loop = system.loop();
    registry = getLocalService(PackageRegistry.class);
    coreSettings = new CoreSettings(system.context().getContentResolver());
    screenCompatibility =
        new ScreenCompatibility(
            new StateFile(system.folder(), "screen_compat"),
            getLocalService(GlobalConfiguration.class));
    processes =
        new ProcessList(
            loop,
            Zygote.of(system.init()),
            new ApplicationBinding(system, coreSettings, screenCompatibility),
            Events.log());
    dialogs = new ErrorDialogs(system.context(), loop, processes);
    processes.addListener(dialogs);
    providers = new ContentProviders(loop, processes);
    processes.addListener(providers);
    var firewall =
        new IntentFirewall(system.folder().data().resolve("system/ifw"), registry, Events.log());
    publishLocalService(IntentFirewall.class, firewall);
    broadcasts = new Broadcasts(loop, processes, registry, firewall);
  }

  @Override
  public void onStart() {
    LocalServices local = system.localServices();
    var parts =
        new ActivityManagerParts(
            loop,
            local,
            registry,
            processes,
            providers,
            broadcasts,
            new ServiceRequests(loop, processes, local),
            new PendingIntents(),
            getLocalService(UriGrants.class),
            new ErrorReports(
                getLocalService(DropBox.class), system.folder().tombstones(), new HashMap<>()),
            screenCompatibility);
    var instrumentations =
        new Instrumentations(
            processes,
            registry,
            (app, reason) ->
                parts
                    .packageEvents()
                    .forceStop(app.packageName, UserHandle.getUserId(app.uid), reason));
    processes.addListener(instrumentations);
    publishLocalService(Instrumentations.class, instrumentations);
    processes.addListener(parts.pendingIntents());
    processes.addListener(parts.errorReports());
    processes.addListener(new OomAdjuster(loop, processes, new HostMemory()));
    getLocalService(AppLocales.class)
        .addListener(packageName -> loop.post(() -> localesChanged(packageName)));
    registry.addListener(change -> loop.run(() -> parts.packageEvents().changed(change)));
    system.init().watchExits((pid, status) -> loop.post(() -> processes.exited(pid, status)));
    publishLocalService(ProcessList.class, processes);
    publishLocalService(Broadcasts.class, broadcasts);
    publishLocalService(ServiceRequests.class, parts.services());
    publishBinderService(Context.ACTIVITY_SERVICE, new ActivityManagerFacade(parts));
    var tools = new ToolCommands(parts, system.folder());
    publishShellCommand(
        "activity",
        line ->
            "instrument".equals(line.peekNextArg())
                ? new InstrumentCommand(system).run(line)
                : new ActivityShellCommand(parts, tools).run(line));
    publishDump("activity", new ActivityDump(parts));
  }

  /** Makes system_server the process of the {@code android} package. Waits for the package scan. */
  public void setSystemProcess() {
    ActivityThread thread = ActivityThread.currentActivityThread();
    ApplicationInfo platform =
        requireNonNull(registry.snapshot().applicationInfo(Packages.PLATFORM, 0));
    thread.installSystemApplicationInfo(platform, getClass().getClassLoader());
    IApplicationThread self = thread.getApplicationThread();
    loop.run(() -> processes.addSystemServer(platform, android.os.Process.myPid(), self));
  }

  /** Runs the providers that live in system_server. Settings can be read from here on. */
  public void installSystemProviders() {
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
    loop.run(
        () -> announcedLocales = getLocalService(GlobalConfiguration.class).get().getLocales());
    getLocalService(GlobalConfiguration.class).addListener(this::configurationChanged);
    ActivityTaskManagerService tasks = getLocalService(ActivityTaskManagerService.class);
    tasks.addTaskRemovalListener(getLocalService(ServiceRequests.class)::taskRemoved);
    getLocalService(UserRequests.class).systemReady();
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

  /** Tells apps that the boot is complete. */
  public void sendBootCompleted() {
    getLocalService(UserRequests.class).finishBooting();
  }

  private void localesChanged(String packageName) {
    Configuration configuration = getLocalService(GlobalConfiguration.class).get();
    // The device's sequence number has not moved, so the process would drop it as stale.
    configuration.seq = 0;
    processes.all().stream()
        .filter(process -> process.info().packageName.equals(packageName))
        .forEach(process -> sendConfiguration(process, configuration));
  }

  private void sendConfiguration(ProcessRecord process, Configuration device) {
    Configuration own =
        getLocalService(AppLocales.class).applyTo(process.info().packageName, device);
    processes.send(
        process,
        thread -> {
          var transaction = new ClientTransaction(thread);
          transaction.addTransactionItem(
              new ConfigurationChangeItem(own, Context.DEVICE_ID_DEFAULT));
          thread.scheduleTransaction(transaction);
        });
  }

  private void configurationChanged(Configuration configuration) {
    if (!configuration.getLocales().equals(announcedLocales)) {
      announcedLocales = configuration.getLocales();
      broadcasts.send(
          Broadcast.fromSystem(
              new Intent(Intent.ACTION_LOCALE_CHANGED).addFlags(Intent.FLAG_RECEIVER_FOREGROUND)));
    }
    processes.all().forEach(process -> sendConfiguration(process, configuration));
    broadcasts.send(
        Broadcast.fromSystem(
            new Intent(Intent.ACTION_CONFIGURATION_CHANGED)
                .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY | Intent.FLAG_RECEIVER_FOREGROUND)));
  }
}
