package dev.morula.server.boot;

import dev.morula.server.core.SystemServiceManager;
import dev.morula.server.hardware.absent.AbsentHardwareService;
import dev.morula.server.hardware.absent.AbsentProvidersService;
import dev.morula.server.hardware.absent.BiometricService;
import dev.morula.server.hardware.audio.AudioService;
import dev.morula.server.hardware.camera.CameraService;
import dev.morula.server.hardware.connectivity.ConnectivityService;
import dev.morula.server.hardware.connectivity.WifiService;
import dev.morula.server.hardware.location.LocationManagerService;
import dev.morula.server.hardware.media.MediaRouterService;
import dev.morula.server.hardware.media.MediaSessionService;
import dev.morula.server.hardware.power.DeviceIdleService;
import dev.morula.server.hardware.sensor.SensorService;
import dev.morula.server.hardware.storage.StorageManagerService;
import dev.morula.server.hardware.telephony.TelephonyRegistryService;
import dev.morula.server.hardware.telephony.TelephonyService;
import dev.morula.server.hardware.vibrator.VibratorManagerService;
import dev.morula.server.packages.role.RoleManagerService;
import dev.morula.server.services.accounts.AccountManagerService;
import dev.morula.server.services.alarm.AlarmManagerService;
import dev.morula.server.services.appwidget.AppWidgetService;
import dev.morula.server.services.clipboard.ClipboardService;
import dev.morula.server.services.devicepolicy.DevicePolicyService;
import dev.morula.server.services.job.JobSchedulerService;
import dev.morula.server.services.notification.NotificationManagerService;
import dev.morula.server.services.search.SearchManagerService;
import dev.morula.server.services.shortcut.ShortcutService;
import dev.morula.server.services.speech.SpeechService;
import dev.morula.server.services.sync.SyncManagerService;
import dev.morula.server.services.usage.UsageStatsService;
import dev.morula.server.services.webview.WebViewUpdateService;
import dev.morula.server.tools.automation.AutomationService;
import dev.morula.server.tools.runner.RunnerService;
import dev.morula.server.windows.accessibility.AccessibilityManagerService;
import dev.morula.server.windows.inputmethod.TextServicesManagerService;
import dev.morula.server.windows.uimode.UiModeManagerService;
import dev.morula.server.windows.wallpaper.WallpaperManagerService;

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

    services.startOptionalService(UiModeManagerService.class, UiModeManagerService::new);
    services.startOptionalService(StorageManagerService.class, StorageManagerService::new);
    services.startOptionalService(DeviceIdleService.class, DeviceIdleService::new);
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
    services.startOptionalService(CameraService.class, CameraService::new);
    services.startOptionalService(TelephonyRegistryService.class, TelephonyRegistryService::new);
    services.startOptionalService(DevicePolicyService.class, DevicePolicyService::new);
    services.startOptionalService(WebViewUpdateService.class, WebViewUpdateService::new);
    services.startOptionalService(VibratorManagerService.class, VibratorManagerService::new);
    services.startOptionalService(RunnerService.class, RunnerService::new);
    services.startOptionalService(AutomationService.class, AutomationService::new);
  }
}
