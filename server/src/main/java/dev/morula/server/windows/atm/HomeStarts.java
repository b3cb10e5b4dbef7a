package dev.morula.server.windows.atm;

import android.app.ActivityOptions;
import android.content.ComponentName;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.start.StartRequest;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Starts a display's Home when nothing else fills it. */
final class HomeStarts {
  /** A Home that keeps dying is restarted no faster than this. */
  static final Duration RESTART_INTERVAL = Duration.ofSeconds(1);

  private record Last(ComponentName home, Duration time) {}

  private final Loop loop;
  private final TaskSupervisor tasks;
  private final Map<Integer, Last> lastByDisplay = new HashMap<>();
  private boolean retryScheduled;

  HomeStarts(Loop loop, TaskSupervisor tasks) {
    this.loop = loop;
    this.tasks = tasks;
  }

  static StartRequest request(ActivityTarget home, int displayId) {
    ActivityOptions options = ActivityOptions.makeBasic().setLaunchDisplayId(displayId);
    return new StartRequest(
        home, Origin.SYSTEM, null, null, StartRequest.NO_RESULT, false, options);
  }

  /** Home goes behind whatever is left, which can only be translucent, and takes no focus. */
  void startBehind(ActivityTarget home, int displayId) {
    Last last = lastByDisplay.get(displayId);
    Duration wait =
        last == null || !last.home().equals(home.realComponent())
            ? Duration.ZERO
            : last.time().plus(RESTART_INTERVAL).minus(loop.now());
    if (wait.isPositive()) {
      retryAfter(wait);
      return;
    }
    lastByDisplay.put(displayId, new Last(home.realComponent(), loop.now()));
    int focused = tasks.root.areas().getFirst().displayId;
    ActivityRecord started = tasks.place(request(home, displayId)).result().activity();
    if (started != null) {
      tasks.root.moveToBack(started.task());
    }
    tasks.root.focusDisplay(focused);
  }

  private void retryAfter(Duration wait) {
    if (!retryScheduled) {
      retryScheduled = true;
      loop.schedule(
          wait,
          () -> {
            retryScheduled = false;
            tasks.lifecycle.update();
          });
    }
  }
}
