package dev.morula.cli.suite;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A run's results so far. It tells of each as it comes, and writes the reports. Thread-safe. */
public final class Results {
  static final String NOT_RUN = "The test did not run, because the run was cut short.";
  private static final Duration SAVE_INTERVAL = Duration.ofSeconds(2);

  private final String title;
  private final OutputFolder output;
  private final Consumer<String> console;
  private final Set<String> awaited;
  private final Map<String, TestResult> ended = new TreeMap<>();
  private final Map<String, Integer> unsupported = new TreeMap<>();
  private long nextSave = System.nanoTime();
  private boolean finished;

  public Results(String title, List<String> tests, OutputFolder output, Consumer<String> console)
      throws IOException {
    this.title = title;
    this.output = output;
    this.console = line -> console.accept(Printable.line(line.replace("\t", "  ")));
    awaited = new LinkedHashSet<>(tests);
    output.create();
  }

  /** A result takes the place of its test's earlier one. */
  synchronized void add(TestResult result) throws IOException {
    if (finished) {
      throw new InterruptedIOException();
    }
    awaited.remove(result.name());
    ended.put(result.name(), result);
    String count =
        result.earlier().isEmpty()
            ? ended.size() + "/" + (ended.size() + awaited.size())
            : "retry " + result.earlier().size();
    console.accept(
        "[%s] %-7s %s (%d ms)"
            .formatted(count, result.label(), result.name(), result.time().toMillis()));
    if (result.isBad()) {
      result.digest().forEach(line -> console.accept("    " + line));
    }
    // So that even a kill leaves a report. The larger it grows, the less often it is written.
    long start = System.nanoTime();
    if (start - nextSave >= 0) {
      JunitXml.write(title, all(), output.resolve(OutputFolder.JUNIT));
      nextSave = start + Math.max(SAVE_INTERVAL.toNanos(), 50 * (System.nanoTime() - start));
    }
  }

  /** For a listed test that has run under another name. */
  synchronized void forget(String name) {
    awaited.remove(name);
  }

  synchronized void addUnsupported(Map<String, Integer> uses) {
    uses.forEach((what, count) -> unsupported.merge(what, count, Integer::sum));
  }

  private List<TestResult> all() {
    return Stream.concat(
            ended.values().stream(),
            awaited.stream()
                .map(
                    name ->
                        new TestResult(
                            name,
                            TestResult.Outcome.ERROR,
                            Duration.ZERO,
                            NOT_RUN,
                            TestResult.Evidence.NONE)))
        .toList();
  }

  /** Writes the reports and the summary, once, and returns whether the run is green. */
  public synchronized boolean finish() throws IOException {
    List<TestResult> tests = List.copyOf(ended.values());
    List<TestResult> failed = tests.stream().filter(TestResult::isBad).toList();
    if (!finished) {
      finished = true;
      List<TestResult> flaky = tests.stream().filter(TestResult::isFlaky).toList();
      List<String> calls =
          unsupported.entrySet().stream()
              .map(call -> call.getKey() + " (" + call.getValue() + ")")
              .toList();
      String summary =
          "%d passed%s, %d failed, %d skipped%s."
              .formatted(
                  JunitXml.count(tests, TestResult.Outcome.PASSED),
                  flaky.isEmpty() ? "" : " (" + flaky.size() + " flaky)",
                  failed.size(),
                  JunitXml.count(tests, TestResult.Outcome.SKIPPED),
                  awaited.isEmpty() ? "" : ", " + awaited.size() + " not run");
      JunitXml.write(title, all(), output.resolve(OutputFolder.JUNIT));
      HtmlReport.write(title, summary, all(), calls, output.resolve(OutputFolder.HTML));
      list("Flaky tests:", flaky.stream().map(TestResult::name).toList());
      list("Failed tests:", failed.stream().map(TestResult::name).toList());
      list("Calls that Morula does not support:", calls);
      console.accept(
          summary
              + " The report is "
              + output.resolve(OutputFolder.JUNIT)
              + ", and as a page "
              + output.resolve(OutputFolder.HTML));
    }
    return failed.isEmpty() && awaited.isEmpty();
  }

  private void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      console.accept("");
      console.accept(heading);
      items.forEach(item -> console.accept("  " + item));
    }
  }
}
