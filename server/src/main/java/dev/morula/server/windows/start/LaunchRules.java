package dev.morula.server.windows.start;

import static android.content.Intent.FLAG_ACTIVITY_CLEAR_TASK;
import static android.content.Intent.FLAG_ACTIVITY_CLEAR_TOP;
import static android.content.Intent.FLAG_ACTIVITY_LAUNCH_ADJACENT;
import static android.content.Intent.FLAG_ACTIVITY_MULTIPLE_TASK;
import static android.content.Intent.FLAG_ACTIVITY_NEW_DOCUMENT;
import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;
import static android.content.Intent.FLAG_ACTIVITY_PREVIOUS_IS_TOP;
import static android.content.Intent.FLAG_ACTIVITY_REORDER_TO_FRONT;
import static android.content.Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED;
import static android.content.Intent.FLAG_ACTIVITY_SINGLE_TOP;
import static android.content.pm.ActivityInfo.LAUNCH_MULTIPLE;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_INSTANCE;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_INSTANCE_PER_TASK;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_TOP;
import static java.util.Objects.requireNonNull;

import android.content.ComponentName;
import android.net.Uri;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.RootContainer;
import dev.morula.server.windows.task.Task;
import dev.morula.server.windows.task.TaskIdentity;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides where a start lands, and changes nothing. The rules are AOSP's ActivityStarter's. */
record LaunchRules(ActivityRecord starting, @Nullable ActivityRecord source, LaunchFlags flags) {
  Destination destination(RootContainer root) {
    Task reusable = reusableTask(root);
    if (reusable != null) {
      return new Destination.ReusedTask(reusable);
    }
    // An activity that owes a result stays with its caller, whatever its launch mode.
    if (source == null || (starting.resultTo == null && flags.has(FLAG_ACTIVITY_NEW_TASK))) {
      return new Destination.NewTask();
    }
    return new Destination.CallersTask(source.task());
  }

  private @Nullable Task reusableTask(RootContainer root) {
    boolean wantsExisting =
        (flags.has(FLAG_ACTIVITY_NEW_TASK) && !flags.has(FLAG_ACTIVITY_MULTIPLE_TASK))
            || LaunchFlags.isSingleton(starting.info);
    if (!wantsExisting || starting.resultTo != null) {
      return null;
    }
    int mode = starting.info.launchMode;
    Task task;
    if ((mode == LAUNCH_SINGLE_INSTANCE && !starting.isHome())
        || flags.has(FLAG_ACTIVITY_LAUNCH_ADJACENT)) {
      ActivityRecord instance =
          LaunchFlags.isSingleton(starting.info)
              ? instanceIn(root)
              : root.topMatching(other -> other.intent.filterEquals(starting.intent));
      task = instance == null ? null : instance.task();
    } else {
      task = taskByIdentity(root);
    }
    if (task != null
        && mode == LAUNCH_SINGLE_INSTANCE_PER_TASK
        && !requireNonNull(task.bottom()).component.equals(starting.component)) {
      return null;
    }
    return task;
  }

  /** The topmost running instance of the starting activity. */
  @Nullable ActivityRecord instanceIn(RootContainer root) {
    ComponentName component = starting.target.realComponent();
    return root.topMatching(other -> other.component.equals(component));
  }

  /** A task that this activity started, for this document; else the first of its affinity. */
  private @Nullable Task taskByIdentity(RootContainer root) {
    ComponentName component = starting.target.realComponent();
    boolean isDocument = flags.has(FLAG_ACTIVITY_NEW_DOCUMENT);
    Uri document = isDocument ? starting.intent.getData() : null;
    String affinity = TaskIdentity.affinityOf(starting);
    boolean isHome = starting.isHome();
    Task byAffinity = null;
    for (Task task : root.frontToBack()) {
      ActivityRecord top = task.top();
      if (top == null
          || top.info.launchMode == LAUNCH_SINGLE_INSTANCE
          || (isHome && !(task.isHome && task.displayId == starting.launchDisplayId))) {
        continue;
      }
      TaskIdentity identity = task.identity();
      if (identity.realActivity().equals(component)
          && Objects.equals(document, identity.document())) {
        return task;
      }
      if (byAffinity == null
          && !isDocument
          && !identity.intent().isDocument()
          && affinity != null
          && affinity.equals(task.rootAffinity)) {
        byAffinity = task;
      }
    }
    return byAffinity;
  }

  /**
   * @param reused whether the task was found for the activity, and is not simply the caller's
   */
  Placement placement(Task task, boolean reused) {
    if (flags.has(FLAG_ACTIVITY_NEW_TASK | FLAG_ACTIVITY_CLEAR_TASK)) {
      return new Placement.ClearTask();
    }
    ActivityRecord existing = task.find(starting.component);
    int mode = starting.info.launchMode;
    if (flags.has(FLAG_ACTIVITY_CLEAR_TOP)
        || flags.reopensDocument()
        || (mode != LAUNCH_MULTIPLE && mode != LAUNCH_SINGLE_TOP)) {
      if (existing == null) {
        return new Placement.Add();
      }
      boolean takesIntents =
          existing.info.launchMode != LAUNCH_MULTIPLE
              || flags.has(FLAG_ACTIVITY_SINGLE_TOP)
              || flags.reopensDocument();
      return takesIntents ? new Placement.ClearAbove(existing) : new Placement.Replace(existing);
    }
    if (flags.has(FLAG_ACTIVITY_REORDER_TO_FRONT)) {
      return existing == null ? new Placement.Add() : new Placement.Reorder(existing);
    }
    if (starting.component.equals(task.identity().realActivity())) {
      if (isSingleTop()
          && existing != null
          && existing == task.top()
          && starting.resultTo == null) {
        return new Placement.ClearAbove(existing);
      }
      return reused && task.wasStartedLike(starting)
          ? new Placement.ShowTask()
          : new Placement.Add();
    }
    return reused && flags.has(FLAG_ACTIVITY_RESET_TASK_IF_NEEDED)
        ? new Placement.ShowTask()
        : new Placement.Add();
  }

  /** The front task's top activity, if it takes the intent in place of a new instance. */
  @Nullable ActivityRecord singleTopInstance(RootContainer root) {
    ActivityRecord front = root.top();
    if (front == null
        || !isSingleTop()
        || (starting.isHome() && front.task().displayId != starting.launchDisplayId)) {
      return null;
    }
    ActivityRecord top =
        front
            .task()
            .topMatching(other -> other != source || !flags.has(FLAG_ACTIVITY_PREVIOUS_IS_TOP));
    return top != null && top.component.equals(starting.component) && top.hasInstance ? top : null;
  }

  private boolean isSingleTop() {
    return flags.has(FLAG_ACTIVITY_SINGLE_TOP) || starting.info.launchMode == LAUNCH_SINGLE_TOP;
  }
}
