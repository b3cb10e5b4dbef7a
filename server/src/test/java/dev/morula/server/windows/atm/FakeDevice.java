package dev.morula.server.windows.atm;

import android.app.ApplicationExitInfo;
import android.content.Intent;
import android.content.res.Configuration;
import dev.morula.server.apps.process.FakeProcesses;
import dev.morula.server.core.FakeLoop;
import dev.morula.server.windows.keyguard.Cover;
import dev.morula.server.windows.start.StartRequest;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityState;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import dev.morula.server.windows.task.Task;
import java.time.Duration;
import java.util.stream.Collectors;

/** The task state machine among fakes, booted to Home. */
final class FakeDevice implements TaskSupervisor.Device {
  static final Origin APP = new Origin(TestActivities.UID, TestActivities.PACKAGE, false);
  static final Origin APP_WITH_LEAVE = new Origin(TestActivities.UID, TestActivities.PACKAGE, true);
  private static final Origin HOME = new Origin(10_000, "home", true);

  final FakeProcesses processes = new FakeProcesses();
  final FakeLoop loop = processes.loop;
  final FakeApps apps = new FakeApps(loop, this::tasks);
  final FakeWindows windows = new FakeWindows();
  final TaskSupervisor tasks;
  boolean alwaysFinish;
  Cover cover = Cover.NONE;
  int boots;
  int lastRequest;

  FakeDevice() {
    processes.slowZygote = true;
    processes.list.addListener(apps);
    tasks = new TaskSupervisor(loop, processes.list, apps, windows, FakeProcesses.NO_EVENTS, this);
    tasks.lifecycle.update();
    loop.advance(Duration.ofMinutes(1));
    apps.calls.clear();
  }

  private TaskSupervisor tasks() {
    return tasks;
  }

  /** Asks for a launch as CTS's cases write it, without waiting for the apps. */
  TaskSupervisor.Started request(ActivityRecord source, Origin origin, String launch) {
    int requestCode = launch.contains("+result") ? ++lastRequest : StartRequest.NO_RESULT;
    return tasks.start(
        new StartRequest(
            TestActivities.target(launch),
            origin,
            source == null ? null : source.token,
            null,
            requestCode,
            false,
            null));
  }

  /** Launches from the top activity, and lets the device settle. */
  ActivityRecord start(String launch) {
    ActivityRecord top = tasks.root.top();
    ActivityRecord started =
        request(top.task().isHome ? null : top, APP_WITH_LEAVE, launch).result().activity();
    settle();
    return started;
  }

  ActivityRecord tapIcon(String name) {
    ActivityRecord started =
        request(tasks.root.top(), HOME, name + "+launcher").result().activity();
    settle();
    return started;
  }

  void finish(ActivityRecord activity, int resultCode) {
    tasks.report(
        activity.token, finishing -> tasks.lifecycle.finish(finishing, resultCode, null, "test"));
    settle();
  }

  void pressHome() {
    tasks.goHome(0);
    settle();
  }

  void kill(ActivityRecord activity) {
    processes.list.kill(activity.process, ApplicationExitInfo.REASON_OTHER, "test");
    settle();
  }

  void rotate() {
    windows.heldSideways = !windows.heldSideways;
    tasks.lifecycle.update();
  }

  void settle() {
    loop.runUntilIdle();
  }

  /** What apps were told since this was last asked. */
  String calls() {
    String calls = String.join(" ", apps.calls);
    apps.calls.clear();
    return calls;
  }

  /** The tasks but Home, in the notation of CTS's cases. */
  String stacks() {
    ActivityRecord top = tasks.root.top();
    return tasks.root.frontToBack().stream()
        .filter(task -> !task.isHome)
        .map(
            task ->
                task.topToBottom().stream()
                    .map(activity -> describe(activity, activity == top))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" / "));
  }

  private static String describe(ActivityRecord activity, boolean onTop) {
    ActivityState usual = onTop ? ActivityState.RESUMED : ActivityState.STOPPED;
    return activity.info.name + (activity.state == usual ? "" : ":" + activity.state);
  }

  @Override
  public ActivityTarget home(int displayId, boolean byUser) {
    return TestActivities.home();
  }

  @Override
  public Cover coverOver(ActivityRecord top) {
    return cover;
  }

  @Override
  public boolean alwaysFinishActivities() {
    return alwaysFinish;
  }

  @Override
  public Configuration configurationFor(String packageName, Configuration display) {
    return display;
  }

  @Override
  public void receiving(ActivityRecord activity, Intent intent, int senderUid) {}

  @Override
  public void finishing(ActivityRecord activity) {}

  @Override
  public void removing(Task task) {}

  @Override
  public void launching(ActivityRecord activity) {}

  @Override
  public void firstIdle() {
    boots++;
  }

  @Override
  public void recentTasksChanged() {}

  @Override
  public void stackChanged() {}

  @Override
  public void starting(ActivityRecord activity) {}

  @Override
  public void drawn(ActivityRecord activity) {}
}
