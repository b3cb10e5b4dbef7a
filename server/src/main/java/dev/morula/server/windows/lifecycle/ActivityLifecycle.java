package dev.morula.server.windows.lifecycle;

import static android.content.Intent.FLAG_ACTIVITY_CLEAR_WHEN_TASK_RESET;
import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.ResultInfo;
import android.content.Intent;
import android.content.res.Configuration;
import android.os.Bundle;
import android.os.PersistableBundle;
import android.util.Slog;
import android.view.Display;
import com.android.internal.content.ReferrerIntent;
import dev.morula.server.apps.process.Exemptions;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.core.Events;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.keyguard.Cover;
import dev.morula.server.windows.lifecycle.ActivityClients.Mail;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityState;
import dev.morula.server.windows.task.ResultTarget;
import dev.morula.server.windows.task.RootContainer;
import dev.morula.server.windows.task.Scene;
import dev.morula.server.windows.task.TaskDisplayArea;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedSet;
import org.jspecify.annotations.Nullable;

/**
 * Moves activities through their states. The methods that edit ({@link #finish} and the like) only
 * take note; {@link #update} then does what can be done, and is called again on every report.
 */
public final class ActivityLifecycle {
  private static final String TAG = "ActivityTaskManager";

  // AOSP's ActivityRecord and ActivityTaskSupervisor have these.
  public static final Duration PAUSE_TIMEOUT = Duration.ofMillis(500);
  static final Duration STOP_TIMEOUT = Duration.ofSeconds(11);
  static final Duration DESTROY_TIMEOUT = Duration.ofSeconds(10);
  static final Duration IDLE_TIMEOUT = Timeouts.ofSeconds(10);
  private static final int MAX_WAITING_TO_STOP = 3;

  /** What the life cycle asks of the rest of the system, and tells it. */
  public interface Host {
    /** Starts a display's Home, if it can be started now. */
    void startHome(int displayId);

    /** What covers the screen, once the built-in display's top activity has had its say. */
    Cover coverOver(@Nullable ActivityRecord top);

    /** The developer option "Don't keep activities". */
    boolean alwaysFinishActivities();

    /** The configuration as an activity sees it. */
    Configuration configurationFor(ActivityRecord activity, Configuration display);

    void launched(ActivityRecord activity);

    void resumed(ActivityRecord activity);

    void idle(ActivityRecord activity);

    /** The activity begins to finish, or is dropped with its process. */
    void finishing(ActivityRecord activity);
  }

  private final Loop loop;
  private final RootContainer root;
  private final ProcessList processes;
  private final ActivityClients clients;

  private final Events events;
  private final Host host;
  private final TopResumed topResumed;

  public final List<UsageReports> usageListeners = new ArrayList<>();

  /** Activities that are out of sight or finishing, and have yet to be stopped or destroyed. */
  private final SequencedSet<ActivityRecord> leaving = new LinkedHashSet<>();

  /** The activities that are resumed or pausing. */
  private final SequencedSet<ActivityRecord> foreground = new LinkedHashSet<>();

  /** The activities that should be resumed, the focused one first. */
  private List<ActivityRecord> wanted = List.of();

  private boolean userLeaving;

  public ActivityLifecycle(
      Loop loop,
      RootContainer root,
      ProcessList processes,
      ActivityClients clients,
      Events events,
      Host host) {
    this.loop = loop;
    this.root = root;
    this.processes = processes;
    this.clients = clients;
    this.events = events;
    this.host = host;

    topResumed = new TopResumed(loop, clients);
  }

  /** The resumed activity that has the focus. */
  public @Nullable ActivityRecord resumed() {
    return !wanted.isEmpty() && wanted.getFirst().state == ActivityState.RESUMED
        ? wanted.getFirst()
        : null;
  }

  /** Whether the next pause is the user's doing, so that {@code onUserLeaveHint} is called. */
  public void setUserLeaving(boolean value) {
    userLeaving = value;
  }

