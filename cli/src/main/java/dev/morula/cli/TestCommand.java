package dev.morula.cli;

import static java.util.Objects.requireNonNullElse;

import dev.morula.cli.install.AppFiles;
import dev.morula.cli.install.Apps;
import dev.morula.cli.suite.CoverageReport;
import dev.morula.cli.suite.OutputFolder;
import dev.morula.cli.suite.Results;
import dev.morula.cli.suite.Shard;
import dev.morula.cli.suite.Suite;
import dev.morula.device.Device;
import dev.morula.image.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "test", description = "Run a test APK on devices of its own, and write reports.")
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

  @Parameters(
      index = "0",
      paramLabel = "APP",
      description = "The app's APK. A library has only its test APK.")
  Path app = Path.of("");

  @Parameters(index = "1", arity = "0..1", paramLabel = "TEST", description = "The test APK.")
  @Nullable Path tests;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the reports and the pulled files go. Default: morula-results.")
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
      names = "--orchestrator",
      description = "Give each test a new process, as Android Test Orchestrator does.")
  boolean orchestrated;

  @Option(
      names = "--retries",
      paramLabel = "N",
      description = "Run a failed test up to N more times, and mark it flaky if it passes.")
  int retries;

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

  @Option(
      names = "--video",
      description = "Record the screen, and keep a video of each failed test.")
  boolean video;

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

  @Mixin TestDeviceOptions device = new TestDeviceOptions();

  /** Null until the tests have been listed. */
  private volatile @Nullable Results results;

  private volatile boolean interrupted;

  @Override
  int run(Device unused) throws IOException {
    var folder = new OutputFolder(output);
    int[] share = share();
    if (devices < 1 || devices > MAX_SHARDS) {
      throw badUsage("--shards must be from 1 to " + MAX_SHARDS);
    } else if (timeout < 1) {
      throw badUsage("--timeout must be at least 1");
    } else if (retries < 0) {
      throw badUsage("--retries must be at least 0");
    }
    Path testApk = requireNonNullElse(tests, app);
    List<Path> files =
        Stream.concat(device.helpers.stream(), Stream.of(app, testApk)).distinct().toList();
    Runtime.getRuntime().addShutdownHook(new Thread(this::onExit));
    try (Apps apps = Apps.read(files)) {
      return run(suite(apps, testApk, folder), share) ? 0 : 1;
    } catch (IOException e) {
      finish();
      throw interrupted ? new IOException("The run was interrupted.", e) : e;
    }
  }

  private boolean run(Suite suite, int[] share) throws IOException {
    try (var first = new Shard(suite)) {
      List<String> chosen;
      try (ProgressBar progress = progressBar()) {
        first.boot(progress);
        progress.step("Listing the tests");
        chosen = everyNth(first.list(), share[0] - 1, share[1]);
      }
      var own = new Results(suite.tests().packageName(), chosen, suite.output(), this::println);
      results = own;
      runOnDevices(suite, first, chosen, own);
    }
    boolean green = finish();
    if (suite.coverage() != null) {
      println(
          suite.coverage().write(suite.app().packageName(), sources, output.resolve("coverage")));
    }
    return green;
  }

  private boolean finish() throws IOException {
    Results all = results;
    return all != null && all.finish();
  }

  /** After a signal, the reports tell what has run so far. */
  private void onExit() {
    interrupted = true;
    try {
      finish();
    } catch (IOException e) {
      System.err.println("morula: " + e.getMessage());
    }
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

  private Suite suite(Apps apps, Path testApk, OutputFolder folder) throws IOException {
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
    AppFiles tested = apps.in(app);
    Suite.Setting setting;
    try {
      setting = device.setting(apps.all());
    } catch (IllegalArgumentException e) {
      throw badUsage(String.valueOf(e.getMessage()));
    }
    boolean clears = isolated || (orchestrated && "true".equals(arguments.get("clearPackageData")));
    String prefix =
        requireNonNullElse(
            coveragePrefix, tested.packageName().replaceFirst("^([^.]+\\.[^.]+).*", "$1."));
    return new Suite(
        setting,
        tested,
        apps.in(testApk),
        runner,
        filters,
        arguments,
        clears
            ? Suite.Isolation.PROCESS_AND_DATA
            : orchestrated ? Suite.Isolation.PROCESS : Suite.Isolation.NONE,
        Duration.ofSeconds(timeout),
        retries,
        video,
        folder,
        coverage || coveragePrefix != null ? new CoverageReport(prefix) : null);
  }

  private void runOnDevices(Suite suite, Shard first, List<String> chosen, Results report)
      throws IOException {
    int count = Math.clamp(chosen.size(), 1, devices);
    List<Callable<Set<String>>> runs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<String> own = everyNth(chosen, i, count);
      boolean booted = i == 0;
      runs.add(
          () -> {
            try (Shard further = booted ? null : new Shard(suite)) {
              if (further != null) {
                further.boot(Progress.NONE);
              }
              Shard shard = requireNonNullElse(further, first);
              shard.run(own, report);
              return shard.neverFound();
            }
          });
    }
    List<String> missing = new ArrayList<>(device.pulled);
    try (ExecutorService threads = Executors.newCachedThreadPool()) {
      for (Future<Set<String>> run : threads.invokeAll(runs)) {
        missing.retainAll(run.get());
      }
    } catch (ExecutionException | InterruptedException e) {
      throw new IOException(requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
    missing.forEach(path -> println("There was no " + path + " to pull."));
  }

  private static List<String> everyNth(List<String> all, int first, int step) {
    return IntStream.iterate(first, i -> i < all.size(), i -> i + step).mapToObj(all::get).toList();
  }
}
