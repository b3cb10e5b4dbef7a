package dev.morula.server.tools.watchdog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.server.core.FakeLoop;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private final FakeLoop loop = new FakeLoop();
  private final Watchdog watchdog = new Watchdog();

  @BeforeEach
  void watch() {
    watchdog.watch("loop", loop::post);
  }

  @Test
  void aThreadThatNeverAnswersIsSlowAndThenStuck() {
    List<Watchdog.Verdict> verdicts =
        Stream.generate(watchdog::round).limit(Watchdog.ROUNDS + 1).toList();
    assertThat(verdicts)
        .filteredOn(verdict -> !(verdict instanceof Watchdog.Verdict.Healthy))
        .containsExactly(new Watchdog.Verdict.Slow("loop"), new Watchdog.Verdict.Stuck("loop"));
  }

  @Test
  void aLateAnswerStartsTheCountAgain() {
    for (int round = 1; round < 5 * Watchdog.ROUNDS; round++) {
      assertThat(watchdog.round()).isNotInstanceOf(Watchdog.Verdict.Stuck.class);
      if (round % Watchdog.ROUNDS == 0) {
        loop.runUntilIdle();
      }
    }
  }
}
