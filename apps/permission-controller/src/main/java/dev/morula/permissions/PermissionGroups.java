package dev.morula.permissions;

import java.util.List;

/** Which permissions one answer covers. The platform's manifest leaves that to this app. */
final class PermissionGroups {
  private static final List<String> PLATFORM_GROUPS =
      List.of(
          "ACCESS_(FINE|COARSE)_LOCATION",
          "(READ|WRITE)_CONTACTS|GET_ACCOUNTS",
          "(READ|WRITE)_CALENDAR",
          "(READ|WRITE)_CALL_LOG",
          "(READ|WRITE)_EXTERNAL_STORAGE",
          "READ_MEDIA_(IMAGES|VIDEO|VISUAL_USER_SELECTED)|ACCESS_MEDIA_LOCATION",
          "BLUETOOTH_(SCAN|CONNECT|ADVERTISE)|NEARBY_WIFI_DEVICES",
          "(SEND|RECEIVE|READ)_SMS|RECEIVE_MMS",
          "READ_PHONE_(STATE|NUMBERS)|CALL_PHONE|ANSWER_PHONE_CALLS");

  private PermissionGroups() {}

  static boolean areTogether(String first, String second) {
    return first.equals(second)
        || PLATFORM_GROUPS.stream()
            .map(group -> "android\\.permission\\.(" + group + ")")
            .anyMatch(group -> first.matches(group) && second.matches(group));
  }
}