  public void update() {
    loop.checkThread();
    Map<TaskDisplayArea, Scene> scenes = scenes();
    wanted = new ArrayList<>();
    scenes.values().forEach(scene -> wanted.addAll(scene.resumable()));
    for (ActivityRecord activity : foreground) {
      if (activity.state == ActivityState.RESUMED && !wanted.contains(activity)) {
        pause(activity);
      }
    }
    userLeaving = false;
    if (foreground.stream().anyMatch(activity -> activity.state == ActivityState.PAUSING)) {
      for (ActivityRecord next : wanted) {
        if (!next.hasInstance) {
          // The new process starts while the old activity pauses.
          next.process = processes.obtain(next.info, "next-top-activity");
        }
      }
    } else {
      scenes.forEach((area, scene) -> leaving.addAll(area.visible.show(scene)));
      scenes.forEach(this::bringUp);
      topResumed.giveTo(resumed());
    }
    retireLeaving();
  }

  private Map<TaskDisplayArea, Scene> scenes() {
    Map<TaskDisplayArea, Scene> scenes = new LinkedHashMap<>();
    for (TaskDisplayArea area : root.areas()) {
      area.mendSplit();
      Scene scene = area.scene();
      if (!scene.filled()) {
        host.startHome(area.displayId);
        scene = area.scene();
      }
      scenes.put(area, scene);
    }
    List<ActivityRecord> tops =
        requireNonNull(scenes.get(root.area(Display.DEFAULT_DISPLAY))).resumable();
    Cover cover = host.coverOver(tops.isEmpty() ? null : tops.getFirst());
    scenes.replaceAll((_, scene) -> scene.under(cover));
    return scenes;
  }

  /** The activities of a display that is gone, which have moved behind another display's. */
  public void hide(List<ActivityRecord> activities) {
    for (ActivityRecord activity : activities) {
      activity.visible = false;
      activity.drawn = false;
      leaving.add(activity);
    }
  }

  private void bringUp(TaskDisplayArea area, Scene scene) {
    Configuration display = area.visible.configuration();
    for (ActivityRecord activity : scene.visible()) {
      leaving.remove(activity);
      activity.visible = true; // It may have just left another display's screen.
      bringUp(
          activity,
          wanted.contains(activity),
          host.configurationFor(activity, activity.within(display)));
    }
  }

  private void pause(ActivityRecord activity) {
    topResumed.takeFrom(activity);
    root.areaOf(activity.task()).visible.prepareTransition();
    activity.state = ActivityState.PAUSING;
    boolean hint = userLeaving && !activity.finishing;
    events.write(
        "wm_pause_activity", 0, activity.ident(), activity.shortName(), "userLeaving=" + hint);
    clients.pause(activity, hint);
    expect(activity, PAUSE_TIMEOUT, "pause", () -> paused(activity));
  }

  /** Takes a visible activity one step towards resumed if it is on top, and else started. */
  private void bringUp(ActivityRecord activity, boolean onTop, Configuration configuration) {
    if (!activity.hasInstance) {
      launch(activity, onTop, configuration);
      return;
    }
    ConfigurationChange change = ConfigurationChange.of(activity, configuration);
    boolean moved = activity.reportedDisplayId != activity.task().displayId;
    activity.reportedDisplayId = activity.task().displayId;
    activity.reportedConfiguration = configuration;
    if (change instanceof ConfigurationChange.Relaunch(int changes)) {
      relaunch(activity, onTop, changes);
      return;
    }
    if (moved) {
      clients.movedToDisplay(activity);
    } else if (change instanceof ConfigurationChange.Handled) {
      clients.configurationChanged(activity);
    }
    if (onTop && activity.state != ActivityState.RESUMED) {
      enter(activity, ActivityState.RESUMED);
      log("wm_resume_activity", activity);
      clients.resume(activity, Mail.takeFrom(activity));
    } else if (activity.state == ActivityState.STOPPING
        || activity.state == ActivityState.STOPPED) {
      enter(activity, ActivityState.STARTED);
      clients.start(activity);
    }
  }

  private void launch(ActivityRecord activity, boolean onTop, Configuration configuration) {
    activity.process = processes.obtain(activity.info, onTop ? "top-activity" : "activity");
    if (!activity.process.isAttached()) {
      return;
    }
    activity.hasInstance = true;
    activity.failedLaunches++;
    activity.reportedConfiguration = configuration;
    activity.reportedDisplayId = activity.task().displayId;
    host.launched(activity);
    enter(activity, onTop ? ActivityState.RESUMED : ActivityState.PAUSED);
    log("wm_restart_activity", activity);
    clients.launch(activity, onTop ? Mail.takeFrom(activity) : Mail.NONE);
  }

