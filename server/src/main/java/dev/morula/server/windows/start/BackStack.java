package dev.morula.server.windows.start;

import static android.content.Intent.FLAG_ACTIVITY_CLEAR_TOP;
import static android.content.pm.ActivityInfo.LAUNCH_MULTIPLE;

import android.app.ActivityManager;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import com.android.internal.content.ReferrerIntent;
import dev.morula.server.windows.lifecycle.ActivityLifecycle;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import dev.morula.server.windows.task.ResultTarget;
import dev.morula.server.windows.task.RootContainer;
import dev.morula.server.windows.task.Task;
import dev.morula.server.windows.task.TaskIdentity;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The ways in which an activity leaves its task, or takes others along. */
public record BackStack(RootContainer root, ActivityLifecycle lifecycle, ActivityStarter starter) {
  /** Handles Back if the activity is to stay alive, and else returns false: it should finish. */
  public boolean back(ActivityRecord activity) {
    Task task = activity.task();
    if (task.isHome && activity == task.bottom()) {
      return true;
    }
    // An app that the user opened from Home or Recents goes to the background, to come back warm.
    boolean fromHome =
        activity.origin.uid() == android.os.Process.SYSTEM_UID || isHomeApp(activity.origin.uid());
    return fromHome && activity.isMain(Intent.CATEGORY_LAUNCHER) && moveTaskToBack(activity, false);
  }

  private boolean isHomeApp(int uid) {
    return root.frontToBack().stream()
        .anyMatch(task -> task.isHome && task.identity().uid() == uid);
  }

  public boolean moveTaskToBack(ActivityRecord activity, boolean evenIfNotRoot) {
    if (activity.task().isHome || !(evenIfNotRoot || isRoot(activity))) {
      return false;
    }
    lifecycle.setUserLeaving(true);
    root.moveToBack(activity.task());
    return true;
  }

  /** Whether no running activity keeps this one from being its task's root. */
  public static boolean isRoot(ActivityRecord activity) {
    Task task = activity.task();
    return task.below(activity).stream()
        .allMatch(below -> below.hasFlag(ActivityInfo.FLAG_RELINQUISH_TASK_IDENTITY));
  }

  /** Finishes the activity and those directly below it that share its affinity. */
  public void finishAffinity(ActivityRecord activity) {
    List<ActivityRecord> below = activity.task().below(activity);
    lifecycle.cancel(activity, "request-affinity");
    below.stream()
        .takeWhile(
            other ->
                Objects.equals(TaskIdentity.affinityOf(other), TaskIdentity.affinityOf(activity)))
        .forEach(other -> lifecycle.cancel(other, "request-affinity"));
  }

  /** Finishes the activities that were started with this request. */
  public void finishRequested(ResultTarget request) {
    root.activities(other -> request.equals(other.resultTo))
        .forEach(other -> lifecycle.cancel(other, "request-sub"));
  }

  /** Whether going up to an activity of this affinity needs a task of its own. */
  public boolean shouldUpRecreateTask(ActivityRecord activity, @Nullable String parentAffinity) {
    Task task = activity.task();
    String affinity = task.identity().affinity();
    if (affinity == null
        || !affinity.equals(TaskIdentity.affinityOf(parentAffinity, activity.uid()))) {
      return true;
    }
    if (!isRoot(activity) || !task.identity().intent().isDocument()) {
      return false;
    }
    // A document goes up to its app only if that is what lies behind it.
    return root.frontToBack().stream()
        .dropWhile(other -> other != task)
        .skip(1)
        .findFirst()
        .map(behind -> !affinity.equals(behind.identity().affinity()))
        .orElse(true);
  }

  /** Finishes down to the parent, and tells whether the task had it. */
  public boolean navigateUp(
      ActivityRecord activity, @Nullable ActivityTarget up, int resultCode, @Nullable Intent data) {
    List<ActivityRecord> below = activity.task().below(activity);
    ActivityRecord parent =
        up == null
            ? null
            : below.stream()
                .filter(other -> other.info.getComponentName().equals(up.info().getComponentName()))
                .findFirst()
                .orElse(null);
    lifecycle.finish(activity, resultCode, data, "navigate-up");
    if (up == null || parent == null) {
      return false;
    }
    below.stream()
        .takeWhile(other -> other != parent)
        .forEach(other -> lifecycle.cancel(other, "navigate-up"));
    if (parent.info.launchMode != LAUNCH_MULTIPLE
        || (up.intent().getFlags() & FLAG_ACTIVITY_CLEAR_TOP) != 0) {
      lifecycle.sendIntent(parent, new ReferrerIntent(up.intent(), activity.info.packageName));
    } else {
      var origin = new Origin(activity.uid(), activity.info.packageName, false);
      if (starter.start(StartRequest.of(up, origin, parent.token)).code()
          == ActivityManager.START_SUCCESS) {
        lifecycle.cancel(parent, "navigate-top");
      }
    }
    return true;
  }
}
