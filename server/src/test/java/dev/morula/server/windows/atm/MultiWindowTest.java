package dev.morula.server.windows.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.app.Activity;
import android.app.ActivityOptions;
import android.app.WindowConfiguration;
import android.content.pm.ActivityInfo;
import dev.morula.server.windows.keyguard.Cover;
import dev.morula.server.windows.start.MultiWindow;
import dev.morula.server.windows.start.StartRequest;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityState;
import dev.morula.server.windows.task.Origin;
import dev.morula.server.windows.task.WindowingMode;
import java.util.List;
import org.junit.jupiter.api.Test;

/** More displays, split screen, picture-in-picture and the keyguard, in the state machine. */
class MultiWindowTest {
  private final FakeDevice device = new FakeDevice();

  private ActivityRecord startWith(String launch, ActivityOptions options) {
    var request =
        new StartRequest(
            TestActivities.target(launch),
            Origin.SYSTEM,
            null,
            null,
            StartRequest.NO_RESULT,
            false,
            options);
    ActivityRecord started = device.tasks.start(request).result().activity();
    device.settle();
    return started;
  }

  private void cover(Cover cover) {
    device.cover = cover;
    device.tasks.lifecycle.update();
    device.settle();
  }

  @Test
  void eachDisplayHasAResumedActivityAndARemovedOneHandsItsTasksBack() {
    ActivityRecord here = device.tapIcon("Regular");
    device.tasks.root.addDisplay(1);
    device.tasks.lifecycle.update();
    ActivityRecord there =
        startWith("TaskAffinity1", ActivityOptions.makeBasic().setLaunchDisplayId(1));

    assertThat(List.of(here.state, there.state)).containsOnly(ActivityState.RESUMED);
    assertThat(device.tasks.lifecycle.resumed()).isSameAs(there);

    device.tasks.removeDisplay(1);
    device.settle();
    assertThat(device.stacks()).isEqualTo("Regular / TaskAffinity1");
    assertThat(device.tasks.root.frontToBack()).filteredOn(task -> task.isHome).hasSize(1);
  }

  @Test
  void aStartOnADisplayThatIsNotThereIsRefused() {
    assertThatThrownBy(
            () -> startWith("Regular", ActivityOptions.makeBasic().setLaunchDisplayId(7)))
        .isInstanceOf(SecurityException.class)
        .hasMessageContaining("launchDisplayId=7");
  }

  @Test
  void aSplitScreenComesAndGoesAsAPairAndEndsWithEitherSide() {
    ActivityRecord first = device.tapIcon("Regular");
    ActivityOptions beside = ActivityOptions.makeBasic();
    beside.setLaunchWindowingMode(WindowConfiguration.WINDOWING_MODE_MULTI_WINDOW);
    first.info.resizeMode = ActivityInfo.RESIZE_MODE_RESIZEABLE;
    ActivityRecord second = startWith("TaskAffinity1", beside);
    assertThat(device.stacks()).isEqualTo("TaskAffinity1 / Regular:RESUMED");

    device.pressHome();
    assertThat(device.stacks()).isEqualTo("TaskAffinity1 / Regular");
    device.tapIcon("Regular");
    assertThat(device.stacks()).isEqualTo("Regular / TaskAffinity1:RESUMED");

    device.finish(second, Activity.RESULT_OK);
    assertThat(first.task().mode).isEqualTo(WindowingMode.FULLSCREEN);
  }

  @Test
  void aPinnedActivityLeavesItsTaskAndStaysVisible() {
    device.tapIcon("Regular");
    ActivityRecord player = device.start("SingleTop");
    device.tasks.edit(() -> new MultiWindow(device.tasks.root).pin(player));
    device.settle();

    assertThat(device.stacks()).isEqualTo("Regular / SingleTop:PAUSED");
    assertThat(player.visible).isTrue();
  }

  @Test
  void onlyWhatShowsWhenLockedRunsOverTheKeyguardAndNothingInSleep() {
    ActivityRecord activity = device.tapIcon("Regular");
    device.tasks.windowsDrawn(activity.token);
    cover(Cover.KEYGUARD);
    assertThat(activity.state).isEqualTo(ActivityState.STOPPED);

    activity.wishes.showWhenLocked = true;
    cover(Cover.KEYGUARD);
    assertThat(activity.state).isEqualTo(ActivityState.RESUMED);

    cover(Cover.SLEEP);
    assertThat(activity.state).isEqualTo(ActivityState.STOPPED);
  }
}
