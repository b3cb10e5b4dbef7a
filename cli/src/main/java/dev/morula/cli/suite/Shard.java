package dev.morula.cli.suite;

import static dev.morula.protocol.ShellSocket.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.cli.install.AppFiles;
import dev.morula.device.Device;
import dev.morula.device.internal.ControlClient;
import dev.morula.device.internal.TemporaryDevice;
import dev.morula.image.Progress;
import dev.morula.protocol.Inquiry;
import dev.morula.protocol.folder.DeviceFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One scratch device, with the suite's APKs installed. */
public final class Shard implements AutoCloseable {
  /** The argument by which Gradle tells tests where to leave files. */
  private static final String OUTPUT_ARGUMENT = "additionalTestOutputDir";

  private static final String TEST_STORAGE = "/sdcard/googletest/test_outputfiles";

  /** With test storage on, the runner moves its coverage file to the same path below this one. */
  private static final String INTERNAL_STORAGE = "/sdcard/googletest/internal_use";

  final Suite suite;
  final Device device;
  private final TemporaryDevice scratch;
  private final Transfers transfers;
  private final String testOutput;
  private final Set<String> neverFound;
  private String instrumentation = "";
  private List<String> listed = List.of();

  public Shard(Suite suite) throws IOException {
    this.suite = suite;
    scratch = TemporaryDevice.create();
    device = scratch.device();
    transfers = new Transfers(device);
    neverFound = new LinkedHashSet<>(suite.setting().pulled());
    testOutput =
        suite
            .arguments()
            .getOrDefault(
                OUTPUT_ARGUMENT,
                "/sdcard/Android/media/" + suite.app().packageName() + "/additional_test_output");
  }

  public void boot(Progress progress) throws IOException {
    scratch.start(suite.setting().start().withProgress(progress));
    progress.step("Installing");
    for (AppFiles app : suite.setting().apps()) {
      // As under Gradle, the tests can see a helper without declaring it.
      boolean helps = !app.equals(suite.app()) && !app.equals(suite.tests());
      app.install(device, helps ? "--force-queryable" : "", suite.setting().grants() ? "-g" : "");
    }
    instrumentation = findInstrumentation();
    if (suite.coverage() != null) {
      suite.coverage().askOf(device, suite.app().packageName());
    }
    device.shell("appops set androidx.test.services MANAGE_EXTERNAL_STORAGE allow");
    furnish(_ -> true);
    for (String script : suite.setting().scripts()) {
      transfers.run("'" + script + "' failed", script, InputStream.nullInputStream());
    }
  }

  private void furnish(Predicate<String> wanted) throws IOException {
    transfers.run(
        "Cannot make " + testOutput,
        "mkdir -p " + quoted(testOutput),
        InputStream.nullInputStream());
    for (Suite.Push push : suite.setting().pushed()) {
      if (wanted.test(push.target())) {
        transfers.push(push);
      }
    }
  }

  private String findInstrumentation() throws IOException {
    Pattern listed =
        Pattern.compile(
            "instrumentation:("
                + Pattern.quote(suite.tests().packageName())
                + "/\\S+) \\(target=(\\S+)\\)");
    List<MatchResult> found =
        listed.matcher(device.shell("pm list instrumentation").out()).results().toList();
    if (suite.runner() != null) {
      return suite.tests().packageName() + "/" + suite.runner();
    }
    if (found.size() != 1) {
      throw new IOException(
          suite.tests().source()
              + (found.isEmpty()
                  ? " declares no instrumentation. Is it the test APK?"
                  : " has several instrumentations. Choose one with --runner."));
    }
    String target = found.getFirst().group(2);
    if (!target.equals(suite.app().packageName()) && !target.equals(suite.tests().packageName())) {
      throw new IOException(
          suite.tests().source() + " tests " + target + ", not " + suite.app().packageName() + ".");
    }
    return found.getFirst().group(1);
  }

  /** The tests that pass the filters, in the runner's order. */
  public List<String> list() throws IOException {
    Set<String> names = new LinkedHashSet<>();
    var stream = new StatusStream((_, values) -> names.add(Batch.nameOf(values)));
    Map<String, String> arguments = new LinkedHashMap<>(suite.filters());
    arguments.put("log", "true");
    try (var watchdog = new Watchdog(device, suite)) {
      instrument(arguments, stream);
      if (watchdog.hang() != null) {
        throw new IOException(
            "The runner did not list its tests in "
                + suite.timeout().toSeconds()
                + " s."
                + saveLog());
      }
    }
    if (!stream.lastWords().isEmpty()) {
      throw new IOException(
          (names.isEmpty() ? "No test was found. " : "The list of tests broke off. ")
              + Printable.line(stream.lastWords().lines().findFirst().orElse(""))
              + saveLog());
    } else if (names.isEmpty()) {
      throw new IOException("No test was found.");
    }
    listed = List.copyOf(names);
    return listed;
  }