  private void relaunch(ActivityRecord activity, boolean onTop, int changes) {
    activity.drawn = false;
    enter(activity, onTop ? ActivityState.RESUMED : ActivityState.PAUSED);
    events.write(
        onTop ? "wm_relaunch_resume_activity" : "wm_relaunch_activity",
        0,
        activity.ident(),
        activity.task().id,
        activity.shortName(),
        Integer.toHexString(changes));
    clients.relaunch(activity, changes, onTop ? Mail.takeFrom(activity) : Mail.NONE);
  }

  private void enter(ActivityRecord activity, ActivityState state) {
    activity.cancelTimeout();
    activity.state = state;
    usageListeners.forEach(
        it -> it.report(activity.info.getComponentName(), activity.ident(), state.usageEvent()));
    if (state == ActivityState.RESUMED) {
      foreground.add(activity);
      activity.idle = false;
      activity.task().lastActiveTime = loop.now();
      events.write("wm_set_resumed_activity", 0, activity.shortName(), "resumeTopActivity");
      expect(activity, IDLE_TIMEOUT, "idle", () -> idle(activity));
      host.resumed(activity);
    }
  }

  /** Stopping waits until the top activity is idle, so that it does not slow the launch. */
  private void retireLeaving() {
    boolean quiet = wanted.stream().allMatch(top -> top.state == ActivityState.RESUMED && top.idle);
    boolean overdue = leaving.size() > MAX_WAITING_TO_STOP;
    for (ActivityRecord activity : List.copyOf(leaving)) {
      boolean neverSeen =
          activity.finishing && (!activity.hasInstance || activity.state == ActivityState.STOPPED);
      if (!foreground.contains(activity) && (quiet || overdue || neverSeen)) {
        retire(activity);
      }
    }
  }

  private void retire(ActivityRecord activity) {
    if (activity.isNoHistory() && activity.hasInstance) {
      cancel(activity, "stop-no-history");
    }
    leaving.remove(activity);
    if (activity.hasInstance) {
      processes.noteActive(activity.uid());
      processes.exemptions().allow(activity.uid(), Exemptions.Reason.IN_USE, Exemptions.GRACE);
    }
    if (activity.finishing) {
      destroy(activity, "finish-idle");
    } else if (activity.state == ActivityState.PAUSED || activity.state == ActivityState.STARTED) {
      activity.state = ActivityState.STOPPING;
      events.write("wm_stop_activity", 0, activity.ident(), activity.shortName());
      clients.stop(activity);
      expect(activity, STOP_TIMEOUT, "stop", () -> stopped(activity, null, null));
    }
  }

  /** Ends the instance. Unless the activity is finishing, its record and state stay. */
  public void destroy(ActivityRecord activity, String reason) {
    if (!activity.hasInstance) {
      loseInstance(activity);
    } else if (activity.state != ActivityState.DESTROYING) {
      activity.state = ActivityState.DESTROYING;
      log("wm_destroy_activity", activity, reason);
      clients.destroy(activity);
      // An app reports the end only of an activity that is finishing.
      if (activity.finishing) {
        expect(activity, DESTROY_TIMEOUT, "destroy", () -> destroyed(activity));
      } else {
        loseInstance(activity);
      }
    }
  }

  /** Finishes an activity with no result. */
  public void cancel(ActivityRecord activity, String reason) {
    finish(activity, Activity.RESULT_CANCELED, null, reason);
  }

  public void finish(
      ActivityRecord activity, int resultCode, @Nullable Intent data, String reason) {
    if (activity.finishing) {
      return;
    }
    activity.finishing = true;
    log("wm_finish_activity", activity, reason);
    host.finishing(activity);
    sendResult(activity, resultCode, data);
    activity.pendingResults.clear();
    activity.pendingIntents.clear();
    activity.savedState = null;
    List<ActivityRecord> above = activity.task().above(activity);
    if (activity.hasIntentFlag(FLAG_ACTIVITY_CLEAR_WHEN_TASK_RESET) && !above.isEmpty()) {
      // The mark says where a reset cuts the task, so it outlives the activity.
      above.getLast().intent.addFlags(FLAG_ACTIVITY_CLEAR_WHEN_TASK_RESET);
    }
    leaving.add(activity);
  }

