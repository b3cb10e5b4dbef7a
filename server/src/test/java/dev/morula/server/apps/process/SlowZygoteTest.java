package dev.morula.server.apps.process;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.ApplicationExitInfo;
import android.content.pm.ActivityInfo;
import org.junit.jupiter.api.Test;

class SlowZygoteTest {
  private final FakeProcesses fake = new FakeProcesses();

  private ProcessRecord ask() {
    fake.slowZygote = true;
    return fake.list.obtain(
        FakeProcesses.declare(new ActivityInfo(), "app", 10_001, "Main"), "test");
  }

  @Test
  void aProcessIsKnownByNameBeforeItHasAPid() {
    ProcessRecord process = ask();

    assertThat(process.pid()).isZero();
    assertThat(ask()).isSameAs(process);
    fake.loop.runUntilIdle();
    assertThat(process.isAttached()).isTrue();
    assertThat(fake.list.withPid(process.pid())).isSameAs(process);
  }

  @Test
  void oneThatIsKilledMeanwhileDiesWhenItsPidComes() {
    fake.attaches = false;
    fake.list.kill(ask(), ApplicationExitInfo.REASON_OTHER, "test");

    assertThat(fake.killed).isEmpty();
    fake.loop.runUntilIdle();
    assertThat(fake.killed).containsExactly(1001);
    assertThat(fake.list.all()).isEmpty();
  }
}
