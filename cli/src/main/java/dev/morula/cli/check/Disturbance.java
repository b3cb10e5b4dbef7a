package dev.morula.cli.check;

import java.io.IOException;

/** What a phone does to an app. Those that find most come first. */
enum Disturbance {
  PROCESS_DEATH("process death", "Press Home, let the system kill the process, and return"),
  ROTATION("rotation", "Rotate the device, and rotate it back"),
  DARK_MODE("dark mode", "Switch dark mode on, and off again"),
  LARGER_FONT("a larger font", "Make the font larger, and small again"),
  DONT_KEEP_ACTIVITIES(
      "\"don't keep activities\"", "Switch \"don't keep activities\" on, press Home, and return"),
  REVOKED_PERMISSION(
      "a revoked permission", "Press Home, revoke the app's permissions, and return");

  final String title;
  final String instruction;

  Disturbance(String title, String instruction) {
    this.title = title;
    this.instruction = instruction;
  }

  boolean leavesTheApp() {
    return this == PROCESS_DEATH || this == DONT_KEEP_ACTIVITIES || this == REVOKED_PERMISSION;
  }

  /** Without its permission an app may rightly show something else, but must not crash. */
  boolean mustKeepTheScreen() {
    return this != REVOKED_PERMISSION;
  }

  void applyTo(App app) throws IOException {
    switch (this) {
      case PROCESS_DEATH -> app.leaveAndReturn(app::kill);
      case ROTATION -> app.shell("wm user-rotation lock 1", "wm user-rotation lock 0");
      case DARK_MODE -> app.shell("cmd uimode night yes", "cmd uimode night no");
      case LARGER_FONT ->
          app.shell("settings put system font_scale 1.3", "settings put system font_scale 1.0");
      case DONT_KEEP_ACTIVITIES -> {
        app.shell("settings put global always_finish_activities 1");
        app.leaveAndReturn(() -> app.shell("settings put global always_finish_activities 0"));
      }
      case REVOKED_PERMISSION -> app.leaveAndReturn(() -> app.changePermissions("revoke"));
    }
  }
}