  /** Answers whoever waits for the activity's result, once. */
  public void sendResult(ActivityRecord from, int resultCode, @Nullable Intent data) {
    ResultTarget target = from.resultTo;
    from.resultTo = null;
    if (target != null) {
      sendResult(target, resultCode, data);
    }
  }

  public void sendResult(ResultTarget target, int resultCode, @Nullable Intent data) {
    if (target.activity().finishing) {
      return;
    }
    var result = new ResultInfo(target.who(), target.requestCode(), resultCode, data);
    if (target.activity().state == ActivityState.RESUMED) {
      clients.deliver(target.activity(), new Mail(List.of(result), List.of()));
    } else {
      target.activity().pendingResults.add(result);
    }
  }

  public void sendIntent(ActivityRecord activity, ReferrerIntent intent) {
    if (activity.state == ActivityState.RESUMED || activity.state == ActivityState.PAUSED) {
      clients.deliver(activity, new Mail(List.of(), List.of(intent)));
    } else {
      activity.pendingIntents.add(intent);
    }
  }

  /** From now on the instance holds state that nothing else has. */
  public void resumed(ActivityRecord activity) {
    if (activity.state == ActivityState.RESUMED || activity.state == ActivityState.PAUSING) {
      activity.restorable = false;
      activity.savedState = null;
      activity.failedLaunches = 0;
    }
  }

  public void idle(ActivityRecord activity) {
    if (activity.state == ActivityState.RESUMED && !activity.idle) {
      activity.cancelTimeout();
      activity.idle = true;
      host.idle(activity);
    }
  }

  public void topResumedLost() {
    topResumed.lost();
  }

  public void paused(ActivityRecord activity) {
    if (activity.state == ActivityState.PAUSING) {
      enter(activity, ActivityState.PAUSED);
      foreground.remove(activity);
    }
  }

  /** A report that comes after the timeout still counts for its state. */
  public void stopped(
      ActivityRecord activity,
      @Nullable Bundle state,
      @Nullable PersistableBundle persistentState) {
    if (activity.state != ActivityState.STOPPING && activity.state != ActivityState.STOPPED) {
      return;
    }
    enter(activity, ActivityState.STOPPED);
    processes.importanceChanged();
    if (state != null && !activity.finishing) {
      activity.savedState = state;
      activity.persistentState = persistentState;
      activity.restorable = true;
      activity.failedLaunches = 0;
    }
    if (activity.restorable && !activity.task().isHome && host.alwaysFinishActivities()) {
      destroy(activity, "always-finish");
    }
  }

  public void destroyed(ActivityRecord activity) {
    if (activity.state == ActivityState.DESTROYING) {
      loseInstance(activity);
    }
  }

  /** Forgets the instance, which is destroyed or dead; and the record too if it is finishing. */
  void loseInstance(ActivityRecord activity) {
    if (activity.hasInstance) {
      activity.state = ActivityState.DESTROYED;
    }
    activity.cancelTimeout();
    activity.hasInstance = false;
    activity.drawn = false;
    activity.process = null;
    processes.importanceChanged();
    activity.opaque = activity.target.opaque();
    leaving.remove(activity);
    foreground.remove(activity);
    topResumed.takeFrom(activity);
    if (activity.finishing && activity.isInHistory()) {
      root.remove(activity);
    }
  }

  private void expect(ActivityRecord activity, Duration timeout, String report, Runnable assume) {
    activity.setTimeout(
        loop.schedule(
            timeout,
            () -> {
              Slog.w(TAG, "Activity " + report + " timeout for " + activity);
              assume.run();
              update();
            }));
  }

  private void log(String tag, ActivityRecord activity) {
    events.write(tag, 0, activity.ident(), activity.task().id, activity.shortName());
  }

  private void log(String tag, ActivityRecord activity, String reason) {
    events.write(tag, 0, activity.ident(), activity.task().id, activity.shortName(), reason);
  }
}
