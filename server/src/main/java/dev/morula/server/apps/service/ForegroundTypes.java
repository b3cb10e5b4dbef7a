package dev.morula.server.apps.service;

import android.Manifest;
import android.app.ForegroundServiceStartNotAllowedException;
import android.content.pm.ApplicationInfo;
import android.content.pm.ServiceInfo;
import android.os.Build;
import dev.morula.server.apps.process.Exemptions;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an app must hold to run each type of foreground service, as AOSP's policy has it. */
final class ForegroundTypes {
  /** A type's own permission, and those of which it needs one besides. */
  private record Needs(int type, String permission, List<String> anyOf) {}

  private static final String PREFIX = "android.permission.";

  private static final List<Needs> ALL =
      List.of(
          needs(ServiceInfo.FOREGROUND_SERVICE_TYPE_CAMERA, "CAMERA", "CAMERA", "SYSTEM_CAMERA"),
          needs(
              ServiceInfo.FOREGROUND_SERVICE_TYPE_CONNECTED_DEVICE,
              "CONNECTED_DEVICE",
              "BLUETOOTH_ADVERTISE",
              "BLUETOOTH_CONNECT",
              "BLUETOOTH_SCAN",
              "CHANGE_NETWORK_STATE",
              "CHANGE_WIFI_STATE",
              "CHANGE_WIFI_MULTICAST_STATE",
              "NFC",
              "TRANSMIT_IR",
              "UWB_RANGING",
              "RANGING"),
          needs(ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC, "DATA_SYNC"),
          needs(
              ServiceInfo.FOREGROUND_SERVICE_TYPE_HEALTH,
              "HEALTH",
              "ACTIVITY_RECOGNITION",
              "HIGH_SAMPLING_RATE_SENSORS",
              "health.READ_HEART_RATE",
              "health.READ_SKIN_TEMPERATURE",
              "health.READ_OXYGEN_SATURATION"),
          needs(
              ServiceInfo.FOREGROUND_SERVICE_TYPE_LOCATION,
              "LOCATION",
              "ACCESS_COARSE_LOCATION",
              "ACCESS_FINE_LOCATION"),
          needs(ServiceInfo.FOREGROUND_SERVICE_TYPE_MEDIA_PLAYBACK, "MEDIA_PLAYBACK"),
          needs(ServiceInfo.FOREGROUND_SERVICE_TYPE_MEDIA_PROCESSING, "MEDIA_PROCESSING"),
          needs(
              ServiceInfo.FOREGROUND_SERVICE_TYPE_MEDIA_PROJECTION,
              "MEDIA_PROJECTION",
              "CAPTURE_VIDEO_OUTPUT"),
          needs(
              ServiceInfo.FOREGROUND_SERVICE_TYPE_MICROPHONE,
              "MICROPHONE",
              "RECORD_AUDIO",
              "CAPTURE_AUDIO_OUTPUT"),
          needs(ServiceInfo.FOREGROUND_SERVICE_TYPE_PHONE_CALL, "PHONE_CALL", "MANAGE_OWN_CALLS"),
          needs(ServiceInfo.FOREGROUND_SERVICE_TYPE_REMOTE_MESSAGING, "REMOTE_MESSAGING"),
          needs(ServiceInfo.FOREGROUND_SERVICE_TYPE_SPECIAL_USE, "SPECIAL_USE"),
          needs(
              ServiceInfo.FOREGROUND_SERVICE_TYPE_SYSTEM_EXEMPTED,
              "SYSTEM_EXEMPTED",
              "SCHEDULE_EXACT_ALARM",
              "USE_EXACT_ALARM"));

  /** AOSP's {@code DEFAULT_FGS_BOOT_COMPLETED_ALLOWLIST}. */
  private static final int AFTER_BOOT =
      ServiceInfo.FOREGROUND_SERVICE_TYPE_CONNECTED_DEVICE
          | ServiceInfo.FOREGROUND_SERVICE_TYPE_HEALTH
          | ServiceInfo.FOREGROUND_SERVICE_TYPE_LOCATION
          | ServiceInfo.FOREGROUND_SERVICE_TYPE_REMOTE_MESSAGING
          | ServiceInfo.FOREGROUND_SERVICE_TYPE_SPECIAL_USE
          | ServiceInfo.FOREGROUND_SERVICE_TYPE_SYSTEM_EXEMPTED;

  private ForegroundTypes() {}

  private static Needs needs(int type, String name, String... anyOf) {
    return new Needs(
        type, PREFIX + "FOREGROUND_SERVICE_" + name, Stream.of(anyOf).map(PREFIX::concat).toList());
  }

  static void enforce(ApplicationInfo app, int types, Predicate<String> holds) {
    for (Needs needs : ALL) {
      if ((types & needs.type()) != 0
          && app.targetSdkVersion >= Build.VERSION_CODES.UPSIDE_DOWN_CAKE
          && !(holds.test(needs.permission())
              && (needs.anyOf().isEmpty() || needs.anyOf().stream().anyMatch(holds)))) {
        throw new SecurityException(
            "Starting FGS with type "
                + ServiceInfo.foregroundServiceTypeToLabel(needs.type())
                + " callerApp="
                + app.packageName
                + " targetSDK="
                + app.targetSdkVersion
                + " requires permissions: all of the permissions allOf=true ["
                + needs.permission()
                + "]"
                + (needs.anyOf().isEmpty()
                    ? ""
                    : " any of the permissions allOf=false " + needs.anyOf()));
      }
    }
  }

  /** Some types may not start after a boot, and some only while the user has to do with the app. */
  static void enforceOccasion(
      ApplicationInfo app, int types, Exemptions.@Nullable Reason reason, Predicate<String> holds) {
    if (reason == Exemptions.Reason.BOOT
        && app.targetSdkVersion >= Build.VERSION_CODES.VANILLA_ICE_CREAM
        && (types & AFTER_BOOT) == 0) {
      throw new ForegroundServiceStartNotAllowedException(
          "FGS type "
              + ServiceInfo.foregroundServiceTypeToLabel(types)
              + " not allowed to start from BOOT_COMPLETED!");
    }
    int whileInUse =
        ServiceInfo.FOREGROUND_SERVICE_TYPE_CAMERA
            | ServiceInfo.FOREGROUND_SERVICE_TYPE_MICROPHONE
            | (holds.test(Manifest.permission.ACCESS_BACKGROUND_LOCATION)
                ? 0
                : ServiceInfo.FOREGROUND_SERVICE_TYPE_LOCATION);
    if (reason != Exemptions.Reason.IN_USE
        && app.targetSdkVersion >= Build.VERSION_CODES.UPSIDE_DOWN_CAKE
        && (types & whileInUse) != 0) {
      throw new SecurityException(
          "Starting FGS with type "
              + ServiceInfo.foregroundServiceTypeToLabel(Integer.lowestOneBit(types & whileInUse))
              + " callerApp="
              + app.packageName
              + " targetSDK="
              + app.targetSdkVersion
              + " requires the app to be in the eligible state/exemptions to access the foreground only permission");
    }
  }
}
