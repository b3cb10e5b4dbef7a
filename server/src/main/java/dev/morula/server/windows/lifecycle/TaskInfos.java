package dev.morula.server.windows.lifecycle;

import android.app.ActivityManager;
import android.app.ActivityManager.RecentTaskInfo;
import android.app.ActivityManager.RunningTaskInfo;
import android.app.ActivityTaskManager;
import android.app.TaskInfo;
import android.app.WindowConfiguration;
import android.content.pm.ActivityInfo;
import android.os.Binder;
import android.window.IWindowContainerToken;
import android.window.WindowContainerToken;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityState;
import dev.morula.server.windows.task.Task;
import java.util.List;
import java.util.Objects;

/** Describes tasks in the framework's types. */
public final class TaskInfos {
  private TaskInfos() {}

  static int activityType(Task task) {
    return task.isHome
        ? WindowConfiguration.ACTIVITY_TYPE_HOME
        : WindowConfiguration.ACTIVITY_TYPE_STANDARD;
  }

  public static RunningTaskInfo running(Task task) {
    RunningTaskInfo info = fill(new RunningTaskInfo(), task);
    info.id = task.id;
    return info;
  }

  public static RecentTaskInfo recent(Task task) {
    RecentTaskInfo info = fill(new RecentTaskInfo(), task);
    info.id = info.isRunning ? task.id : ActivityTaskManager.INVALID_TASK_ID;
    info.persistentId = task.id;
    return info;
  }

  private static <T extends TaskInfo> T fill(T info, Task task) {
    info.taskId = task.id;
    // It must be there to be sent, but only a window organizer could use it.
    info.token = new WindowContainerToken(IWindowContainerToken.Stub.asInterface(new Binder()));
    info.effectiveUid = task.identity().uid();
    info.displayId = task.displayId;
    info.baseIntent =
        task.identity().intent().cloneFilter().setFlags(task.identity().intent().getFlags());
    info.realActivity = task.identity().realActivity();
    info.lastActiveTime = task.lastActiveTime.toMillis();
    info.topActivityType = activityType(task);
    info.taskDescription = new ActivityManager.TaskDescription();
    List<ActivityRecord> running = task.running();
    info.numActivities = running.size();
    info.isRunning = !running.isEmpty();
    if (info.isRunning) {
      ActivityRecord top = running.getFirst();
      info.topActivity = top.info.getComponentName();
      info.baseActivity = running.getLast().info.getComponentName();
      info.isVisible = top.visible;
      info.isResizeable = ActivityInfo.isResizeableMode(running.getLast().info.resizeMode);
      info.isFocused = top.state == ActivityState.RESUMED;
      info.configuration.setTo(ClientTransactions.overrideConfiguration(top));
      running.stream()
          .map(activity -> activity.description)
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(description -> info.taskDescription = description);
    }
    return info;
  }
}
