package dev.morula.permissions;

import com.android.permissioncontroller.R;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which permissions one answer covers. The platform's manifest leaves that to this app. */
enum PermissionGroup {
  ACTIVITY_RECOGNITION(R.string.ask_activity, "ACTIVITY_RECOGNITION"),
  CALENDAR(R.string.ask_calendar, "READ_CALENDAR", "WRITE_CALENDAR"),
  CALL_LOG(R.string.ask_call_log, "READ_CALL_LOG", "WRITE_CALL_LOG", "PROCESS_OUTGOING_CALLS"),
  CAMERA(R.string.ask_camera, "CAMERA"),
  CONTACTS(R.string.ask_contacts, "READ_CONTACTS", "WRITE_CONTACTS", "GET_ACCOUNTS"),
  LOCATION(
      R.string.ask_location,
      "ACCESS_FINE_LOCATION",
      "ACCESS_COARSE_LOCATION",
      "ACCESS_BACKGROUND_LOCATION"),
  MICROPHONE(R.string.ask_microphone, "RECORD_AUDIO"),
  NEARBY_DEVICES(
      R.string.ask_nearby,
      "BLUETOOTH_SCAN",
      "BLUETOOTH_CONNECT",
      "BLUETOOTH_ADVERTISE",
      "NEARBY_WIFI_DEVICES",
      "UWB_RANGING",
      "RANGING"),
  NOTIFICATIONS(R.string.ask_notifications, "POST_NOTIFICATIONS"),
  PHONE(
      R.string.ask_phone,
      "READ_PHONE_STATE",
      "READ_PHONE_NUMBERS",
      "CALL_PHONE",
      "ANSWER_PHONE_CALLS",
      "USE_SIP",
      "ACCEPT_HANDOVER"),
  READ_MEDIA_AURAL(R.string.ask_audio, "READ_MEDIA_AUDIO"),
  READ_MEDIA_VISUAL(
      R.string.ask_photos,
      "READ_MEDIA_IMAGES",
      "READ_MEDIA_VIDEO",
      "READ_MEDIA_VISUAL_USER_SELECTED",
      "ACCESS_MEDIA_LOCATION"),
  SENSORS(R.string.ask_sensors, "BODY_SENSORS", "BODY_SENSORS_BACKGROUND"),
  SMS(
      R.string.ask_sms,
      "SEND_SMS",
      "RECEIVE_SMS",
      "READ_SMS",
      "RECEIVE_MMS",
      "RECEIVE_WAP_PUSH",
      "READ_CELL_BROADCASTS"),
  STORAGE(R.string.ask_storage, "READ_EXTERNAL_STORAGE", "WRITE_EXTERNAL_STORAGE");

  private static final String PREFIX = "android.permission.";

  final int question;
  private final String names;

  PermissionGroup(int question, String... names) {
    this.question = question;
    this.names = String.join(" ", names);
  }

  /** Null for a permission that an app defines. */
  static @Nullable PermissionGroup of(String permission) {
    return Stream.of(values())
        .filter(group -> group.permissions().contains(permission))
        .findFirst()
        .orElse(null);
  }

  List<String> permissions() {
    return Stream.of(names.split(" ", 0)).map(name -> PREFIX + name).toList();
  }

  String platformName() {
    return "android.permission-group." + name();
  }
}
