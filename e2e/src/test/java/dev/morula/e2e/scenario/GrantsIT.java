package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the user grants in Settings, or in the dialog for a role, the app really holds. */
class GrantsIT extends AskerTest {
  /** The public constants of {@code Settings} that a stock device resolves, without "ACTION_". */
  private static final String ACTIONS =
      """
      ACCESSIBILITY_SETTINGS ADD_ACCOUNT ADVANCED_MEMORY_PROTECTION_SETTINGS
      AIRPLANE_MODE_SETTINGS ALL_APPS_NOTIFICATION_SETTINGS APN_SETTINGS
      APPLICATION_DETAILS_SETTINGS APPLICATION_DEVELOPMENT_SETTINGS APPLICATION_SETTINGS
      APP_LOCALE_SETTINGS APP_NOTIFICATION_BUBBLE_SETTINGS APP_NOTIFICATION_PROMOTION_SETTINGS
      APP_NOTIFICATION_SETTINGS APP_OPEN_BY_DEFAULT_SETTINGS APP_SEARCH_SETTINGS
      AUTOMATIC_ZEN_RULE_SETTINGS AUTO_ROTATE_SETTINGS BATTERY_SAVER_SETTINGS BIOMETRIC_ENROLL
      BLUETOOTH_SETTINGS CAPTIONING_SETTINGS CAST_SETTINGS CHANNEL_NOTIFICATION_SETTINGS
      CONDITION_PROVIDER_SETTINGS CREDENTIAL_PROVIDER DATA_ROAMING_SETTINGS
      DATA_USAGE_SETTINGS DATE_SETTINGS DEVICE_INFO_SETTINGS DISPLAY_SETTINGS DREAM_SETTINGS
      FINGERPRINT_ENROLL FIRST_DAY_OF_WEEK_SETTINGS HARD_KEYBOARD_SETTINGS HOME_SETTINGS
      IGNORE_BACKGROUND_DATA_RESTRICTIONS_SETTINGS IGNORE_BATTERY_OPTIMIZATION_SETTINGS
      INPUT_METHOD_SETTINGS INPUT_METHOD_SUBTYPE_SETTINGS INTERNAL_STORAGE_SETTINGS
      LOCALE_SETTINGS LOCATION_SOURCE_SETTINGS MANAGE_ALL_APPLICATIONS_SETTINGS
      MANAGE_ALL_FILES_ACCESS_PERMISSION MANAGE_ALL_SIM_PROFILES_SETTINGS
      MANAGE_APPLICATIONS_SETTINGS MANAGE_APP_ALL_FILES_ACCESS_PERMISSION
      MANAGE_APP_USE_FULL_SCREEN_INTENT MANAGE_DEFAULT_APPS_SETTINGS MANAGE_OVERLAY_PERMISSION
      MANAGE_UNKNOWN_APP_SOURCES MANAGE_WRITE_SETTINGS MEASUREMENT_SYSTEM_SETTINGS
      MEMORY_CARD_SETTINGS NETWORK_OPERATOR_SETTINGS NFCSHARING_SETTINGS NFC_PAYMENT_SETTINGS
      NFC_SETTINGS NIGHT_DISPLAY_SETTINGS NOTIFICATION_ASSISTANT_SETTINGS
      NOTIFICATION_LISTENER_DETAIL_SETTINGS NOTIFICATION_LISTENER_SETTINGS
      NOTIFICATION_POLICY_ACCESS_SETTINGS PRINT_SETTINGS PRIVACY_SETTINGS
      REGIONAL_PREFERENCES_SETTINGS REGION_SETTINGS REQUEST_IGNORE_BATTERY_OPTIMIZATIONS
      REQUEST_MANAGE_MEDIA REQUEST_MEDIA_ROUTING_CONTROL REQUEST_SCHEDULE_EXACT_ALARM
      REQUEST_SET_AUTOFILL_SERVICE SATELLITE_SETTING SEARCH_SETTINGS SECURITY_SETTINGS
      SETTINGS SOUND_SETTINGS SYNC_SETTINGS TEMPERATURE_UNIT_SETTINGS USAGE_ACCESS_SETTINGS
      USER_DICTIONARY_SETTINGS VOICE_INPUT_SETTINGS VPN_SETTINGS VR_LISTENER_SETTINGS
      WEBVIEW_SETTINGS WIFI_ADD_NETWORKS WIFI_IP_SETTINGS WIFI_SETTINGS WIRELESS_SETTINGS
      ZEN_MODE_PRIORITY_SETTINGS
      """;

