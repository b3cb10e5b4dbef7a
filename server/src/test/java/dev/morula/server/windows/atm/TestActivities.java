package dev.morula.server.windows.atm;

import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;
import static android.content.Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED;
import static android.content.pm.ActivityInfo.DOCUMENT_LAUNCH_ALWAYS;
import static android.content.pm.ActivityInfo.DOCUMENT_LAUNCH_INTO_EXISTING;
import static android.content.pm.ActivityInfo.DOCUMENT_LAUNCH_NEVER;
import static android.content.pm.ActivityInfo.DOCUMENT_LAUNCH_NONE;
import static android.content.pm.ActivityInfo.LAUNCH_MULTIPLE;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_INSTANCE;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_INSTANCE_PER_TASK;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_TASK;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_TOP;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.net.Uri;
import dev.morula.server.apps.process.FakeProcesses;
import dev.morula.server.windows.task.ActivityTarget;
import java.util.List;

/** The activities that CTS's intent tests declare, and a few more. */
final class TestActivities {
  static final String PACKAGE = "app";
  static final int UID = 10_001;
  static final List<String> NAMES =
      List.of(
          "Regular",
          "SingleTop",
          "SingleTask",
          "SingleTask2",
          "SingleInstance",
          "PerTask",
          "PerTaskDocumentNever",
          "TaskAffinity1",
          "TaskAffinity1b",
          "TaskAffinity1SingleTop",
          "TaskAffinity1Relinquish",
          "TaskAffinity2",
          "Relinquish",
          "DocumentLaunchInto",
          "DocumentLaunchAlways",
          "DocumentLaunchNever",
          "NoHistory",
          "Dialog",
          "Landscape",
          "HandlesRotation",
          "ClearOnLaunch",
          "FinishOnLaunch",
          "Remote");

  private TestActivities() {}

  /** Reads a launch such as {@code Regular+NEW_TASK+data=x}, but for its {@code +result}. */
  static ActivityTarget target(String launch) {
    List<String> words = List.of(launch.split("\\+", -1));
    ActivityInfo info = declare(words.getFirst());
    var intent = new Intent().setComponent(info.getComponentName());
    for (String option : words.subList(1, words.size())) {
      if (option.startsWith("data=")) {
        intent.setData(Uri.parse(option.substring("data=".length())));
      } else if (option.equals("launcher")) {
        intent
            .setAction(Intent.ACTION_MAIN)
            .addCategory(Intent.CATEGORY_LAUNCHER)
            .addFlags(FLAG_ACTIVITY_NEW_TASK | FLAG_ACTIVITY_RESET_TASK_IF_NEEDED);
      } else if (!option.equals("result")) {
        intent.addFlags(flag(option));
      }
    }
    return new ActivityTarget(intent, info, !info.name.equals("Dialog"));
  }

  static ActivityTarget home() {
    ActivityInfo info = FakeProcesses.declare(new ActivityInfo(), "home", 10_000, "Home");
    info.launchMode = LAUNCH_SINGLE_TASK;
    info.taskAffinity = "home";
    info.flags = ActivityInfo.FLAG_STATE_NOT_NEEDED;
    var intent =
        new Intent(Intent.ACTION_MAIN)
            .addCategory(Intent.CATEGORY_HOME)
            .setComponent(info.getComponentName());
    return new ActivityTarget(intent, info, true);
  }

  private static ActivityInfo declare(String name) {
    assertThat(NAMES).contains(name);
    ActivityInfo info = FakeProcesses.declare(new ActivityInfo(), PACKAGE, UID, name);
    info.taskAffinity =
        name.startsWith("TaskAffinity1") || name.equals("SingleTask2")
            ? ".t1"
            : name.equals("TaskAffinity2") ? ".t2" : PACKAGE;
    info.launchMode =
        switch (name) {
          case "SingleTop", "TaskAffinity1SingleTop" -> LAUNCH_SINGLE_TOP;
          case "SingleTask", "SingleTask2" -> LAUNCH_SINGLE_TASK;
          case "SingleInstance" -> LAUNCH_SINGLE_INSTANCE;
          case "PerTask", "PerTaskDocumentNever" -> LAUNCH_SINGLE_INSTANCE_PER_TASK;
          default -> LAUNCH_MULTIPLE;
        };
    info.documentLaunchMode =
        switch (name) {
          case "DocumentLaunchInto" -> DOCUMENT_LAUNCH_INTO_EXISTING;
          case "DocumentLaunchAlways" -> DOCUMENT_LAUNCH_ALWAYS;
          case "DocumentLaunchNever", "PerTaskDocumentNever" -> DOCUMENT_LAUNCH_NEVER;
          default -> DOCUMENT_LAUNCH_NONE;
        };
    info.flags =
        switch (name) {
          case "TaskAffinity1", "TaskAffinity1b", "TaskAffinity1SingleTop", "TaskAffinity2" ->
              ActivityInfo.FLAG_ALLOW_TASK_REPARENTING;
          case "Relinquish", "TaskAffinity1Relinquish" ->
              ActivityInfo.FLAG_RELINQUISH_TASK_IDENTITY;
          case "NoHistory" -> ActivityInfo.FLAG_NO_HISTORY;
          case "ClearOnLaunch" -> ActivityInfo.FLAG_CLEAR_TASK_ON_LAUNCH;
          case "FinishOnLaunch" -> ActivityInfo.FLAG_FINISH_ON_TASK_LAUNCH;
          default -> 0;
        };
    switch (name) {
      case "Landscape" -> info.screenOrientation = ActivityInfo.SCREEN_ORIENTATION_LANDSCAPE;
      case "HandlesRotation" -> info.configChanges = ActivityInfo.CONFIG_ORIENTATION;
      case "Remote" -> info.processName = PACKAGE + ":remote";
      default -> {}
    }
    return info;
  }

  private static int flag(String name) {
    try {
      return Intent.class.getField("FLAG_ACTIVITY_" + name).getInt(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("No such flag: " + name, e);
    }
  }
}
