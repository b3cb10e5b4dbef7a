package dev.morula.server.apps.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.app.ApplicationErrorReport;
import android.app.ApplicationExitInfo;
import android.os.DeadObjectException;
import android.os.TransactionTooLargeException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProcessListTest {
  private final FakeProcesses device = new FakeProcesses();
  private final ProcessList processes = device.list;
  private final List<String> heard = new ArrayList<>();
  private Importance needed = Importance.CACHED;

  @BeforeEach
  void listen() {
    processes.addListener(
        new ProcessListener() {
          @Override
          public void attached(ProcessRecord process) {
            heard.add("attached " + process.name());
          }

          @Override
          public void died(ProcessRecord process) {
            heard.add("died " + process.name());
          }

          @Override
          public void forceStopped(StoppedPackage stopped) {
            heard.add("stopped " + stopped.name());
          }

          @Override
          public Importance importanceOf(ProcessRecord process) {
            return needed;
          }
        });
  }

  @Test
  void componentsOfOneProcessShareIt() {
    assertThat(device.run("app", 10_000)).isSameAs(device.run("app", 10_000));
    assertThat(heard).containsExactly("attached app");
  }

  @Test
  void aKillIsHeardOnceThoughTheExitFollows() {
    ProcessRecord first = device.run("app", 10_000);
    processes.kill(first, ApplicationExitInfo.REASON_OTHER, "test");
    ProcessRecord second = device.run("app", 10_000);
    assertThat(heard).containsExactly("attached app", "died app", "attached app");
    assertThat(processes.all()).containsExactly(second);
  }

  @Test
  void aProcessThatNeverAttachesIsKilled() {
    device.attaches = false;
    ProcessRecord process = device.run("app", 10_000);
    device.loop.advance(ProcessList.ATTACH_TIMEOUT);
    assertThat(device.killed).containsExactly(process.pid());
    assertThat(heard).containsExactly("died app");
  }

  @Test
  void attachingTwiceIsRefused() {
    ProcessRecord process = device.run("app", 10_000);
    assertThatThrownBy(
            () ->
                processes.attach(process.pid(), process.startSeq(), new FakeProcesses.SilentApp()))
        .isInstanceOf(SecurityException.class);
  }

  @Test
  void anUndeliverableCallKillsTheProcess() {
    ProcessRecord process = device.run("app", 10_000);
    processes.send(
        process,
        thread -> {
          throw new TransactionTooLargeException();
        });
    assertThat(process.isDead()).isFalse();
    device.loop.runUntilIdle();
    assertThat(process.isDead()).isTrue();
  }

  @Test
  void killingInTheBackgroundSparesWhatTheUserSees() {
    ProcessRecord process = device.run("app", 10_000);
    needed = Importance.VISIBLE;
    processes.killBackground(any -> true);
    assertThat(process.isDead()).isFalse();
    needed = Importance.CACHED;
    processes.killBackground(any -> true);
    assertThat(process.isDead()).isTrue();
  }

  @Test
  void componentsAreForgottenBeforeAForceStoppedProcessIsMissed() {
    device.run("app", 10_000);
    ProcessRecord other = device.run("other", 10_001);
    heard.clear();
    processes.forceStop("app", ApplicationExitInfo.REASON_USER_REQUESTED, "test");
    assertThat(heard).containsExactly("stopped app", "died app");
    assertThat(processes.all()).containsExactly(other);
  }

  @Test
  void aCallThatFindsAProcessDeadDoesNotHideHowItEnded() {
    ProcessRecord app = device.run("app", 10_000);
    processes.send(
        app,
        thread -> {
          throw new DeadObjectException();
        });
    device.loop.runUntilIdle();
    processes.exited(app.pid(), 128 + 9);
    device.loop.advance(ProcessList.TIME_FOR_AN_EXIT);
    assertThat(processes.exits().of("app"))
        .extracting(ApplicationExitInfo::getReason)
        .containsExactly(ApplicationExitInfo.REASON_SIGNALED);
  }

  @Test
  void theLatestEndsAreRememberedWithTheirCauses() {
    for (int i = 0; i < ExitHistory.PER_PACKAGE; i++) {
      processes.crashed(device.run("app", 10_000), new ApplicationErrorReport.CrashInfo());
    }
    processes.exited(device.run("app", 10_000).pid(), 128 + 9);
    assertThat(processes.exits().of("app"))
        .hasSize(ExitHistory.PER_PACKAGE)
        .extracting(ApplicationExitInfo::getReason)
        .startsWith(ApplicationExitInfo.REASON_SIGNALED, ApplicationExitInfo.REASON_CRASH);
  }

  @Test
  void thePoolIsNotRefilledWhileAProcessStarts() {
    device.attaches = false;
    ProcessRecord process = device.run("app", 10_000);
    processes.settled();
    assertThat(device.refills).isZero();
    processes.attach(process.pid(), process.startSeq(), new FakeProcesses.SilentApp());
    processes.settled();
    assertThat(device.refills).isOne();
  }
}
