package dev.morula.server.apps.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.server.core.Caller;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FreezerTest {
  private static final Caller APP = new Caller(1, 10_500);

  private final FakeProcesses device = new FakeProcesses();
  private boolean enabled = true;
  private Importance importance = Importance.CACHED;
  private final Freezer freezer = new Freezer(device.loop, device.list, device, () -> enabled);
  private ProcessRecord app;

  @BeforeEach
  void start() {
    device.list.addListener(freezer);
    device.list.addListener(
        new ProcessListener() {
          @Override
          public Importance importanceOf(ProcessRecord process) {
            return importance;
          }
        });
    app = device.run("app", 10_001);
    device.list.ranked(app, importance);
  }

  @Test
  void aCachedAppIsFrozenUntilItIsNeeded() {
    device.loop.advance(Freezer.DEBOUNCE);
    assertThat(device.frozen).containsExactly(app.pid());
    importance = Importance.SERVICE;
    device.list.importanceChanged();
    device.loop.advance(Freezer.DEBOUNCE);
    assertThat(device.frozen).isEmpty();
  }

  @Test
  void theAppThatWasLeftLastHasAMinuteMore() {
    importance = Importance.PREVIOUS;
    device.list.ranked(app, importance);
    device.loop.advance(Freezer.TIME_AS_PREVIOUS);
    assertThat(device.frozen).isEmpty();
    device.loop.advance(Freezer.DEBOUNCE);
    assertThat(device.frozen).containsExactly(app.pid());
  }

  @Test
  void theSystemsCallThawsAndAnAppsKills() {
    device.loop.advance(Freezer.DEBOUNCE);
    device.list.send(app, _ -> {});
    freezer.awaited(app.pid(), APP);
    assertThat(device.frozen).isEmpty();
    assertThat(device.killed).isEmpty();
    device.loop.advance(Freezer.DEBOUNCE);
    freezer.awaited(app.pid(), APP);
    assertThat(device.killed).containsExactly(app.pid());
  }

  @Test
  void aSettingTurnsItOff() {
    enabled = false;
    device.loop.advance(Freezer.DEBOUNCE);
    assertThat(device.frozen).isEmpty();
  }
}