  private void open(String action) {
    device.shell("am start -W -f 0x10008000 -a android.settings." + action);
  }

  @Test
  void everyPublicActionResolves() {
    assertThat(answer("unresolved -e arg " + String.join(",", ACTIONS.strip().split("\\s+", 0))))
        .isEqualTo("[]");
  }

  @Test
  void switchesGrant() throws IOException {
    String app = " -d package:" + APP;
    grant("battery", "REQUEST_IGNORE_BATTERY_OPTIMIZATIONS" + app, By.id("button1"));
    grant(
        "files",
        "MANAGE_APP_ALL_FILES_ACCESS_PERMISSION" + app,
        By.text("Allow access to manage all files"));
    grant(
        "overlay",
        "action.MANAGE_OVERLAY_PERMISSION" + app,
        By.text("Asker"),
        By.text("Allow display over other apps"));
    grant(
        "settings",
        "action.MANAGE_WRITE_SETTINGS" + app,
        By.text("Allow modifying system settings"));
    grant("installs", "MANAGE_UNKNOWN_APP_SOURCES" + app, By.text("Allow from this source"));
    grant(
        "notifications",
        "APP_NOTIFICATION_SETTINGS -e android.provider.extra.APP_PACKAGE " + APP,
        By.text("All Asker notifications"));
  }

  private void grant(String what, String action, By... taps) throws IOException {
    awaitHolds(what, false);
    open(action);
    for (By view : taps) {
      ui().tap(view);
    }
    awaitHolds(what, true);
  }

  @Test
  void doNotDisturbNeedsItsAccess() throws IOException {
    assertThat(answer("filter -e arg 3")).isEqualTo("refused");
    grant(
        "zen",
        "NOTIFICATION_POLICY_ACCESS_SETTINGS",
        By.text("Asker"),
        By.text("Allow Do Not Disturb"),
        By.id("button1"));
    assertThat(answer("filter -e arg 3")).isEqualTo("3");
    assertThat(device.shell("settings get global zen_mode")).isEqualTo("2");
    assertThat(answer("filter -e arg 1")).isEqualTo("1");
  }

  @Test
  void aRoleComesWithItsPermissionsAndItsIntents() throws IOException {
    ask("-e role android.app.role.SMS");
    ui().find(By.text("result 0"));
    ask("-e role android.app.role.DIALER");
    ui().tap(By.text("Asker"));
    ui().tap(By.id("button1"));
    ui().find(By.text("result -1"));
    awaitHolds("dialer", true);
    awaitHolds("CAMERA", true);
    assertThat(device.shell("pm resolve-activity --brief -a android.intent.action.DIAL"))
        .contains("test.asker/.Ask");
  }

  @Test
  @Tag("slow")
  void everyPageOpens() throws IOException {
    String manifest = Files.readString(Path.of("../apps/settings/src/main/AndroidManifest.xml"));
    for (MatchResult action :
        Pattern.compile("action android:name=\"android.settings.([^\"]+)")
            .matcher(manifest)
            .results()
            .toList()) {
      for (String data : List.of("", " -d package:" + APP)) {
        device.attempt("am start -W -f 0x10008000 -a android.settings." + action.group(1) + data);
      }
      assertThat(device.shell("logcat -d -b crash"))
          .as(action.group(1))
          .doesNotContain("com.android.settings");
    }
  }

  @Test
  void theUserConfirmsThePin() throws IOException {
    device.shell("locksettings set-pin 1234");
    try {
      ask("-e confirm yes");
      ui().find(By.id("lockPassword"));
      device.shell("input text 9999; input keyevent ENTER");
      ui().find(By.text("Wrong PIN"));
      device.shell("input text 1234; input keyevent ENTER");
      ui().find(By.text("result -1"));
    } finally {
      device.shell("locksettings clear --old 1234; locksettings set-disabled true");
    }
  }
}
