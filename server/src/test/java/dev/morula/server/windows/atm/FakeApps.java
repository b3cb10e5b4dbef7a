package dev.morula.server.windows.atm;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.ResultInfo;
import android.os.Bundle;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.core.FakeLoop;
import dev.morula.server.windows.lifecycle.ActivityClients;
import dev.morula.server.windows.lifecycle.ActivityClients.Mail;
import dev.morula.server.windows.lifecycle.ActivityLifecycle;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityState;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Plays every app: fails on a call that its life cycle does not allow, and answers as apps do. */
final class FakeApps implements ActivityClients, ProcessListener {
  private enum Stage {
    STARTED,
    RESUMED,
    PAUSED,
    STOPPED
  }

  private record Instance(ProcessRecord process, Stage stage) {}

  /** What apps were told, such as {@code Regular.pause}. */
  final List<String> calls = new ArrayList<>();

  final Map<Integer, Integer> resultsByRequest = new HashMap<>();

  /** How long the next answer takes. An app's answers keep their order. */
  Supplier<Duration> latency = () -> Duration.ZERO;

  private final FakeLoop loop;
  private final Supplier<TaskSupervisor> tasks;
  private final Map<ActivityRecord, Instance> instances = new HashMap<>();
  private final Map<ProcessRecord, Duration> busyUntil = new HashMap<>();
  private ActivityRecord topResumed;

  FakeApps(FakeLoop loop, Supplier<TaskSupervisor> tasks) {
    this.loop = loop;
    this.tasks = tasks;
  }

  int instanceCount() {
    return instances.size();
  }

  @Override
  public void launch(ActivityRecord activity, Mail mail) {
    assertThat(instances.containsKey(activity))
        .as("%s already has an instance", activity)
        .isFalse();
    note(activity, activity.savedState == null ? "create" : "restore");
    arrive(activity, mail);
  }

  @Override
  public void relaunch(ActivityRecord activity, int changes, Mail mail) {
    expect(activity, "relaunch", Stage.values());
    arrive(activity, mail);
  }

  @Override
  public void configurationChanged(ActivityRecord activity) {
    expect(activity, "configurationChanged", Stage.values());
  }

  @Override
  public void movedToDisplay(ActivityRecord activity) {
    configurationChanged(activity);
  }

  @Override
  public void start(ActivityRecord activity) {
    expect(activity, "start", Stage.STOPPED);
    move(activity, Stage.STARTED);
  }

  @Override
  public void resume(ActivityRecord activity, Mail mail) {
    expect(activity, null, Stage.STARTED, Stage.PAUSED, Stage.STOPPED);
    arrive(activity, mail);
  }

  private static boolean areSideBySide(ActivityRecord one, ActivityRecord other) {
    return one.isInHistory()
        && (one.task().displayId != other.task().displayId
            || (one.task().mode.isSplit() && other.task().mode == one.task().mode.otherSide()));
  }

  private void arrive(ActivityRecord activity, Mail mail) {
    read(activity, mail);
    answer(activity, lifecycle -> tasks.get().windowsDrawn(activity.token));
    if (activity.state != ActivityState.RESUMED) {
      move(activity, Stage.PAUSED);
      return;
    }
    instances.forEach(
        (other, instance) ->
            assertThat(
                    other == activity
                        || areSideBySide(other, activity)
                        || instance.stage() != Stage.RESUMED
                        || instance.process().isDead())
                .as("%s is resumed beside %s", activity, other)
                .isTrue());
    note(activity, "resume");
    move(activity, Stage.RESUMED);
    answer(activity, lifecycle -> lifecycle.resumed(activity));
    answer(activity, lifecycle -> lifecycle.idle(activity));
  }

  @Override
  public void deliver(ActivityRecord activity, Mail mail) {
    expect(activity, null, Stage.RESUMED, Stage.PAUSED);
    read(activity, mail);
  }

  private void read(ActivityRecord activity, Mail mail) {
    for (ResultInfo result : mail.results()) {
      note(activity, "result=" + result.mResultCode);
      resultsByRequest.merge(result.mRequestCode, 1, Integer::sum);
    }
    mail.intents().forEach(intent -> note(activity, "newIntent"));
  }

  @Override
  public void topResumedChanged(ActivityRecord activity, boolean onTop) {
    expect(activity, null, Stage.RESUMED);
    assertThat(topResumed).as("the top resumed activity").isSameAs(onTop ? null : activity);
    topResumed = onTop ? activity : null;
    if (!onTop) {
      answer(activity, ActivityLifecycle::topResumedLost);
    }
  }

  @Override
  public void pause(ActivityRecord activity, boolean userLeaving) {
    expect(activity, "pause", Stage.RESUMED);
    assertThat(topResumed).as("top resumed at a pause").isNotSameAs(activity);
    move(activity, Stage.PAUSED);
    answer(activity, lifecycle -> lifecycle.paused(activity));
  }

  @Override
  public void stop(ActivityRecord activity) {
    expect(activity, "stop", Stage.STARTED, Stage.PAUSED);
    move(activity, Stage.STOPPED);
    answer(activity, lifecycle -> lifecycle.stopped(activity, new Bundle(), null));
  }

  @Override
  public void destroy(ActivityRecord activity) {
    expect(activity, "destroy", Stage.STARTED, Stage.PAUSED, Stage.STOPPED);
    instances.remove(activity);
    if (activity.finishing) {
      answer(activity, lifecycle -> lifecycle.destroyed(activity));
    }
  }

  @Override
  public void attached(ProcessRecord process) {}

  @Override
  public void died(ProcessRecord process) {
    instances.values().removeIf(instance -> instance.process() == process);
    busyUntil.remove(process);
    if (!instances.containsKey(topResumed)) {
      topResumed = null;
    }
  }

  @Override
  public void forceStopped(StoppedPackage stopped) {
    instances.values().stream()
        .map(Instance::process)
        .filter(ProcessRecord::isDead)
        .toList()
        .forEach(this::died);
  }

  private void expect(ActivityRecord activity, String call, Stage... legal) {
    Instance instance = instances.get(activity);
    assertThat(instance == null ? null : instance.stage())
        .as("%s at %s", activity, call)
        .isIn((Object[]) legal);
    if (call != null) {
      note(activity, call);
    }
  }

  private void note(ActivityRecord activity, String call) {
    calls.add(activity.info.name + "." + call);
  }

  private void move(ActivityRecord activity, Stage stage) {
    instances.put(activity, new Instance(activity.process, stage));
  }

  private void answer(ActivityRecord activity, Consumer<ActivityLifecycle> report) {
    ProcessRecord process = activity.process;
    Duration when =
        busyUntil.merge(
            process, loop.now().plus(latency.get()), (a, b) -> a.compareTo(b) > 0 ? a : b);
    loop.schedule(
        when.minus(loop.now()),
        () -> {
          if (!process.isDead()) {
            report.accept(tasks.get().lifecycle);
            tasks.get().lifecycle.update();
          }
        });
  }
}
