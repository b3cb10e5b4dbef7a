package dev.morula.settings;

import android.Manifest;
import android.net.Uri;
import android.os.Build;
import android.provider.Settings;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** The tables, with who may write each and what a new device has in it. */
enum Namespace {
  SYSTEM(Manifest.permission.WRITE_SETTINGS),
  SECURE(Manifest.permission.WRITE_SECURE_SETTINGS),
  GLOBAL(Manifest.permission.WRITE_SECURE_SETTINGS),
  CONFIG("android.permission.WRITE_DEVICE_CONFIG");

  private static final String KEYBOARD = "dev.morula.keyboard/.Keyboard";

  final String writePermission;

  Namespace(String writePermission) {
    this.writePermission = writePermission;
  }

  static Namespace named(String name) {
    for (Namespace namespace : values()) {
      if (namespace.tableName().equalsIgnoreCase(name)) {
        return namespace;
      }
    }
    throw new IllegalArgumentException("Invalid namespace '" + name + "'");
  }

  String tableName() {
    return name().toLowerCase(Locale.ROOT);
  }

  Uri uriFor(String setting) {
    return Uri.withAppendedPath(
        Uri.parse("content://" + Settings.AUTHORITY + "/" + tableName()), setting);
  }

  Map<String, String> defaults() {
    return switch (this) {
      case SYSTEM ->
          DefaultTones.addedTo(
              Map.of(
                  Settings.System.FONT_SCALE, "1.0",
                  Settings.System.ACCELEROMETER_ROTATION, "1",
                  Settings.System.USER_ROTATION, "0",
                  Settings.System.SCREEN_BRIGHTNESS, "102",
                  Settings.System.SCREEN_BRIGHTNESS_MODE, "0",
                  Settings.System.SCREEN_OFF_TIMEOUT, "2147483647",
                  Settings.System.HAPTIC_FEEDBACK_ENABLED, "1",
                  Settings.System.SOUND_EFFECTS_ENABLED, "0"));
      case SECURE ->
          Map.of(
              Settings.Secure.ANDROID_ID,
              Long.toHexString(new Random().nextLong() | Long.MIN_VALUE),
              Settings.Secure.USER_SETUP_COMPLETE,
              "1",
              Settings.Secure.ACCESSIBILITY_ENABLED,
              "0",
              Settings.Secure.DEFAULT_INPUT_METHOD,
              KEYBOARD,
              Settings.Secure.ENABLED_INPUT_METHODS,
              KEYBOARD,
              Settings.Secure.LONG_PRESS_TIMEOUT,
              "400",
              Settings.Secure.MULTI_PRESS_TIMEOUT,
              "300");
      case GLOBAL ->
          Map.of(
              Settings.Global.DEVICE_PROVISIONED, "1",
              Settings.Global.DEVICE_NAME, Build.MODEL,
              Settings.Global.ADB_ENABLED, "1",
              Settings.Global.AIRPLANE_MODE_ON, "0",
              Settings.Global.AUTO_TIME, "1",
              Settings.Global.AUTO_TIME_ZONE, "1",
              Settings.Global.WINDOW_ANIMATION_SCALE, "1.0",
              Settings.Global.TRANSITION_ANIMATION_SCALE, "1.0");
      case CONFIG -> Map.of();
    };
  }
}
