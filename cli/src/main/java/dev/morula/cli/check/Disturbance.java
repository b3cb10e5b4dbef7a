package dev.morula.cli.check;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What a phone does to an app. */
enum Disturbance {
  NONE("no disturbance", "", "", ""),
  KEYBOARD(
      "the keyboard",
      "Have the on-screen keyboard switched on",
      "settings put secure show_ime_with_hard_keyboard 1",
      "settings put secure show_ime_with_hard_keyboard 0"),
  ROTATION(
      "rotation",
      "Rotate the device, and rotate it back",
      "wm user-rotation lock 1",
      "wm user-rotation lock 0"),
  DARK_MODE(
      "dark mode",
      "Switch dark mode on, and off again",
      "cmd uimode night yes",
      "cmd uimode night no"),
  LARGER_FONT(
      "a larger font",
      "Make the font larger, and small again",
      "settings put system font_scale 1.3",
      "settings put system font_scale 1.0"),
  // It is written from right to left, and has digits of its own.
  OTHER_LANGUAGE(
      "another language",
      "Switch the language to Arabic (Egypt), and back",
      "settings put system system_locales ar-EG",
      "settings put system system_locales en-US"),
  PROCESS_DEATH("process death", "Press Home, let the system kill the process, and return", "", ""),
  REVOKED_PERMISSION(
      "a revoked permission", "Press Home, revoke the app's permissions, and return", "", ""),
  NO_NETWORK(
      "no network",
      "Press Home, switch airplane mode on, let the system kill the process, and return",
      "cmd connectivity airplane-mode enable",
      "cmd connectivity airplane-mode disable"),
  // The same pixels are 810 by 1800 dp at this density, and no buffer has to be made anew.
  TABLET(
      "a tablet's size",
      "Give the screen a tablet's size, and a phone's again",
      "wm density 213",
      "wm density reset"),
  SPLIT_SCREEN("a split screen", "Open Settings beside the app, and close it", "", ""),
  DONT_KEEP_ACTIVITIES(
      "\"don't keep activities\"",
      "Switch \"don't keep activities\" on, press Home, and return",
      "settings put global always_finish_activities 1",
      "settings put global always_finish_activities 0");

  final String title;
  final String instruction;

  /** The shell's commands for its setting, if it has one. */
  final String on;

  final String off;

  Disturbance(String title, String instruction, String on, String off) {
    this.title = title;
    this.instruction = instruction;
    this.on = on;
    this.off = off;
  }

  boolean leavesTheApp() {
    return endsTheProcess() || this == DONT_KEEP_ACTIVITIES;
  }

  private boolean endsTheProcess() {
    return this == PROCESS_DEATH || this == REVOKED_PERMISSION || this == NO_NETWORK;
  }

  /** Why it could not be applied. */
  String obstacle() {
    return switch (this) {
      case KEYBOARD -> "The keyboard did not show";
      case SPLIT_SCREEN -> "The app cannot share the screen";
      default -> "A foreground service keeps the process alive";
    };
  }

  /** Without its permission or its server an app may rightly show something else, but not crash. */
  boolean mustKeepTheScreen() {
    return this != REVOKED_PERMISSION && this != NO_NETWORK;
  }

  /**
   * Applies several for the price of few: the settings change together, and the process dies once.
   * A revoked permission, airplane mode and the keyboard last until {@link App#undo}.
   *
   * @return those that the app has let happen
   */
  static List<Disturbance> apply(List<Disturbance> all, App app) throws IOException {
    List<Disturbance> applied = new ArrayList<>(all);
    List<Disturbance> settings =
        all.stream()
            .filter(it -> !it.on.isEmpty() && !it.leavesTheApp() && it != KEYBOARD)
            .toList();
    if (!settings.isEmpty()) {
      for (Disturbance setting : settings) {
        app.change(setting.on, setting.off);
      }
      app.rest(App.MOMENT);
      app.undo();
      app.rest(Duration.ZERO);
    }
    if (all.contains(SPLIT_SCREEN) && !split(app)) {
      applied.remove(SPLIT_SCREEN);
    }
    if (all.contains(DONT_KEEP_ACTIVITIES)) {
      app.change(DONT_KEEP_ACTIVITIES.on, DONT_KEEP_ACTIVITIES.off);
      int task = app.leave();
      app.undo();
      app.returnTo(task);
    }
    if (all.stream().anyMatch(Disturbance::endsTheProcess)) {
      int task = app.leave();
      // A phone spares such a process, so a recording or a song need not outlive it.
      if (app.hasAForegroundService()) {
        applied.removeIf(Disturbance::endsTheProcess);
      } else {
        endTheProcess(all, app);
      }
      app.returnTo(task);
    }
    if (all.contains(KEYBOARD)) {
      app.change(KEYBOARD.on, KEYBOARD.off);
    }
    return applied;
  }

  private static void endTheProcess(List<Disturbance> all, App app) throws IOException {
    if (all.contains(NO_NETWORK)) {
      app.change(NO_NETWORK.on, NO_NETWORK.off);
    }
    if (all.contains(REVOKED_PERMISSION)) {
      app.revokePermissions();
    }
    app.kill();
  }

  /** Tells whether the app shares the screen: one that is not resizeable is only covered. */
  private static boolean split(App app) throws IOException {
    if (!app.shell("am start --windowingMode 6 -a android.settings.DEVICE_INFO_SETTINGS")) {
      throw new IOException("Settings did not open.");
    }
    boolean isShown =
        app.rest(App.MOMENT).tasks().stream()
            .flatMap(task -> task.activities().stream())
            .anyMatch(
                it ->
                    it.name().startsWith(app.name + "/") && it.state().equalsIgnoreCase("resumed"));
    app.shell("input keyevent BACK");
    app.rest(Duration.ZERO);
    return isShown;
  }
}
