package dev.morula.server.packages.parsing;

import android.os.Build;
import android.permission.PermissionManager.SplitPermissionInfo;
import java.util.ArrayList;
import java.util.List;

/** Permissions that an app gets along with another, as AOSP's {@code platform.xml} lists them. */
public final class SplitPermissions {
  private static final int ALWAYS = Build.VERSION_CODES.CUR_DEVELOPMENT + 1;

  public static final List<SplitPermissionInfo> ALL =
      List.of(
          split("ACCESS_FINE_LOCATION", ALWAYS, "ACCESS_COARSE_LOCATION"),
          split("WRITE_EXTERNAL_STORAGE", ALWAYS, "READ_EXTERNAL_STORAGE"),
          split("ACCESS_FINE_LOCATION", 29, "ACCESS_BACKGROUND_LOCATION"),
          split("ACCESS_COARSE_LOCATION", 29, "ACCESS_BACKGROUND_LOCATION"),
          split("READ_EXTERNAL_STORAGE", 29, "ACCESS_MEDIA_LOCATION"),
          split("BLUETOOTH", 31, "BLUETOOTH_SCAN", "BLUETOOTH_CONNECT", "BLUETOOTH_ADVERTISE"),
          split(
              "BLUETOOTH_ADMIN", 31, "BLUETOOTH_SCAN", "BLUETOOTH_CONNECT", "BLUETOOTH_ADVERTISE"),
          split("BODY_SENSORS", 33, "BODY_SENSORS_BACKGROUND"),
          split(
              "READ_EXTERNAL_STORAGE",
              33,
              "READ_MEDIA_AUDIO",
              "READ_MEDIA_VIDEO",
              "READ_MEDIA_IMAGES"),
          split(
              "WRITE_EXTERNAL_STORAGE",
              33,
              "READ_MEDIA_AUDIO",
              "READ_MEDIA_VIDEO",
              "READ_MEDIA_IMAGES"),
          split("READ_MEDIA_IMAGES", ALWAYS, "READ_MEDIA_VISUAL_USER_SELECTED"),
          split("READ_MEDIA_VIDEO", ALWAYS, "READ_MEDIA_VISUAL_USER_SELECTED"));

  private SplitPermissions() {}

  private static SplitPermissionInfo split(
      String permission, int belowTargetSdk, String... implied) {
    List<String> names = new ArrayList<>();
    for (String name : implied) {
      names.add("android.permission." + name);
    }
    return new SplitPermissionInfo("android.permission." + permission, names, belowTargetSdk);
  }
}
