package dev.morula.server.boot;

import android.app.ActivityThread;
import android.content.Context;
import android.content.pm.SystemFeaturesCache;
import android.os.Handler;
import android.os.Looper;
import android.os.SystemClock;
import android.os.SystemProperties;
import android.util.Slog;
import com.android.internal.os.ApplicationSharedMemory;
import dev.morula.protocol.CommandServer;
import dev.morula.runtime.sys.ThisProcess;
import dev.morula.runtime.sys.Tracing;
import dev.morula.server.apps.am.ActivityManagerService;
import dev.morula.server.apps.am.SystemProcessService;
import dev.morula.server.apps.provider.ContentService;
import dev.morula.server.apps.uri.UriGrantsManagerService;
import dev.morula.server.core.Commands;
import dev.morula.server.core.Events;
import dev.morula.server.core.Faults;
import dev.morula.server.core.HandlerLoop;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.core.SystemServiceManager;
import dev.morula.server.hardware.battery.BatteryService;
import dev.morula.server.hardware.power.PowerManagerService;
import dev.morula.server.packages.appops.AppOpsService;
import dev.morula.server.packages.compat.PlatformCompatService;
import dev.morula.server.packages.locale.LocaleManagerService;
import dev.morula.server.packages.parsing.SystemFeatures;
import dev.morula.server.packages.pm.PackageManagerService;
import dev.morula.server.packages.user.UserManagerService;
import dev.morula.server.tools.dropbox.DropBoxManagerService;
import dev.morula.server.tools.rescue.RescuePartyService;
import dev.morula.server.tools.stats.AccountingService;
import dev.morula.server.tools.watchdog.WatchdogService;
import dev.morula.server.windows.atm.ActivityTaskManagerService;
import dev.morula.server.windows.config.ConfigurationService;
import dev.morula.server.windows.display.DisplayManagerService;
import dev.morula.server.windows.input.InputManagerService;
import dev.morula.server.windows.inputmethod.InputMethodManagerService;
import dev.morula.server.windows.keyguard.LockSettingsService;
import dev.morula.server.windows.policy.KeyPolicy;
import dev.morula.server.windows.statusbar.StatusBarManagerService;
import dev.morula.server.windows.surface.SurfaceFlinger;
import dev.morula.server.windows.vr.VrManagerService;
import dev.morula.server.windows.window.WindowManagerService;
import java.io.IOException;

/** The main class of system_server. */
public final class SystemServer {
  private static final String TAG = "SystemServer";

  private final Events events = Events.log();
  private final SystemContext system;
  private final SystemServiceManager services;

  private SystemServer() {
    Slog.i(TAG, "Entered the Android system server!");
    events.write("boot_progress_system_run", SystemClock.uptimeMillis());
    Looper.prepareMainLooper();
    ApplicationSharedMemory memory = ApplicationSharedMemory.create();
    var features = new SystemFeaturesCache(SystemFeatures.infos());
    memory.writeSystemFeaturesCache(features.getSdkFeatureVersions());
    ApplicationSharedMemory.setInstance(memory);
    SystemFeaturesCache.setInstance(features);
    var faults = new Faults();
    system =
        new SystemContext(
            createSystemContext(),
            new HandlerLoop("android.system", faults::report),
            new LocalServices(faults),
            new Commands(),
            ThisProcess.folder(),
            ThisProcess.image(),
            ThisProcess.init());
    services = new SystemServiceManager(system);
  }

  public static void main(String[] arguments) throws IOException {
    Tracing.begin("InitBeforeStartServices");
    var server = new SystemServer();
    Tracing.end();
    server.startBootstrapServices();
    server.startOtherServices(server.startCoreServices());
    Looper.loop();
    throw new IllegalStateException("Main thread loop unexpectedly exited");
  }

  private static Context createSystemContext() {
    ActivityThread.initializeMainlineModules();
    Context context = ActivityThread.systemMain().getSystemContext();
    context.setTheme(com.android.internal.R.style.Theme_DeviceDefault_System);
    return context;
  }