  /** Returns the words that tell where it is. */
  private String saveLog() throws IOException {
    suite.output().create();
    return " The log is "
        + suite
            .output()
            .add(
                "log.txt", new ByteArrayInputStream(Printable.lines(device.log()).getBytes(UTF_8)));
  }

  /** Runs the tests, and then again those that have failed. */
  public void run(List<String> tests, Results results) throws IOException {
    Map<String, TestResult> failed = round(tests, Map.of(), results);
    // Only a test that was listed can be asked for again.
    failed.keySet().retainAll(Set.copyOf(tests));
    for (int retry = 0; retry < suite.retries() && !failed.isEmpty(); retry++) {
      failed = round(List.copyOf(failed.keySet()), failed, results);
      failed.keySet().retainAll(Set.copyOf(tests));
    }
    pull(_ -> true);
    results.addUnsupported(
        new ControlClient(new DeviceFolder(device.home())).ask(Inquiry.UNSUPPORTED));
    if (suite.coverage() != null) {
      suite.coverage().takeFrom(device);
    }
  }

  /** Those of the paths to pull that the device never had. */
  public Set<String> neverFound() {
    return neverFound;
  }

  /** Returns the failures. */
  private Map<String, TestResult> round(
      List<String> tests, Map<String, TestResult> before, Results results) throws IOException {
    SequencedSet<String> left = new LinkedHashSet<>(tests);
    Map<String, TestResult> failed = new LinkedHashMap<>();
    Batch.Report report =
        attempt -> {
          boolean asked = left.remove(attempt.name());
          TestResult earlier = before.get(attempt.name());
          // A retry can make good only the failure that it was run for.
          if (asked || before.isEmpty() || attempt.isBad()) {
            TestResult result = earlier == null ? attempt : attempt.after(earlier);
            if (result.isBad()) {
              failed.put(result.name(), result);
            }
            results.add(result);
          }
        };
    while (!left.isEmpty()) {
      if (suite.isolation() == Suite.Isolation.PROCESS_AND_DATA) {
        clearData();
      }
      boolean alone = suite.isolation() != Suite.Isolation.NONE;
      // The user's own filters keep what a suite class does around its members.
      boolean whole = !alone && before.isEmpty() && left.size() == listed.size();
      Selection some = Selection.of(alone ? List.of(left.getFirst()) : left);
      var batch = new Batch(this, whole ? tests : some.tests(), report);
      for (String renamed : batch.run(whole ? suite.filters() : some.arguments(transfers))) {
        left.remove(renamed);
        results.forget(renamed);
      }
      for (String folder : List.of(testOutput, TEST_STORAGE, INTERNAL_STORAGE + testOutput)) {
        if (transfers.pull(folder, "* .*", this::keep)) {
          device.shell("cd " + quoted(folder) + " && rm -rf ./* ./.*");
        }
      }
    }
    return failed;
  }

  /** What lies in the app's own folders is saved before, and put back after. */
  private void clearData() throws IOException {
    String name = suite.app().packageName();
    pull(path -> path.contains(name));
    device.shell(
        "pm clear "
            + quoted(name)
            + (suite.setting().grants() ? "; pm grant --all-permissions " + quoted(name) : ""));
    furnish(path -> path.contains(name));
  }

  private void pull(Predicate<String> wanted) throws IOException {
    for (String path : suite.setting().pulled()) {
      Path whole = Path.of(path).normalize();
      if (wanted.test(path)
          && transfers.pull(
              String.valueOf(whole.getParent()),
              quoted(String.valueOf(whole.getFileName())),
              this::keep)) {
        neverFound.remove(path);
      }
    }
  }

  private void keep(String name, InputStream content) throws IOException {
    suite.output().add("files/" + name, content);
  }

  void instrument(Map<String, String> own, StatusStream stream) throws IOException {
    var command =
        new StringBuilder("am instrument -w -m --failure-screenshots " + EvidenceCollector.FOLDER);
    command.append(suite.setting().animations() ? "" : " --no-window-animation");
    command.append(suite.video() ? " --failure-videos" : "");
    for (Map<String, String> arguments :
        List.of(Map.of(OUTPUT_ARGUMENT, testOutput), suite.arguments(), own)) {
      arguments.forEach(
          (key, value) ->
              command.append(" -e ").append(quoted(key)).append(' ').append(quoted(value)));
    }
    device.shell(
        command + " " + quoted(instrumentation),
        InputStream.nullInputStream(),
        stream,
        stream.errors);
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
