package dev.morula.server.windows.atm;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.Activity;
import android.app.ActivityManager;
import android.app.ApplicationErrorReport;
import android.app.ApplicationExitInfo;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityState;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Throws random starts, finishes, keys, rotations, kills and slow apps at the state machine. {@link
 * FakeApps} fails on any illegal order of calls, and on a second resumed or top-resumed activity.
 */
class TaskSimulationTest {
  private static final int STEPS = 10_000;
  private static final List<String> OPTIONS =
      List.of(
          "NEW_TASK",
          "CLEAR_TASK",
          "CLEAR_TOP",
          "SINGLE_TOP",
          "MULTIPLE_TASK",
          "NEW_DOCUMENT",
          "REORDER_TO_FRONT",
          "RESET_TASK_IF_NEEDED",
          "NO_HISTORY",
          "FORWARD_RESULT",
          "PREVIOUS_IS_TOP",
          "TASK_ON_HOME",
          "result",
          "result",
          "data=a");

  private final FakeDevice device = new FakeDevice();
  private final TaskSupervisor tasks = device.tasks;
  private final Map<Integer, ActivityRecord> requesters = new HashMap<>();
  private Random random;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void nothingIsIllegalLostDoubledOrLeaked(long seed) {
    random = new Random(seed);
    device.apps.latency =
        () ->
            Duration.ofMillis(
                random.nextInt(100) == 0 ? random.nextInt(15_000) : random.nextInt(30));
    for (int step = 1; step <= STEPS; step++) {
      step();
      device.loop.advance(Duration.ofMillis(random.nextInt(4) == 0 ? 0 : random.nextInt(300)));
      device.calls();
      if (step % 100 == 0) {
        checkAtRest();
      }
    }

    device.processes.list.forceStop(
        TestActivities.PACKAGE, ApplicationExitInfo.REASON_USER_REQUESTED, "the end");
    checkAtRest();
    assertThat(tasks.root.activities(any -> true))
        .allMatch(activity -> activity.info.name.equals("Home"))
        .hasSize(1);
    assertThat(device.windows.tokens).hasSize(1);
    assertThat(device.apps.instanceCount()).isOne();
    assertThat(device.processes.list.all()).hasSize(1);
  }

  private void step() {
    List<ActivityRecord> alive =
        tasks.root.activities(activity -> activity.hasInstance && !activity.task().isHome);
    ActivityRecord actor =
        alive.isEmpty() ? null : random.nextBoolean() ? alive.getFirst() : pick(alive);
    int choice = actor == null ? 0 : random.nextInt(100);
    if (choice < 50) {
      start(actor);
    } else if (choice < 68) {
      tasks.report(
          actor.token,
          activity -> tasks.lifecycle.finish(activity, Activity.RESULT_OK, null, "test"));
    } else if (choice < 71) {
      tasks.report(actor.token, tasks.backStack::finishAffinity);
    } else if (choice < 73) {
      ActivityTarget up = TestActivities.target(pick(TestActivities.NAMES));
      tasks.edit(actor.token, activity -> tasks.backStack.navigateUp(activity, up, 0, null));
    } else if (choice < 77) {
      tasks.edit(actor.token, activity -> tasks.backStack.moveTaskToBack(activity, true));
    } else if (choice < 79) {
      tasks.report(actor.token, activity -> tasks.remove(activity.task()));
    } else if (choice < 84) {
      tasks.goHome(0);
    } else if (choice < 91) {
      device.rotate();
    } else if (choice < 92) {
      device.alwaysFinish = !device.alwaysFinish;
    } else if (choice < 94) {
      device.processes.list.crashed(actor.process, new ApplicationErrorReport.CrashInfo());
    } else if (choice < 96) {
      device.processes.list.killBackground(any -> true);
    } else {
      device.processes.list.exited(pick(device.processes.list.all()).pid(), 137);
    }
  }

  private void start(ActivityRecord source) {
    var launch = new StringBuilder(pick(TestActivities.NAMES));
    for (int options = random.nextInt(4); options > 0; options--) {
      launch.append('+').append(pick(OPTIONS));
    }
    int before = device.lastRequest;
    Origin origin = random.nextBoolean() ? FakeDevice.APP : FakeDevice.APP_WITH_LEAVE;
    int code = device.request(source, origin, launch.toString()).result().code();
    if (source != null
        && device.lastRequest != before
        && !ActivityManager.isStartResultFatalError(code)) {
      requesters.put(device.lastRequest, source);
    }
  }

  private void checkAtRest() {
    device.loop.advance(Duration.ofMinutes(10));
    assertThat(device.loop.pendingCount()).as("timers at rest").isZero();

    List<ActivityRecord> all = tasks.root.activities(any -> true);
    List<ActivityRecord> uncovered = tasks.root.uncovered();
    assertThat(uncovered.getFirst().state).isEqualTo(ActivityState.RESUMED);
    assertThat(device.windows.shown.reversed())
        .isEqualTo(uncovered.stream().map(activity -> activity.token).toList());
    assertThat(device.windows.tokens).hasSameSizeAs(all);
    for (ActivityRecord activity : all) {
      assertThat(activity.finishing).as("%s lingers", activity).isFalse();
      if (!uncovered.contains(activity)) {
        assertThat(activity.state)
            .as("%s, out of sight", activity)
            .isIn(ActivityState.STOPPED, ActivityState.DESTROYED, ActivityState.INITIALIZING);
      } else if (activity != uncovered.getFirst()) {
        assertThat(activity.state)
            .as("%s, in sight", activity)
            .isIn(ActivityState.PAUSED, ActivityState.STARTED);
      }
    }

    assertThat(device.apps.resultsByRequest.values()).allMatch(count -> count == 1);
    requesters.values().removeIf(requester -> requester.finishing);
    requesters.forEach(
        (request, requester) -> {
          long delivered = device.apps.resultsByRequest.getOrDefault(request, 0);
          long held =
              requester.pendingResults.stream()
                  .filter(result -> result.mRequestCode == request)
                  .count();
          long owed =
              all.stream()
                  .filter(
                      callee -> callee.resultTo != null && callee.resultTo.requestCode() == request)
                  .count();
          assertThat(delivered + held + owed)
              .as("answers to request %d of %s", request, requester)
              .isOne();
        });
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