  /** Packages, processes and the hardware. A service can use only those that start before it. */
  private void startBootstrapServices() {
    Slog.i(TAG, "startBootstrapServices");
    services.startService(UnsupportedService.class, UnsupportedService::new);
    services.startService(PackageManagerService.class, PackageManagerService::new);
    services.startService(PlatformCompatService.class, PlatformCompatService::new);
    services.startService(ConfigurationService.class, ConfigurationService::new);
    services.startService(DropBoxManagerService.class, DropBoxManagerService::new);
    services.startService(WatchdogService.class, WatchdogService::new);
    services.startService(UriGrantsManagerService.class, UriGrantsManagerService::new);
    services.startService(LocaleManagerService.class, LocaleManagerService::new);
    services.startService(ActivityManagerService.class, ActivityManagerService::new);
    services.startService(BatteryService.class, BatteryService::new);
    services.startService(DisplayManagerService.class, DisplayManagerService::new);
    services.startService(PowerManagerService.class, PowerManagerService::new);
    services.startService(SurfaceFlinger.class, SurfaceFlinger::new);
    services.startService(StatusBarManagerService.class, StatusBarManagerService::new);
    services.startService(VrManagerService.class, VrManagerService::new);
    services.startService(AppOpsService.class, AppOpsService::new);
    services.startService(UserManagerService.class, UserManagerService::new);
    services.startService(LockSettingsService.class, LockSettingsService::new);
    services.startBootPhase(SystemService.PHASE_WAIT_FOR_DEFAULT_DISPLAY);
  }

  /** Windows and tasks, and with them all that an app needs to run. */
  private SystemProcessService startCoreServices() {
    Slog.i(TAG, "startCoreServices");
    services.startService(ContentService.class, ContentService::new);
    services.startService(InputManagerService.class, InputManagerService::new);
    services.startService(WindowManagerService.class, WindowManagerService::new);
    services.startService(InputMethodManagerService.class, InputMethodManagerService::new);
    services.startService(ActivityTaskManagerService.class, ActivityTaskManagerService::new);
    services.startService(KeyPolicy.class, KeyPolicy::new);
    return services.startService(SystemProcessService.class, SystemProcessService::new);
  }

  private void startOtherServices(SystemProcessService activityManager) throws IOException {
    Slog.i(TAG, "startOtherServices");
    services.startOptionalService(RescuePartyService.class, RescuePartyService::new);
    services.startService(AccountingService.class, AccountingService::new);
    services.startBootPhase(SystemService.PHASE_WAIT_FOR_SENSOR_SERVICE);
    OtherServices.start(services);
    services.startBootPhase(SystemService.PHASE_LOCK_SETTINGS_READY);
    services.startBootPhase(SystemService.PHASE_SYSTEM_SERVICES_READY);
    services.startBootPhase(SystemService.PHASE_DEVICE_SPECIFIC_SERVICES_READY);
    CommandServer.start(ThisProcess.run(), system.commands());
    services.startBootPhase(SystemService.PHASE_ACTIVITY_MANAGER_READY);
    services.startBootPhase(SystemService.PHASE_THIRD_PARTY_APPS_CAN_START);
    Tracing.milestone("systemReady");
    var main = new Handler(Looper.getMainLooper());
    activityManager.systemReady(() -> main.post(() -> finishBooting(activityManager)));
  }

  private void finishBooting(SystemProcessService activityManager) {
    events.write("boot_progress_enable_screen", SystemClock.uptimeMillis());
    services.startBootPhase(SystemService.PHASE_BOOT_COMPLETED);
    Slog.i(TAG, "Boot completed");
    Tracing.milestone("boot completed");
    // Scripts that wait for an emulator watch any of these.
    SystemProperties.set("init.svc.bootanim", "stopped");
    SystemProperties.set("dev.bootcomplete", "1");
    SystemProperties.set("sys.boot_completed", "1");
    activityManager.sendBootCompleted();
  }
}
