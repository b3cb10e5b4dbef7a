package dev.morula.cli;

import static java.util.Objects.requireNonNullElse;

import dev.morula.cli.suite.CoverageReport;
import dev.morula.cli.suite.JunitXml;
import dev.morula.cli.suite.Shard;
import dev.morula.cli.suite.Suite;
import dev.morula.cli.suite.TestResult;
import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.device.StartOptions;
import dev.morula.image.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "test", description = "Run a test APK on devices of its own, and write JUnit XML.")
final class TestCommand extends Subcommand {
  private static final int MAX_SHARDS = 32;

  /** The runner's arguments that choose among tests. */
  private static final Set<String> FILTERS =
      Set.of(
          "class",
          "notClass",
          "package",
          "notPackage",
          "annotation",
          "notAnnotation",
          "size",
          "tests_regex",
          "testFile",
          "notTestFile",
          "filter",
          "numShards",
          "shardIndex");

  @Parameters(index = "0", paramLabel = "APP", description = "The app's APK.")
  Path app = Path.of("");

  @Parameters(index = "1", paramLabel = "TEST", description = "The test APK.")
  Path tests = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where junit.xml and screenshots go. Default: morula-results.")
  Path output = Path.of("morula-results");

  @Option(names = "--class", paramLabel = "NAME[#METHOD]", description = "Run only these tests.")
  List<String> classes = new ArrayList<>();

  @Option(
      names = "-e",
      paramLabel = "KEY=VALUE",
      description = "An argument of the runner, such as size=small.")
  Map<String, String> arguments = new LinkedHashMap<>();

  @Option(
      names = "--runner",
      paramLabel = "CLASS",
      description = "The instrumentation, if there are several.")
  @Nullable String runner;

  @Option(names = "--isolate", description = "Give each test a new process and cleared data.")
  boolean isolated;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one test may take. Default: 120.")
  int timeout = 120;

  @Option(names = "--shards", paramLabel = "N", description = "Share the tests among N devices.")
  int devices = 1;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only the Ith of N parts, counted from 1.")
  String part = "1/1";

  @Option(names = "--coverage", description = "Write JaCoCo's reports to DIR/coverage.")
  boolean coverage;

  @Option(
      names = "--coverage-of",
      paramLabel = "PREFIX",
      description = "The classes to measure. Default: the first two words of the app's package.")
  @Nullable String coveragePrefix;

  @Option(
      names = "--sources",
      paramLabel = "DIR",
      description = "A source root, so that the coverage report can show lines.")
  List<Path> sources = new ArrayList<>();

  @Mixin SandboxOption sandbox = new SandboxOption();

  private final List<TestResult> results = new ArrayList<>();

  @Override
  int run(Device unused) throws IOException {
    int[] share = share();
    if (devices < 1 || devices > MAX_SHARDS || timeout < 1) {
      throw badUsage(
          timeout < 1
              ? "--timeout must be at least 1"
              : "--shards must be from 1 to " + MAX_SHARDS);
    }
    Suite suite = suite();
    List<String> chosen;
    try (var first = new Shard(suite)) {
      try (ProgressBar progress = progressBar()) {
        first.boot(progress);
        progress.step("Listing the tests");
        chosen = everyNth(first.list(), share[0] - 1, share[1]);
      }
      runOnDevices(suite, first, chosen);
    }
    Path report = output.resolve("junit.xml");
    results.sort(Comparator.comparing(TestResult::name));
    JunitXml.write(suite.tests().packageName(), results, report);
    long bad = results.stream().filter(TestResult::isBad).count();
    println(
        "%d passed, %d failed, %d skipped. The report is %s"
            .formatted(
                JunitXml.count(results, TestResult.Outcome.PASSED),
                bad,
                JunitXml.count(results, TestResult.Outcome.SKIPPED),
                report));
    if (suite.coverage() != null) {
      println(
          suite.coverage().write(suite.app().packageName(), sources, output.resolve("coverage")));
    }
    return bad == 0 ? 0 : 1;
  }

  private int[] share() {
    int[] share =
        part.matches("\\d{1,6}/\\d{1,6}")
            ? Stream.of(part.split("/", 2)).mapToInt(Integer::parseInt).toArray()
            : new int[2];
    if (share[0] < 1 || share[0] > share[1]) {
      throw badUsage("--shard takes I/N with I from 1 to N, not '" + part + "'");
    }
    return share;
  }

  private Suite suite() throws IOException {
    Map<String, String> filters = new LinkedHashMap<>(arguments);
    filters.keySet().retainAll(FILTERS);
    arguments.keySet().removeAll(FILTERS);
    if (!classes.isEmpty()) {
      filters.put("class", String.join(",", classes));
    }
    for (Path root : sources) {
      if (!Files.isDirectory(root)) {
        throw new NoSuchFileException(root.toString());
      }
    }
    Apk tested = Apk.read(app);
    String prefix =
        requireNonNullElse(
            coveragePrefix, tested.packageName().replaceFirst("^([^.]+\\.[^.]+).*", "$1."));
    return new Suite(
        sandbox.applyTo(StartOptions.DEFAULTS),
        tested,
        Apk.read(tests),
        runner,
        filters,
        arguments,
        isolated,
        Duration.ofSeconds(timeout),
        Files.createDirectories(output),
        coverage || coveragePrefix != null ? new CoverageReport(prefix) : null);
  }

  private void runOnDevices(Suite suite, Shard first, List<String> chosen) throws IOException {
    int count = Math.clamp(chosen.size(), 1, devices);
    Consumer<TestResult> report = result -> report(result, chosen.size());
    List<Callable<Boolean>> runs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<String> own = everyNth(chosen, i, count);
      boolean booted = i == 0;
      runs.add(
          () -> {
            try (Shard further = booted ? null : new Shard(suite)) {
              if (further != null) {
                further.boot(Progress.NONE);
              }
              requireNonNullElse(further, first).run(own, report);
            }
            return true;
          });
    }
    try (ExecutorService threads = Executors.newCachedThreadPool()) {
      for (Future<Boolean> run : threads.invokeAll(runs)) {
        run.get();
      }
    } catch (ExecutionException | InterruptedException e) {
      throw new IOException(requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }

  private synchronized void report(TestResult result, int total) {
    results.add(result);
    println(
        "[%d/%d] %-7s %s (%d ms)"
            .formatted(
                results.size(), total, result.outcome(), result.name(), result.time().toMillis()));
    if (result.isBad()) {
      println("    " + result.message());
    }
  }

  private static List<String> everyNth(List<String> all, int first, int step) {
    return IntStream.iterate(first, i -> i < all.size(), i -> i + step).mapToObj(all::get).toList();
  }
}
