package dev.morula.server.windows.start;

import static android.content.Intent.FLAG_ACTIVITY_BROUGHT_TO_FRONT;
import static android.content.Intent.FLAG_ACTIVITY_FORWARD_RESULT;
import static android.content.Intent.FLAG_ACTIVITY_NO_USER_ACTION;
import static android.content.Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED;
import static android.content.Intent.FLAG_ACTIVITY_TASK_ON_HOME;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_INSTANCE;

import android.app.Activity;
import android.app.ActivityManager;
import android.content.Intent;
import android.net.Uri;
import android.util.Slog;
import android.view.Display;
import com.android.internal.content.ReferrerIntent;
import dev.morula.server.core.Events;
import dev.morula.server.windows.lifecycle.ActivityLifecycle;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import dev.morula.server.windows.task.ResultTarget;
import dev.morula.server.windows.task.RootContainer;
import dev.morula.server.windows.task.Task;
import org.jspecify.annotations.Nullable;

/** Carries out a start as {@link LaunchRules} decide. The caller updates the life cycle after. */
public final class ActivityStarter {
  private static final String TAG = "ActivityTaskManager";

  /** AOSP's {@code ActivityStarter.MAX_TASK_WEIGHT_FOR_ADDING_ACTIVITY}. */
  private static final int MAX_TASK_SIZE = 300;

  private final RootContainer root;
  private final ActivityLifecycle lifecycle;
  private final BackgroundStarts backgroundStarts;
  private final Events events;

  public ActivityStarter(
      RootContainer root,
      ActivityLifecycle lifecycle,
      BackgroundStarts backgroundStarts,
      Events events) {
    this.root = root;
    this.lifecycle = lifecycle;
    this.backgroundStarts = backgroundStarts;
    this.events = events;
  }

  public StartResult start(StartRequest request) {
    ActivityRecord source = ActivityRecord.forToken(request.source());
    boolean forwards =
        source != null
            && (request.target().intent().getFlags() & FLAG_ACTIVITY_FORWARD_RESULT) != 0;
    if (forwards && request.requestCode() >= 0) {
      return new StartResult(ActivityManager.START_FORWARD_AND_REQUEST_CONFLICT, null);
    }
    var starting =
        new ActivityRecord(
            request.target(), forwards ? forwardedOrigin(request, source) : request.origin());
    if (source != null && forwards) {
      starting.resultTo = source.resultTo;
      source.resultTo = null;
    } else if (source != null && request.requestCode() >= 0 && !source.finishing) {
      starting.resultTo = new ResultTarget(source, request.resultWho(), request.requestCode());
    }
    if (request.options() != null) {
      starting.sceneTransition = request.options().getSceneTransitionInfo();
      starting.sharesOrigin = request.options().isShareIdentityEnabled();
    }

    starting.launchDisplayId = displayFor(request, source);
    LaunchFlags flags = LaunchFlags.of(starting, source);
    if (flags.cancelsResult()) {
      Slog.w(TAG, "Activity is launching as a new task, so cancelling activity result.");
      lifecycle.sendResult(starting, Activity.RESULT_CANCELED, null);
    }
    starting.intent.setFlags(flags.bits());
    ActivityRecord front = root.top();
    StartResult result = place(new LaunchRules(starting, source, flags), request);
    ActivityRecord shown = result.activity();
    if (shown != null && backgroundStarts.allow(request.origin(), root)) {
      shown.wishes.justStarted = true;
      shown.isForward = true;
      new MultiWindow(root)
          .arrange(
              shown.task(), front == null ? null : front.task(), source, flags, request.options());
    }
    if (!starting.isInHistory()) {
      // No instance will ever answer, and the caller must not wait for ever.
      lifecycle.sendResult(starting, Activity.RESULT_CANCELED, null);
    }
    return result;
  }

