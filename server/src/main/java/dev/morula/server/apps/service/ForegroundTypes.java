package dev.morula.server.apps.service;

import android.content.pm.ApplicationInfo;
import android.content.pm.ServiceInfo;
import android.os.Build;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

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
              "BODY_SENSORS",
              "HIGH_SAMPLING_RATE_SENSORS"),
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
}
