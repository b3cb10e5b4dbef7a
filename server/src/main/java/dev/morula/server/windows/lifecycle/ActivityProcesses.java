package dev.morula.server.windows.lifecycle;

import android.content.pm.ActivityInfo;
import android.util.Slog;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityState;
import dev.morula.server.windows.task.RootContainer;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What becomes of activities when their processes come and go. */
public record ActivityProcesses(RootContainer root, ActivityLifecycle lifecycle)
    implements ProcessListener {
  /** A launch that its process does not survive is tried once more. */
  private static final int MAX_LAUNCHES = 2;

  @Override
  public void attached(ProcessRecord process) {
    lifecycle.update();
  }

  @Override
  public void died(ProcessRecord process) {
    for (ActivityRecord activity : hostedBy(process)) {
      if (!activity.hasInstance) {
        activity.failedLaunches++;
      }
      boolean stateLost =
          !activity.restorable && !activity.hasFlag(ActivityInfo.FLAG_STATE_NOT_NEEDED);
      if (stateLost || activity.failedLaunches >= MAX_LAUNCHES) {
        lifecycle.cancel(activity, "proc died without state saved");
      }
      lifecycle.loseInstance(activity);
    }
    lifecycle.update();
  }

  /** What was on screen goes, and so does the activity below, lest it lead straight back. */
  @Override
  public void crashed(ProcessRecord process) {
    ActivityRecord top = root.top();
    List<ActivityRecord> below =
        top != null && top.process == process ? top.task().below(top) : List.of();
    if (!below.isEmpty()
        && below.getFirst().hasInstance
        && !below.getFirst().task().isHome
        && isUnstopped(below.getFirst())) {
      lifecycle.cancel(below.getFirst(), "force-crash");
    }
    for (ActivityRecord activity : hostedBy(process)) {
      if (activity.visible || activity == top) {
        Slog.w("ActivityTaskManager", "  Force finishing activity " + activity.shortName());
        lifecycle.cancel(activity, "force-crash");
      }
    }
  }

  @Override
  public void forceStopped(StoppedPackage stopped) {
    // What the app has started in its task goes too, or the task would come back without it.
    Set<ActivityRecord> doomed = new LinkedHashSet<>();
    for (ActivityRecord own : root.activities(it -> stopped.covers(it.info.applicationInfo))) {
      doomed.addAll(own.task().above(own));
      doomed.add(own);
    }
    for (ActivityRecord activity : doomed) {
      lifecycle.cancel(activity, "force-stop");
      if (activity.process == null || activity.process.isDead()) {
        lifecycle.loseInstance(activity);
      }
    }
    lifecycle.update();
  }

  @Override
  public Importance importanceOf(ProcessRecord process) {
    return hostedBy(process).stream()
        .map(this::importanceOf)
        .min(Comparator.naturalOrder())
        .orElse(Importance.CACHED);
  }

  private Importance importanceOf(ActivityRecord activity) {
    if (activity == root.top() || activity.state == ActivityState.RESUMED) {
      return Importance.TOP;
    }
    if (activity.visible) {
      return Importance.VISIBLE;
    }
    if (isUnstopped(activity)
        || activity.state == ActivityState.STOPPING
        || activity.state == ActivityState.DESTROYING) {
      return Importance.PERCEPTIBLE;
    }
    if (activity.task().isHome) {
      return Importance.HOME;
    }
    // The app that the user left last is the likeliest to be wanted again.
    return activity == root.topMatching(other -> !other.visible && !other.task().isHome)
        ? Importance.PREVIOUS
        : Importance.CACHED;
  }

  private static boolean isUnstopped(ActivityRecord activity) {
    return switch (activity.state) {
      case STARTED, RESUMED, PAUSING, PAUSED -> true;
      case INITIALIZING, STOPPING, STOPPED, DESTROYING, DESTROYED -> false;
    };
  }

  private List<ActivityRecord> hostedBy(ProcessRecord process) {
    return root.activities(activity -> activity.process == process);
  }
}
