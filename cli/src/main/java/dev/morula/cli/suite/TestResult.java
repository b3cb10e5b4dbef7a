package dev.morula.cli.suite;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one test ended.
 *
 * @param name the class and the method, with {@code #} between them
 * @param earlier the attempts that failed before this one
 */
public record TestResult(
    String name,
    Outcome outcome,
    Duration time,
    String stack,
    Evidence evidence,
    List<TestResult> earlier) {
  /** The ways in which a test can end. */
  public enum Outcome {
    PASSED,
    SKIPPED,
    FAILED,
    /** Its process died, or was ended because the test hung, or it did not run. */
    ERROR
  }

  /** What there is to see of a failure. The film's frames are by their times. */
  public record Evidence(
      String log,
      @Nullable Path screenshot,
      @Nullable Path video,
      String views,
      SortedMap<Duration, Path> film) {
    public static final Evidence NONE = ofLog("");

    public static Evidence ofLog(String log) {
      return new Evidence(log, null, null, "", Collections.emptySortedMap());
    }
  }

  public TestResult(String name, Outcome outcome, Duration time, String stack, Evidence evidence) {
    this(name, outcome, time, stack, evidence, List.of());
  }

  public boolean isBad() {
    return outcome == Outcome.FAILED || outcome == Outcome.ERROR;
  }

  /** Whether it failed at first, and not in the end. */
  public boolean isFlaky() {
    return !isBad() && !earlier.isEmpty();
  }

  String label() {
    return isFlaky() ? "FLAKY" : outcome.name();
  }

  /** The first line of the reason. */
  public String message() {
    return stack.lines().findFirst().orElse("");
  }

  static String classOf(String name) {
    return name.split("#", 2)[0];
  }

  /** This as the attempt after another. A failure is not made good by being skipped. */
  TestResult after(TestResult failed) {
    if (outcome == Outcome.SKIPPED) {
      return failed;
    }
    List<TestResult> attempts = new ArrayList<>(failed.earlier);
    attempts.add(new TestResult(name, failed.outcome, failed.time, failed.stack, failed.evidence));
    return new TestResult(name, outcome, time, stack, evidence, List.copyOf(attempts));
  }

  /** The start of the message, the root cause if that is another, and where the test was. */
  List<String> digest() {
    List<String> lines = stack.lines().filter(line -> !line.isBlank()).toList();
    List<String> digest =
        new ArrayList<>(
            lines.stream()
                .takeWhile(line -> !line.matches("(\tat |Caused by: |View Hierarchy:).*"))
                .limit(4)
                .toList());
    lines.reversed().stream()
        .filter(line -> line.startsWith("Caused by: "))
        .findFirst()
        .ifPresent(digest::add);
    String type = classOf(name);
    // An inherited test has only its superclass's frame, which is most often in the same package.
    Stream.of(type + ".", type + "$", type.substring(0, type.lastIndexOf('.') + 1))
        .flatMap(prefix -> lines.stream().filter(line -> line.startsWith("\tat " + prefix)))
        .findFirst()
        .ifPresent(frame -> digest.add(frame.strip()));
    return digest.stream()
        .map(line -> line.length() > 300 ? line.substring(0, 300) + "..." : line)
        .toList();
  }
}
