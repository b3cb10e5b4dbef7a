package dev.morula.server.boot;

import dev.morula.server.absent.AbsentHardwareService;
import dev.morula.server.absent.AbsentProvidersService;
import dev.morula.server.absent.BiometricService;
import dev.morula.server.accessibility.AccessibilityManagerService;
import dev.morula.server.accounts.AccountManagerService;
import dev.morula.server.alarm.AlarmManagerService;
import dev.morula.server.appwidget.AppWidgetService;
import dev.morula.server.audio.AudioService;
import dev.morula.server.automation.AutomationService;
import dev.morula.server.clipboard.ClipboardService;
import dev.morula.server.config.UiModeManagerService;
import dev.morula.server.connectivity.ConnectivityService;
import dev.morula.server.connectivity.WifiService;
import dev.morula.server.core.SystemServiceManager;
import dev.morula.server.devicepolicy.DevicePolicyService;
import dev.morula.server.idle.DeviceIdleService;
import dev.morula.server.inputmethod.TextServicesManagerService;
import dev.morula.server.job.JobSchedulerService;
import dev.morula.server.locale.AppLocales;
import dev.morula.server.location.LocationManagerService;
import dev.morula.server.media.MediaRouterService;
import dev.morula.server.media.MediaSessionService;
import dev.morula.server.notification.NotificationManagerService;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.power.Wakefulness;
import dev.morula.server.role.RoleManagerService;
import dev.morula.server.search.SearchManagerService;
import dev.morula.server.sensor.SensorService;
import dev.morula.server.shortcut.ShortcutService;
import dev.morula.server.speech.SpeechService;
import dev.morula.server.storage.StorageManagerService;
import dev.morula.server.sync.SyncManagerService;
import dev.morula.server.telephony.TelephonyRegistryService;
import dev.morula.server.telephony.TelephonyService;
import dev.morula.server.usage.UsageStatsService;
import dev.morula.server.vibrator.VibratorManagerService;
import dev.morula.server.wallpaper.WallpaperManagerService;
import dev.morula.server.webview.WebViewUpdateService;

/** The services that a device can boot without. */
final class OtherServices {
  private OtherServices() {}

  static void start(SystemServiceManager services) {
    services.startOptionalService(
        TextServicesManagerService.class, TextServicesManagerService::new);
    services.startOptionalService(WallpaperManagerService.class, WallpaperManagerService::new);
    services.startOptionalService(SearchManagerService.class, SearchManagerService::new);
    services.startOptionalService(
        AccessibilityManagerService.class, AccessibilityManagerService::new);
    services.startOptionalService(AutomationService.class, AutomationService::new);
    services.startOptionalService(
        UiModeManagerService.class,
        system ->
            new UiModeManagerService(
                system,
                (uid, night) ->
                    system
                        .localServices()
                        .get(PackageRegistry.class)
                        .snapshot()
                        .namesForUid(uid)
                        .forEach(
                            name ->
                                system
                                    .localServices()
                                    .get(AppLocales.class)
                                    .set(name, AppLocales.Choice.NIGHT_MODE, night))));
    services.startOptionalService(StorageManagerService.class, StorageManagerService::new);
    services.startOptionalService(
        DeviceIdleService.class,
        system -> {
          Wakefulness screen = system.localServices().get(Wakefulness.class);
          return new DeviceIdleService(system, screen::isAwake, screen::addListener);
        });
    services.startOptionalService(AlarmManagerService.class, AlarmManagerService::new);
    services.startOptionalService(
        NotificationManagerService.class, NotificationManagerService::new);
    services.startOptionalService(ClipboardService.class, ClipboardService::new);
    services.startOptionalService(ConnectivityService.class, ConnectivityService::new);
    services.startOptionalService(JobSchedulerService.class, JobSchedulerService::new);
    services.startOptionalService(ShortcutService.class, ShortcutService::new);
    services.startOptionalService(AudioService.class, AudioService::new);
    services.startOptionalService(MediaSessionService.class, MediaSessionService::new);
    services.startOptionalService(MediaRouterService.class, MediaRouterService::new);
    services.startOptionalService(SpeechService.class, SpeechService::new);
    services.startOptionalService(WifiService.class, WifiService::new);
    services.startOptionalService(LocationManagerService.class, LocationManagerService::new);
    services.startOptionalService(AccountManagerService.class, AccountManagerService::new);
    services.startOptionalService(SyncManagerService.class, SyncManagerService::new);
    services.startOptionalService(UsageStatsService.class, UsageStatsService::new);

    services.startOptionalService(RoleManagerService.class, RoleManagerService::new);
    services.startOptionalService(AbsentHardwareService.class, AbsentHardwareService::new);
    services.startOptionalService(AbsentProvidersService.class, AbsentProvidersService::new);
    services.startOptionalService(BiometricService.class, BiometricService::new);
    services.startOptionalService(TelephonyService.class, TelephonyService::new);
    services.startOptionalService(AppWidgetService.class, AppWidgetService::new);
    services.startOptionalService(SensorService.class, SensorService::new);
    services.startOptionalService(TelephonyRegistryService.class, TelephonyRegistryService::new);
    services.startOptionalService(DevicePolicyService.class, DevicePolicyService::new);
    services.startOptionalService(WebViewUpdateService.class, WebViewUpdateService::new);
    services.startOptionalService(VibratorManagerService.class, VibratorManagerService::new);
  }
}