  /** Refuses a start. A caller that waits for a result hears that it was cancelled. */
  public StartResult abort(StartRequest request) {
    ActivityRecord source = ActivityRecord.forToken(request.source());
    if (source != null && request.requestCode() >= 0) {
      lifecycle.sendResult(
          new ResultTarget(source, request.resultWho(), request.requestCode()),
          Activity.RESULT_CANCELED,
          null);
    }
    return new StartResult(ActivityManager.START_ABORTED, null);
  }

  private int displayFor(StartRequest request, @Nullable ActivityRecord source) {
    int asked =
        request.options() == null
            ? Display.INVALID_DISPLAY
            : request.options().getLaunchDisplayId();
    if (asked == Display.INVALID_DISPLAY) {
      return source == null ? Display.DEFAULT_DISPLAY : source.task().displayId;
    }
    if (!root.hasDisplay(asked)) {
      throw new SecurityException(
          "Permission Denial: starting "
              + request.target().intent()
              + " with launchDisplayId="
              + asked);
    }
    return asked;
  }

  /**
   * An app that forwards to itself stays the intermediary: the first caller remains the referrer.
   */
  private static Origin forwardedOrigin(StartRequest request, @Nullable ActivityRecord source) {
    return source != null && source.origin.uid() == request.origin().uid()
        ? source.origin
        : request.origin();
  }

  /** Gives a task that only the recent list remembers a new root. */
  public StartResult restart(Task task, ActivityTarget target, Origin origin) {
    return add(new ActivityRecord(target, origin), task, /* toFront= */ true);
  }

  private StartResult place(LaunchRules rules, StartRequest request) {
    ActivityRecord starting = rules.starting();
    Destination destination = rules.destination(root);
    Task task =
        switch (destination) {
          case Destination.NewTask _ -> null;
          case Destination.CallersTask(Task callers) -> callers;
          case Destination.ReusedTask(Task reused) -> reused;
        };
    boolean toFront = backgroundStarts.allow(request.origin(), root);
    // From the background, an app may still rearrange a task of its own where it lies.
    if (!toFront
        && (task == null || !BackgroundStarts.holdsActivityOf(task, request.origin().uid()))) {
      Slog.e(
          TAG,
          "Background activity launch blocked! [callingPackage: "
              + request.origin().packageName()
              + "; callingUid: "
              + request.origin().uid()
              + "; intent: "
              + starting.intent
              + "]");
      backgroundStarts.explain(request.origin());
      return new StartResult(ActivityManager.START_ABORTED, null);
    }
    if (task != null && task.size() > MAX_TASK_SIZE) {
      Slog.e(TAG, "Remove " + task + " because it has contained too many activities");
      task.running().forEach(activity -> lifecycle.cancel(activity, "bulky-task"));
      return new StartResult(ActivityManager.START_ABORTED, null);
    }
    lifecycle.setUserLeaving(!rules.flags().has(FLAG_ACTIVITY_NO_USER_ACTION));
    ActivityRecord asker = rules.source() != null ? rules.source() : root.top();
    boolean onlyIfNeeded =
        request.onlyIfNeeded() && asker != null && asker.component.equals(starting.component);

    if (task != null && task.top() != null) {
      boolean moved = toFront && bringToFront(task, starting);
      if (onlyIfNeeded) {
        return new StartResult(ActivityManager.START_RETURN_INTENT_TO_CALLER, task.top());
      }
      if (recycle(task, destination instanceof Destination.ReusedTask, rules)) {
        return new StartResult(
            moved ? ActivityManager.START_TASK_TO_FRONT : ActivityManager.START_DELIVERED_TO_TOP,
            task.top());
      }
    }
    // A task that was just cleared has no top; the display's is then another task's.
    ActivityRecord top = task == null || task.top() != null ? rules.singleTopInstance(root) : null;
    if (top != null) {
      if (onlyIfNeeded) {
        return new StartResult(ActivityManager.START_RETURN_INTENT_TO_CALLER, top);
      }
      deliver(starting, top);
      return new StartResult(ActivityManager.START_DELIVERED_TO_TOP, top);
    }
    return task == null ? addToNewTask(starting) : add(starting, task, toFront);
  }

