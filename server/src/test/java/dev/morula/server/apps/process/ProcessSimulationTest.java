package dev.morula.server.apps.process;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.ApplicationErrorReport;
import android.content.pm.ActivityInfo;
import android.os.UserHandle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessSimulationTest implements OomAdjuster.Memory {
  private final FakeProcesses device = new FakeProcesses();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyProcessDiesOnceAndTheLimitsHoldWhateverHappensWhen(int seed) {
    var random = new Random(seed);
    List<ProcessRecord> deaths = new ArrayList<>();
    device.list.addListener(new OomAdjuster(device.loop, device.list, this));
    device.list.addListener(
        new ProcessListener() {
          @Override
          public void died(ProcessRecord process) {
            deaths.add(process);
          }
        });
    for (int step = 0; step < 3_000; step++) {
      int app = random.nextInt(6);
      int uid = UserHandle.getUid(random.nextInt(2) * 10, 10_000 + app);
      ProcessRecord process = device.list.find("app" + app, uid);
      device.attaches = random.nextInt(10) > 0;
      switch (process == null ? 0 : random.nextInt(8)) {
        case 0 ->
            device.list.obtain(
                FakeProcesses.declare(new ActivityInfo(), "app" + app, uid, "Main"), "test");
        case 1 -> device.list.exited(process.pid(), random.nextBoolean() ? 134 : 0);
        case 2 -> device.list.crashed(process, new ApplicationErrorReport.CrashInfo());
        case 3 -> device.list.notResponding(process, "test");
        case 4 ->
            device.list.forceStop(
                new StoppedPackage(random.nextBoolean() ? null : process.name(), process.userId()),
                0,
                "test");
        default -> device.loop.advance(Duration.ofMillis(random.nextInt(4000)));
      }
      assertThat(device.list.all())
          .allMatch(live -> !live.isDead() && device.list.withPid(live.pid()) == live);
    }
    device.loop.advance(Duration.ofMinutes(1));
    assertThat(device.list.all())
        .hasSizeLessThanOrEqualTo(maxCachedProcesses())
        .allMatch(ProcessRecord::isAttached);
    assertThat(deaths).doesNotHaveDuplicates().hasSize(device.starts - device.list.all().size());
    assertThat(device.loop.pendingCount()).isZero();
  }

  @Override
  public long budgetBytes() {
    return 4;
  }

  @Override
  public int maxCachedProcesses() {
    return 3;
  }

  @Override
  public long privateBytes(int pid) {
    return 1L + pid % 2;
  }
}
