package dev.morula.server.windows.start;

import android.app.WaitResult;
import android.util.Slog;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.core.Events;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.task.ActivityRecord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Times each launch until its first frame, for the log's "Displayed" and {@code am start -W}. */
public final class LaunchTracker {
  static final Duration TIMEOUT = Timeouts.ofSeconds(30);

  private final class Launch {
    final Duration start = loop.now();
    final WaitResult result = new WaitResult();
    final CompletableFuture<WaitResult> done = new CompletableFuture<>();
    final Loop.Timer timeout =
        loop.schedule(
            TIMEOUT,
            () -> {
              result.timeout = true;
              end(this);
            });

    /** The latest activity of the launch: a trampoline hands the launch on to what it starts. */
    ActivityRecord activity;

    Launch(ActivityRecord activity) {
      this.activity = activity;
    }
  }

  private final Loop loop;
  private final ProcessList processes;
  private final Events events;
  private final List<Launch> launches = new ArrayList<>();

  public LaunchTracker(Loop loop, ProcessList processes, Events events) {
    this.loop = loop;
    this.processes = processes;
    this.events = events;
  }

  /** Call it after the start is placed and before any process is started for it. */
  public CompletableFuture<WaitResult> begin(StartResult started, int callingUid) {
    ActivityRecord activity = started.activity();
    if (activity == null || activity.drawn || activity.finishing) {
      var result = new WaitResult();
      result.result = started.code();
      result.who = activity == null ? null : activity.info.getComponentName();
      return CompletableFuture.completedFuture(result);
    }
    for (Launch earlier : launches) {
      if (earlier.activity == activity || earlier.activity.uid() == callingUid) {
        earlier.activity = activity;
        return earlier.done;
      }
    }
    var launch = new Launch(activity);
    launch.result.result = started.code();
    launch.result.launchState =
        activity.hasInstance
            ? WaitResult.LAUNCH_STATE_HOT
            : processes.hostOf(activity.info) != null
                ? WaitResult.LAUNCH_STATE_WARM
                : WaitResult.LAUNCH_STATE_COLD;
    launches.add(launch);
    return launch.done;
  }

  public void drawn(ActivityRecord activity) {
    for (Launch launch : launchesOf(activity)) {
      long millis = loop.now().minus(launch.start).toMillis();
      if (launch.result.launchState != WaitResult.LAUNCH_STATE_HOT) {
        events.write("wm_activity_launch_time", 0, activity.ident(), activity.shortName(), millis);
        // As TimeUtils has it, whose date formats are slow to load.
        String duration =
            "+"
                + (millis < 60_000 ? "" : millis / 60_000 + "m")
                + (millis < 1000 ? "" : millis / 1000 % 60 + "s")
                + millis % 1000
                + "ms";
        Slog.i(
            "ActivityTaskManager",
            "Displayed " + activity.shortName() + " for user 0: " + duration);
      }
      launch.result.totalTime = millis;
      end(launch);
    }
  }

  /** The activity will not draw. It may yet start another, so the launch ends a moment later. */
  public void abandoned(ActivityRecord activity) {
    for (Launch launch : launchesOf(activity)) {
      loop.post(
          () -> {
            if (launch.activity == activity && launches.contains(launch)) {
              launch.result.launchState = WaitResult.LAUNCH_STATE_UNKNOWN;
              launch.result.totalTime = WaitResult.INVALID_DELAY;
              end(launch);
            }
          });
    }
  }

  private List<Launch> launchesOf(ActivityRecord activity) {
    return launches.stream().filter(launch -> launch.activity == activity).toList();
  }

  private void end(Launch launch) {
    launches.remove(launch);
    launch.timeout.cancel();
    launch.result.who = launch.activity.info.getComponentName();
    launch.done.complete(launch.result);
  }
}
