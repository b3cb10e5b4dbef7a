package dev.morula.cli.suite;

import dev.morula.cli.suite.TestResult.Outcome;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of the instrumentation. It settles at least one of its tests, so that the rest can go on.
 */
final class Batch {
  /** The method's name for a failure that is a whole class's, after its tests. */
  static final String OF_CLASS = "classMethod";

  /** The same for a process that died or hung after a test had ended well. */
  private static final String BETWEEN = "betweenTests";

  // The status codes of AndroidJUnitRunner.
  static final int STARTED = 1;
  private static final int PASSED = 0;
  private static final int IGNORED = -3;
  private static final int ASSUMPTION_FAILED = -4;

  /** In JUnit's summary, the failure of a class. */
  private static final Pattern CLASS_FAILURE =
      Pattern.compile("(?ms)^\\d+\\) ([\\w.$]+)\n(.*?)(?=^\\d+\\) |^FAILURES!!!)");

  interface Report {
    void add(TestResult result) throws IOException;
  }

  private final Shard shard;
  private final Report report;
  private final EvidenceCollector collector;
  private final List<String> tests;
  private final SequencedSet<String> left;
  private final Map<String, Integer> timesSeen = new HashMap<>();
  private final Set<String> failed = new HashSet<>();
  private @Nullable String running;
  private @Nullable TestResult last;
  private long started = System.nanoTime();

  Batch(Shard shard, List<String> tests, Report report) {
    this.shard = shard;
    this.tests = tests;
    this.report = report;
    left = new LinkedHashSet<>(tests);
    collector = new EvidenceCollector(shard.device, shard.suite.output());
  }

  /** The runner gives no method for what befalls a whole class. */
  static String nameOf(Map<String, String> status) {
    String method = status.getOrDefault("test", "");
    return status.get("class")
        + "#"
        + (method.isEmpty() || method.equals("null") ? OF_CLASS : method);
  }

  /**
   * Returns the listed tests that have run under other names, as one does whose name holds a hash
   * code.
   */
  List<String> run(Map<String, String> arguments) throws IOException {
    shard.device.shell("logcat -c");
    StatusStream stream;
    Watchdog.Hang hang;
    try (var watchdog = new Watchdog(shard.device, shard.suite)) {
      stream =
          new StatusStream(
              (code, values) -> {
                // What the watchdog's own deed makes a test say is not how it has ended.
                if (code <= STARTED && watchdog.hang() == null) {
                  watchdog.disarm();
                  status(code, values);
                  watchdog.rearm();
                }
              });
      shard.instrument(arguments, stream);
      hang = watchdog.hang();
    }
    String reason =
        hang != null
            ? "The test did not end in " + shard.suite.timeout().toSeconds() + " s."
            : stream.lastWords().isEmpty()
                ? ""
                : "The test did not run to its end: " + stream.lastWords();
    if (reason.isEmpty()) {
      takeClassFailures(stream.results.getOrDefault("stream", ""));
    }
    List<String> renamed = reason.isEmpty() ? renamed() : List.of();
    renamed.forEach(left::remove);
    String kept = stream.results.get("evidence");
    if (running != null) {
      end(running, Outcome.ERROR, reason.isEmpty() ? "The test did not end." : reason, kept, hang);
    } else if (!reason.isEmpty() && last != null && !last.isBad()) {
      end(TestResult.classOf(last.name()) + "#" + BETWEEN, Outcome.ERROR, reason, kept, hang);
    }
    if (left.size() == tests.size()) {
      end(
          left.getFirst(),
          Outcome.ERROR,
          reason.isEmpty() ? "The runner listed this test, and did not run it." : reason,
          null,
          hang);
    }
    return renamed;
  }

  private List<String> renamed() {
    Map<String, Long> strangers =
        byClass(timesSeen.keySet().stream().filter(Predicate.not(Set.copyOf(tests)::contains)));
    Map<String, Long> missing = byClass(left.stream());
    return left.stream()
        .filter(
            name ->
                Objects.equals(
                    strangers.get(TestResult.classOf(name)), missing.get(TestResult.classOf(name))))
        .toList();
  }

  private static Map<String, Long> byClass(Stream<String> names) {
    return names
        .filter(name -> !name.endsWith("#" + OF_CLASS))
        .collect(Collectors.groupingBy(TestResult::classOf, Collectors.counting()));
  }

  /** Some runners tell of a failed {@code @AfterClass} only in their summary. */
  private void takeClassFailures(String summary) throws IOException {
    for (MatchResult failure : CLASS_FAILURE.matcher(summary).results().toList()) {
      String name = failure.group(1) + "#" + OF_CLASS;
      if (!failed.contains(name)
          && tests.stream().anyMatch(test -> test.startsWith(failure.group(1) + "#"))) {
        end(name, Outcome.FAILED, failure.group(2), null, null);
      }
    }
  }

  private void status(int code, Map<String, String> values) throws IOException {
    String name = nameOf(values);
    String stack = values.getOrDefault("stack", "");
    switch (code) {
      case STARTED -> {
        running = name;
        started = System.nanoTime();
      }
      case PASSED -> end(name, Outcome.PASSED, "", null, null);
      case IGNORED, ASSUMPTION_FAILED -> end(name, Outcome.SKIPPED, stack, null, null);
      default -> end(name, Outcome.FAILED, stack, values.get("evidence"), null);
    }
  }

  /** What befalls a class before its tests have run is the result of each of them. */
  private void end(
      String name,
      Outcome outcome,
      String stack,
      @Nullable String kept,
      Watchdog.@Nullable Hang hang)
      throws IOException {
    Duration time = Duration.ofNanos(System.nanoTime() - started);
    running = null;
    boolean bad = outcome == Outcome.FAILED || outcome == Outcome.ERROR;
    TestResult.Evidence evidence = bad ? collector.of(name, kept, hang) : TestResult.Evidence.NONE;
    if (bad) {
      failed.add(name);
    }
    List<String> unrun =
        name.endsWith("#" + OF_CLASS)
            ? left.stream()
                .filter(test -> TestResult.classOf(test).equals(TestResult.classOf(name)))
                .toList()
            : List.of();
    for (String each : unrun.isEmpty() ? List.of(name) : unrun) {
      left.remove(each);
      // A parameterised class may give two tests one name.
      int count = timesSeen.merge(each, 1, Integer::sum);
      last =
          new TestResult(
              count == 1 ? each : each + " (" + count + ")", outcome, time, stack, evidence);
      report.add(last);
    }
    started = System.nanoTime();
  }
}
