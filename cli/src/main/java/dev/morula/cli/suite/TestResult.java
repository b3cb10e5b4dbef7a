package dev.morula.cli.suite;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How one test ended.
 *
 * @param name the class and the method, with {@code #} between them
 * @param screenshot the file with what the screen showed, for a test that did not pass
 */
public record TestResult(
    String name,
    Outcome outcome,
    Duration time,
    String stack,
    String log,
    @Nullable Path screenshot) {
  /** The ways in which a test can end. */
  public enum Outcome {
    PASSED,
    SKIPPED,
    FAILED,
    /** Its process died, or was ended because the test hung. */
    ERROR
  }

  public boolean isBad() {
    return outcome == Outcome.FAILED || outcome == Outcome.ERROR;
  }

  /** The first line of the reason. */
  public String message() {
    return stack.lines().findFirst().orElse("");
  }
}
