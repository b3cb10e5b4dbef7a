package dev.morula.server.apps.am;

import android.content.ContentResolver;
import android.os.UserHandle;
import android.provider.Settings;
import dev.morula.runtime.binder.SlowCalls;
import dev.morula.runtime.rpc.Endpoint;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.apps.firewall.IntentFirewall;
import dev.morula.server.apps.instrumentation.Instrumentations;
import dev.morula.server.apps.instrumentation.Run;
import dev.morula.server.apps.process.ErrorReports;
import dev.morula.server.apps.process.Freezer;
import dev.morula.server.apps.process.HostMemory;
import dev.morula.server.apps.process.OomAdjuster;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.process.ZygoteProcess;
import dev.morula.server.apps.provider.ContentProviders;
import dev.morula.server.apps.service.ServiceRequests;
import dev.morula.server.apps.uri.UriGrants;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Events;
import dev.morula.server.core.Loop;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.compat.CompatChanges;
import dev.morula.server.packages.locale.AppLocales;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.tools.dropbox.DropBox;
import dev.morula.server.windows.config.GlobalConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Builds the process list, and what lives in processes apart from activities: providers,
 * broadcasts, services and instrumentation. {@link SystemProcessService} opens them to apps.
 */
public final class ActivityManagerService extends SystemService {
  private final Loop loop;
  private final PackageRegistry registry;
  private final CoreSettings coreSettings;
  private final ScreenCompatibility screenCompatibility;
  private final ZygoteProcess zygote;
  private final ProcessList processes;
  private final IntentFirewall firewall;
  private final Broadcasts broadcasts;
  private final PackageEvents packageEvents;
  private final Instrumentations instrumentations;

  public ActivityManagerService(SystemContext system) {
    super(system);
    loop = system.loop();
    registry = getLocalService(PackageRegistry.class);
    GlobalConfiguration configuration = getLocalService(GlobalConfiguration.class);
    coreSettings = new CoreSettings(system.context().getContentResolver());
    screenCompatibility =
        new ScreenCompatibility(new StateFile(system.folder(), "screen_compat"), configuration);
    zygote = new ZygoteProcess(loop, system.init());
    var binding =
        new ApplicationBinding(
            registry,
            configuration,
            getLocalService(AppLocales.class),
            getLocalService(CompatChanges.class),
            this::runOf,
            coreSettings,
            screenCompatibility);
    processes = new ProcessList(loop, zygote, binding, Events.log());
    firewall =
        new IntentFirewall(system.folder().data().resolve("system/ifw"), registry, Events.log());
    broadcasts = new Broadcasts(loop, processes, registry, firewall);
    packageEvents = new PackageEvents(processes, broadcasts, registry);
    instrumentations =
        new Instrumentations(
            processes,
            registry,
            (app, reason) ->
                packageEvents.forceStop(app.packageName, UserHandle.getUserId(app.uid), reason));
  }

  @Override
  public void onStart() {
    var providers = new ContentProviders(loop, processes);
    var services =
        new ServiceRequests(loop, processes, registry, getLocalService(UriGrants.class), firewall);
    var errorReports = new ErrorReports(getLocalService(DropBox.class), system.folder());
    processes.addListener(providers);
    processes.addListener(instrumentations);
    processes.addListener(errorReports);
    processes.addListener(new OomAdjuster(loop, processes, new HostMemory()));
    publishFreezer();
    registry.addListener(change -> loop.run(() -> packageEvents.changed(change)));
    zygote.watchExits(processes::exited);
    publishLocalService(ProcessList.class, processes);
    publishLocalService(ContentProviders.class, providers);
    publishLocalService(Broadcasts.class, broadcasts);
    publishLocalService(ServiceRequests.class, services);
    publishLocalService(Instrumentations.class, instrumentations);
    publishLocalService(IntentFirewall.class, firewall);
    publishLocalService(ErrorReports.class, errorReports);
    publishLocalService(PackageEvents.class, packageEvents);
    publishLocalService(CoreSettings.class, coreSettings);
    publishLocalService(ScreenCompatibility.class, screenCompatibility);
  }

  private void publishFreezer() {
    ContentResolver settings = system.context().getContentResolver();
    var freezer =
        new Freezer(
            loop,
            processes,
            zygote,
            () ->
                !"disabled"
                    .equals(
                        Settings.Global.getString(
                            settings, Settings.Global.CACHED_APPS_FREEZER_ENABLED)));
    processes.addListener(freezer);
    publishBinderService(
        SlowCalls.SERVICE,
        new Endpoint()
            .on(
                SlowCalls.AWAITED,
                pid -> {
                  Caller caller = Caller.current();
                  loop.post(() -> freezer.awaited(pid, caller));
                }));
  }

  private @Nullable Run runOf(ProcessRecord process) {
    return instrumentations.of(process);
  }
}
