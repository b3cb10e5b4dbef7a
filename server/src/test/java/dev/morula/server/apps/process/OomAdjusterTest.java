package dev.morula.server.apps.process;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.ApplicationExitInfo;
import android.content.ComponentCallbacks2;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OomAdjusterTest implements OomAdjuster.Memory, ProcessListener {
  private static final long EACH = 100;

  private final FakeProcesses device = new FakeProcesses();
  private final Map<String, Importance> needed = new HashMap<>();
  private final List<Integer> trims = new ArrayList<>();
  private final List<Integer> idle = new ArrayList<>();
  private long budget = Long.MAX_VALUE;
  private int maxCached = Integer.MAX_VALUE;

  @BeforeEach
  void boot() {
    device.list.addListener(this);
    device.list.addListener(new OomAdjuster(device.loop, device.list, this));
    device.threads =
        name ->
            new FakeProcesses.SilentApp() {
              @Override
              public void scheduleTrimMemory(int level) {
                trims.add(level);
              }
            };
  }

  @Test
  void aProcessIsAskedToTrimAsItLosesImportance() {
    become("app", Importance.TOP);
    become("app", Importance.PREVIOUS);
    become("app", Importance.CACHED);
    assertThat(trims)
        .containsExactly(
            ComponentCallbacks2.TRIM_MEMORY_UI_HIDDEN, ComponentCallbacks2.TRIM_MEMORY_BACKGROUND);
  }

  @Test
  void theCachedProcessThatWasUsedLongestAgoGoesFirst() {
    maxCached = 2;
    become("old", Importance.CACHED);
    become("older", Importance.CACHED);
    become("old", Importance.TOP);
    become("old", Importance.CACHED);
    become("new", Importance.CACHED);
    assertThat(running()).containsExactly("old", "new");
  }

  @Test
  void lowMemoryTakesWhatItMustAndNeverAService() {
    become("previous", Importance.PREVIOUS);
    become("cached", Importance.CACHED);
    become("service", Importance.SERVICE);
    budget = 3 * EACH;
    become("top", Importance.TOP);
    assertThat(running()).containsExactly("previous", "service", "top");
    budget = 0;
    become("top", Importance.TOP);
    assertThat(running()).containsExactly("service", "top");
    assertThat(device.list.exits().of("cached").getFirst().getReason())
        .isEqualTo(ApplicationExitInfo.REASON_LOW_MEMORY);
  }

  @Test
  void aUidThatDiesOnScreenHasAWholeMinute() {
    device.list.noteActive(10_000);
    device.loop.advance(ProcessList.BACKGROUND_SETTLE_TIME.minusSeconds(2));
    become("app", Importance.TOP);
    device.list.kill(device.list.all().getFirst(), ApplicationExitInfo.REASON_OTHER, "test");
    device.loop.advance(ProcessList.BACKGROUND_SETTLE_TIME.minusSeconds(1));
    assertThat(idle).isEmpty();
    device.loop.advance(Duration.ofSeconds(2));
    assertThat(idle).containsExactly(10_000);
  }

  @Test
  void aUidIsIdleAMinuteAfterItWasLastSeen() {
    become("app", Importance.SERVICE);
    device.list.noteActive(10_000);
    device.loop.advance(ProcessList.BACKGROUND_SETTLE_TIME.dividedBy(2));
    device.list.noteActive(10_000);
    device.loop.advance(ProcessList.BACKGROUND_SETTLE_TIME.minusSeconds(1));
    assertThat(idle).isEmpty();
    device.loop.advance(Duration.ofSeconds(1));
    assertThat(idle).containsExactly(10_000);
  }

  @Test
  void aPersistentAppIsRestartedAndNeverReclaimed() {
    ApplicationInfo app =
        FakeProcesses.declare(new ActivityInfo(), "ui", 10_000, "Main").applicationInfo;
    app.processName = "ui";
    app.flags = ApplicationInfo.FLAG_PERSISTENT;
    budget = 0;
    var persistentApps = new PersistentApps(device.loop, device.list);
    device.list.addListener(persistentApps);
    persistentApps.start(app);
    device.loop.runUntilIdle();
    device.list.exited(device.list.all().getFirst().pid(), 1);
    device.loop.advance(PersistentApps.RESTART_DELAY.plus(OomAdjuster.PASS_DELAY));
    assertThat(running()).containsExactly("ui");
    assertThat(device.starts).isEqualTo(2);
  }

  private void become(String name, Importance importance) {
    needed.put(name, importance);
    device.run(name, 10_000);
    device.list.importanceChanged();
    device.loop.advance(OomAdjuster.PASS_DELAY);
  }

  private List<String> running() {
    return device.list.all().stream().map(ProcessRecord::name).toList();
  }

  @Override
  public Importance importanceOf(ProcessRecord process) {
    return needed.getOrDefault(process.name(), Importance.CACHED);
  }

  @Override
  public void uidIdle(int uid) {
    idle.add(uid);
  }

  @Override
  public long budgetBytes() {
    return budget;
  }

  @Override
  public int maxCachedProcesses() {
    return maxCached;
  }

  @Override
  public long privateBytes(int pid) {
    return EACH;
  }
}
