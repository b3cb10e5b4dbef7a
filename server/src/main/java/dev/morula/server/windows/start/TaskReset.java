package dev.morula.server.windows.start;

import static android.content.Intent.FLAG_ACTIVITY_CLEAR_WHEN_TASK_RESET;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_TOP;

import android.content.pm.ActivityInfo;
import dev.morula.server.windows.lifecycle.ActivityLifecycle;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.RootContainer;
import dev.morula.server.windows.task.Task;
import dev.morula.server.windows.task.TaskIdentity;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * What {@code FLAG_ACTIVITY_RESET_TASK_IF_NEEDED} does to a task: passing activities finish, guests
 * leave for tasks of their own affinity, and the task's own come back from the tasks behind it. A
 * task's root is never touched.
 */
final class TaskReset {
  private final RootContainer root;
  private final ActivityLifecycle lifecycle;
  private final Task target;
  private final boolean clearOnLaunch;

  TaskReset(RootContainer root, ActivityLifecycle lifecycle, Task target, ActivityRecord starting) {
    this.root = root;
    this.lifecycle = lifecycle;
    this.target = target;
    clearOnLaunch = starting.hasFlag(ActivityInfo.FLAG_CLEAR_TASK_ON_LAUNCH);
  }

  void run() {
    List<Task> behind =
        root.frontToBack().stream().dropWhile(task -> task != target).skip(1).toList();
    List<ActivityRecord> guests = prune();
    int position = target.size();
    for (Task task : behind) {
      reclaimFrom(task, position);
    }
    guests.stream().filter(guest -> !guest.finishing).forEach(this::sendAway);
  }

  /** Finishes what the reset does not keep, and returns the guests. */
  private List<ActivityRecord> prune() {
    List<ActivityRecord> guests = new ArrayList<>();
    // Activities that owe a result share the fate of the one that waits for it.
    List<ActivityRecord> replyChain = new ArrayList<>();
    for (ActivityRecord activity : aboveRoot(target)) {
      boolean endsHere = activity.hasIntentFlag(FLAG_ACTIVITY_CLEAR_WHEN_TASK_RESET);
      boolean passing = endsHere || activity.hasFlag(ActivityInfo.FLAG_FINISH_ON_TASK_LAUNCH);
      String affinity = TaskIdentity.affinityOf(activity);
      if (!passing && activity.resultTo != null) {
        replyChain.add(activity);
      } else if (!passing
          && activity.hasFlag(ActivityInfo.FLAG_ALLOW_TASK_REPARENTING)
          && affinity != null
          && !affinity.equals(target.identity().affinity())) {
        guests.add(activity);
      } else {
        if (passing || clearOnLaunch) {
          finishAll(endsHere ? target.above(activity) : replyChain, "reset-task");
          lifecycle.cancel(activity, "reset-task");
        }
        replyChain.clear();
      }
    }
    return guests;
  }

  private void reclaimFrom(Task task, int position) {
    String affinity = target.identity().affinity();
    List<ActivityRecord> replyChain = new ArrayList<>();
    for (ActivityRecord activity : aboveRoot(task)) {
      if (activity.resultTo != null) {
        replyChain.add(activity);
      } else if (activity.hasFlag(ActivityInfo.FLAG_ALLOW_TASK_REPARENTING)
          && affinity != null
          && affinity.equals(TaskIdentity.affinityOf(activity))) {
        replyChain.add(activity);
        if (clearOnLaunch || activity.hasFlag(ActivityInfo.FLAG_FINISH_ON_TASK_LAUNCH)) {
          finishAll(replyChain, "move-affinity");
        } else {
          replyChain.forEach(moved -> root.place(moved, target, Math.min(position, target.size())));
          replaceTwinBelow(activity);
        }
        replyChain.clear();
      }
    }
  }

  private void replaceTwinBelow(ActivityRecord activity) {
    List<ActivityRecord> below = target.below(activity);
    if (activity.info.launchMode == LAUNCH_SINGLE_TOP
        && !below.isEmpty()
        && below.getFirst().component.equals(activity.component)) {
      lifecycle.cancel(below.getFirst(), "replace");
    }
  }

  private void sendAway(ActivityRecord guest) {
    Task last = root.frontToBack().getLast();
    boolean fits = Objects.equals(TaskIdentity.affinityOf(guest), last.identity().affinity());
    root.place(guest, fits ? last : root.newTask(guest, target.displayId), 0);
  }

  private void finishAll(List<ActivityRecord> activities, String reason) {
    activities.forEach(activity -> lifecycle.cancel(activity, reason));
  }

  private static List<ActivityRecord> aboveRoot(Task task) {
    ActivityRecord first = task.root();
    return first == null ? List.of() : task.above(first);
  }
}
