package dev.morula.server.windows.atm;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.ActivityManager;
import android.app.ApplicationExitInfo;
import android.app.WaitResult;
import android.content.res.Configuration;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.windows.lifecycle.ActivityLifecycle;
import dev.morula.server.windows.start.BackStack;
import dev.morula.server.windows.start.StartResult;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.Origin;
import dev.morula.server.windows.task.RecentTasks;
import dev.morula.server.windows.task.Task;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ActivityLifecycleTest {
  private final FakeDevice device = new FakeDevice();

  @Test
  void theBootEndsOnceWhenHomeIsIdle() {
    device.start("Regular");
    device.pressHome();
    assertThat(device.boots).isOne();
  }

  @Test
  void theOldActivityPausesBeforeTheNewOneStartsAndStopsAfter() {
    device.start("Regular");
    assertThat(device.calls()).isEqualTo("Home.pause Regular.create Regular.resume Home.stop");
  }

  @Test
  void theNextActivityResumesWhenPauseTimesOut() {
    device.start("Regular");
    device.calls();
    device.apps.latency = () -> Duration.ofHours(1);
    device.start("Remote");
    assertThat(device.calls()).isEqualTo("Regular.pause");
    device.loop.advance(ActivityLifecycle.PAUSE_TIMEOUT);
    assertThat(device.calls()).isEqualTo("Remote.create Remote.resume");
  }

  @Test
  void anActivityStaysVisibleBehindADialog() {
    ActivityRecord behind = device.start("Regular");
    ActivityRecord dialog = device.start("Dialog");
    assertThat(device.stacks()).isEqualTo("Dialog Regular:PAUSED");
    assertThat(device.windows.shown).containsExactly(behind.token, dialog.token);
  }

  @Test
  void aResultArrivesBeforeTheResume() {
    device.start("Regular");
    ActivityRecord callee = device.start("SingleTop+result");
    device.calls();
    device.finish(callee, 7);
    assertThat(device.calls())
        .isEqualTo("SingleTop.pause Regular.result=7 Regular.resume SingleTop.destroy");
  }

  @Test
  void aResultAcrossTasksIsCancelledAtOnce() {
    device.start("Regular");
    device.calls();
    ActivityRecord callee = device.start("TaskAffinity1+NEW_TASK+result");
    assertThat(device.calls()).startsWith("Regular.result=0 Regular.pause");
    device.finish(callee, 7);
    assertThat(device.calls()).doesNotContain("result");
  }

  @Test
  void aForwardedResultReachesTheFirstCaller() {
    device.start("Regular");
    ActivityRecord middle = device.start("SingleTop+result");
    ActivityRecord last = device.start("TaskAffinity1+FORWARD_RESULT");
    device.finish(middle, 1);
    device.finish(last, 2);
    assertThat(device.calls()).contains("Regular.result=2").doesNotContain("result=1");
  }

  @Test
  void aKilledAppComesBackOneActivityAtATimeWithItsStateAndResult() {
    device.tapIcon("Regular");
    ActivityRecord detail = device.start("SingleTop+result");
    device.pressHome();
    device.kill(detail);
    device.calls();
    device.tapIcon("Regular");
    assertThat(device.calls()).isEqualTo("Home.pause SingleTop.restore SingleTop.resume Home.stop");
    device.finish(detail, 7);
    assertThat(device.calls()).contains("Regular.restore Regular.result=7 Regular.resume");
  }

  @Test
  void anActivityKilledInFrontIsGone() {
    device.kill(device.start("Regular"));
    assertThat(device.stacks()).isEmpty();
    assertThat(device.calls()).endsWith("Home.resume");
  }

  @Test
  void aLaunchIsRetriedOnce() {
    device.apps.latency = () -> Duration.ofSeconds(5);
    ActivityRecord activity = device.start("Regular");
    device.loop.advance(ActivityLifecycle.PAUSE_TIMEOUT);
    device.kill(activity);
    assertThat(device.stacks()).isEqualTo("Regular");
    device.kill(activity);
    assertThat(device.stacks()).isEmpty();
  }

  @Test
  void aKilledHomeRestarts() {
    device.kill(device.tasks.root.top());
    assertThat(device.calls()).isEqualTo("Home.create Home.resume");
  }

  @Test
  void aForceStoppedHomeRestarts() {
    device.processes.list.forceStop("home", ApplicationExitInfo.REASON_USER_REQUESTED, "test");
    device.settle();
    assertThat(device.calls()).isEqualTo("Home.create Home.resume");
  }

  @Test
  void theIconAddsASecondInstanceToATaskThatAnotherIntentStarted() {
    device.start("Regular+NEW_TASK");
    device.start("SingleTop");
    device.pressHome();
    ActivityRecord second = device.tapIcon("Regular");
    assertThat(device.stacks()).isEqualTo("Regular SingleTop Regular");
    assertThat(BackStack.isRoot(second)).isFalse();
  }

  @Test
  void theIconClearsATaskThatAsksForIt() {
    device.tapIcon("ClearOnLaunch");
    device.start("Regular");
    device.pressHome();
    device.tapIcon("ClearOnLaunch");
    assertThat(device.stacks()).isEqualTo("ClearOnLaunch");
  }

  @Test
  void backKeepsOnlyARootThatHomeStarted() {
    ActivityRecord root = device.tapIcon("Regular");
    ActivityRecord second = device.start("SingleTop");
    assertThat(device.tasks.edit(second.token, device.tasks.backStack::back)).isFalse();
    device.finish(second, 0);
    assertThat(device.tasks.edit(root.token, device.tasks.backStack::back)).isTrue();
    device.settle();
    assertThat(device.calls()).endsWith("Regular.pause Home.resume Regular.stop");
  }

  @Test
  void rotationRelaunchesAHiddenActivityOnlyWhenItReturns() {
    device.start("Regular");
    ActivityRecord top = device.start("HandlesRotation");
    device.calls();
    device.rotate();
    assertThat(device.calls()).isEqualTo("HandlesRotation.configurationChanged");
    device.finish(top, 0);
    assertThat(device.calls()).contains("Regular.relaunch Regular.resume");
  }

  @Test
  void anActivityIsCreatedInTheOrientationThatItAsksFor() {
    ActivityRecord activity = device.start("Landscape");
    assertThat(activity.reportedConfiguration.orientation)
        .isEqualTo(Configuration.ORIENTATION_LANDSCAPE);
    assertThat(device.calls()).doesNotContain("relaunch");
  }

  @Test
  void dontKeepActivitiesDestroysWhatIsStoppedAndRestoresIt() {
    device.alwaysFinish = true;
    device.start("Regular");
    ActivityRecord top = device.start("SingleTop");
    assertThat(device.stacks()).isEqualTo("SingleTop Regular:DESTROYED");
    device.finish(top, 0);
    assertThat(device.calls()).contains("Regular.restore");
  }

  @Test
  void anAppInTheBackgroundCannotTakeTheScreen() {
    device.start("Regular");
    device.pressHome();
    StartResult result = device.request(null, FakeDevice.APP, "TaskAffinity1+NEW_TASK").result();
    assertThat(result.code()).isEqualTo(ActivityManager.START_ABORTED);
    assertThat(device.tasks.root.top().task().isHome).isTrue();
  }

  @Test
  void aLaunchIsColdThenWarmThenHot() {
    assertThat(launchState("Regular")).isEqualTo(WaitResult.LAUNCH_STATE_COLD);
    assertThat(launchState("TaskAffinity1")).isEqualTo(WaitResult.LAUNCH_STATE_WARM);
    assertThat(launchState("Regular")).isEqualTo(WaitResult.LAUNCH_STATE_HOT);
  }

  private int launchState(String launch) {
    CompletableFuture<WaitResult> drawn = device.request(null, Origin.SYSTEM, launch).drawn();
    device.settle();
    return drawn.getNow(null).launchState;
  }

  @Test
  void aRemovedTaskTakesItsProcessAlongUnlessAnotherTaskNeedsIt() {
    ActivityRecord first = device.start("Regular");
    ActivityRecord second = device.start("TaskAffinity1+NEW_TASK");
    ProcessRecord process = first.process;
    device.pressHome();
    swipeAway(first.task());
    assertThat(process.isDead()).isFalse();
    swipeAway(second.task());
    assertThat(process.isDead()).isTrue();
  }

  private void swipeAway(Task task) {
    device.tasks.remove(task);
    device.tasks.killProcessesOf(task);
    device.tasks.lifecycle.update();
    device.loop.advance(TaskSupervisor.KILL_AFTER_REMOVAL);
  }

  @Test
  void recentsKeepAFinishedTaskAndDropTheOldest() {
    device.finish(device.start("Regular"), 0);
    assertThat(device.tasks.recents.latestFirst()).anyMatch(task -> task.size() == 0);
    for (int i = 0; i < 10 * RecentTasks.CAPACITY; i++) {
      device.start("Regular+NEW_TASK+MULTIPLE_TASK");
    }
    assertThat(device.tasks.root.frontToBack()).hasSize(RecentTasks.CAPACITY);
  }
}
