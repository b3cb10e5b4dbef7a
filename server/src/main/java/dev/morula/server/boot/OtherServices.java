package dev.morula.server.boot;

import dev.morula.server.accessibility.AccessibilityManagerService;
import dev.morula.server.alarm.AlarmManagerService;
import dev.morula.server.audio.AudioService;
import dev.morula.server.clipboard.ClipboardService;
import dev.morula.server.config.UiModeManagerService;
import dev.morula.server.core.SystemServiceManager;
import dev.morula.server.inputmethod.TextServicesManagerService;
import dev.morula.server.notification.NotificationManagerService;
import dev.morula.server.search.SearchManagerService;
import dev.morula.server.storage.StorageManagerService;
import dev.morula.server.vibrator.VibratorManagerService;
import dev.morula.server.window.TrustManagerService;
import dev.morula.server.window.WallpaperManagerService;

/** The services that a device can boot without. */
final class OtherServices {
  private OtherServices() {}

  static void start(SystemServiceManager services) {
    services.startOptionalService(
        TextServicesManagerService.class, TextServicesManagerService::new);
    services.startOptionalService(TrustManagerService.class, TrustManagerService::new);
    services.startOptionalService(WallpaperManagerService.class, WallpaperManagerService::new);
    services.startOptionalService(SearchManagerService.class, SearchManagerService::new);
    services.startOptionalService(
        AccessibilityManagerService.class, AccessibilityManagerService::new);
    services.startOptionalService(UiModeManagerService.class, UiModeManagerService::new);
    services.startOptionalService(StorageManagerService.class, StorageManagerService::new);
    services.startOptionalService(AlarmManagerService.class, AlarmManagerService::new);
    services.startOptionalService(
        NotificationManagerService.class, NotificationManagerService::new);
    services.startOptionalService(ClipboardService.class, ClipboardService::new);
    services.startOptionalService(AudioService.class, AudioService::new);
    services.startOptionalService(VibratorManagerService.class, VibratorManagerService::new);
  }
}
