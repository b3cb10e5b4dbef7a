package dev.morula.cli.check;

import static dev.morula.cli.check.Screens.headed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ResultsTest {
  private final Results results = new Results(Baseline.EMPTY);
  private final Page page = new Page("Main", headed("Notes").build(), List.of(), null, new byte[0]);

  @BeforeEach
  void reachThePage() {
    results.pages.add(page);
  }

  @Test
  void aScreenThatWasOnlyReachedIsNoPass() {
    results.skip(page, List.of(Disturbance.ROTATION), Results.NO_WAY_BACK, "");

    assertThat(results.notChecked())
        .containsExactly("1 case on 1 screen. " + Results.NO_WAY_BACK + ".");
    assertThatThrownBy(results::requireACheck).hasMessage("No screen was checked.");
  }

  @Test
  void aCheckThatHasGivenUpIsNoPass() throws IOException {
    results.pass(page, List.of(Disturbance.ROTATION));
    results.requireACheck();

    results.hasGivenUp = true;
    assertThatThrownBy(results::requireACheck).hasMessageContaining("gave up");
  }
}