  private boolean bringToFront(Task task, ActivityRecord starting) {
    ActivityRecord top = root.top();
    boolean behind = top == null || top.task() != task;
    if (behind) {
      starting.intent.addFlags(FLAG_ACTIVITY_BROUGHT_TO_FRONT);
      if (starting.hasIntentFlag(FLAG_ACTIVITY_TASK_ON_HOME)) {
        root.moveHomeToFront(task.displayId);
      }
    }
    root.moveToFront(task);
    return behind;
  }

  /** Prepares a task that has activities, and tells whether those make a new one needless. */
  private boolean recycle(Task task, boolean reused, LaunchRules rules) {
    ActivityRecord starting = rules.starting();
    ActivityRecord twin =
        starting.info.launchMode == LAUNCH_SINGLE_INSTANCE ? rules.instanceIn(root) : null;
    if (twin != null && twin.task() != task) {
      lifecycle.cancel(twin, "Removes redundant singleInstance");
    }
    if (reused && rules.flags().has(FLAG_ACTIVITY_RESET_TASK_IF_NEEDED)) {
      new TaskReset(root, lifecycle, task, starting).run();
    }
    switch (rules.placement(task, reused)) {
      case Placement.Add _ -> {
        return false;
      }
      case Placement.ClearTask _ -> {
        task.running().forEach(activity -> lifecycle.cancel(activity, "clear-task-all"));
        task.offerIdentity(starting);
        return false;
      }
      case Placement.Replace(ActivityRecord existing) -> {
        clearAbove(existing);
        lifecycle.cancel(existing, "clear-task-top");
        return false;
      }
      case Placement.ClearAbove(ActivityRecord existing) -> {
        clearAbove(existing);
        if (existing == task.root()) {
          task.offerIdentity(starting);
        }
        deliver(starting, existing);
      }
      case Placement.Reorder(ActivityRecord existing) -> {
        task.moveToTop(existing);
        deliver(starting, existing);
      }
      case Placement.ShowTask _ -> {}
    }
    return true;
  }

  private void clearAbove(ActivityRecord activity) {
    activity.task().above(activity).forEach(above -> lifecycle.cancel(above, "clear-task-stack"));
  }

  private void deliver(ActivityRecord starting, ActivityRecord existing) {
    logIntent("wm_new_intent", existing, starting.intent);
    lifecycle.sendIntent(
        existing, new ReferrerIntent(starting.intent, starting.origin.packageName()));
  }

  private StartResult addToNewTask(ActivityRecord starting) {
    if (starting.hasIntentFlag(FLAG_ACTIVITY_TASK_ON_HOME)) {
      root.moveHomeToFront(starting.launchDisplayId);
    }
    Task task = root.newTask(starting, starting.launchDisplayId);
    events.write("wm_create_task", 0, task.id);
    add(starting, task, /* toFront= */ true);
    if (starting.hasIntentFlag(FLAG_ACTIVITY_RESET_TASK_IF_NEEDED)) {
      new TaskReset(root, lifecycle, task, starting).run();
    }
    return new StartResult(ActivityManager.START_SUCCESS, task.top());
  }

  private StartResult add(ActivityRecord starting, Task task, boolean toFront) {
    root.place(starting, task, task.size());
    if (toFront) {
      root.moveToFront(task);
    }
    logIntent("wm_create_activity", starting, starting.intent);
    return new StartResult(ActivityManager.START_SUCCESS, starting);
  }

  private void logIntent(String tag, ActivityRecord activity, Intent intent) {
    Uri data = intent.getData();
    events.write(
        tag,
        0,
        activity.ident(),
        activity.task().id,
        activity.shortName(),
        intent.getAction(),
        intent.getType(),
        data == null ? null : data.toSafeString(),
        intent.getFlags());
  }
}
