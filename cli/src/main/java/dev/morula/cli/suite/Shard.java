package dev.morula.cli.suite;

import static dev.morula.protocol.ShellSocket.quoted;

import dev.morula.device.Device;
import dev.morula.device.internal.TemporaryDevice;
import dev.morula.image.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One scratch device, with the suite's APKs installed. */
public final class Shard implements AutoCloseable {
  static final String SCREENSHOTS = "/data/local/tmp/screenshots";

  final Suite suite;
  final Device device;
  private final TemporaryDevice scratch;
  private String instrumentation = "";

  public Shard(Suite suite) throws IOException {
    this.suite = suite;
    scratch = TemporaryDevice.create();
    device = scratch.device();
  }

  public void boot(Progress progress) throws IOException {
    scratch.start(suite.start().withProgress(progress));
    progress.step("Installing");
    device.install(suite.app());
    if (!suite.tests().file().equals(suite.app().file())) {
      device.install(suite.tests());
    }
    instrumentation = findInstrumentation();
    if (suite.coverage() != null) {
      suite.coverage().askOf(device, suite.app().packageName());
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
          suite.tests().file()
              + (found.isEmpty()
                  ? " declares no instrumentation. Is it the test APK?"
                  : " has several instrumentations. Choose one with --runner."));
    }
    String target = found.getFirst().group(2);
    if (!target.equals(suite.app().packageName()) && !target.equals(suite.tests().packageName())) {
      throw new IOException(
          suite.tests().file() + " tests " + target + ", not " + suite.app().packageName() + ".");
    }
    return found.getFirst().group(1);
  }

  /** The tests that pass the filters, in the runner's order. */
  public List<String> list() throws IOException {
    Set<String> names = new LinkedHashSet<>();
    var parser =
        new StatusParser(
            (_, values) -> {
              if (values.containsKey("class")) {
                names.add(Batch.nameOf(values));
              }
            });
    Map<String, String> arguments = new LinkedHashMap<>(suite.filters());
    arguments.put("log", "true");
    instrument(arguments, parser);
    if (names.isEmpty()) {
      throw new IOException(
          "No test was found. "
              + parser
                  .lastWords()
                  .lines()
                  .findFirst()
                  .filter(reason -> !reason.startsWith("INSTRUMENTATION_CODE"))
                  .orElse(""));
    }
    return List.copyOf(names);
  }

  /** Runs the tests, and reports each as it ends. */
  public void run(List<String> tests, Consumer<TestResult> report) throws IOException {
    SequencedSet<String> left = new LinkedHashSet<>(tests);
    while (!left.isEmpty()) {
      if (suite.isolated()) {
        device.shell("pm clear " + quoted(suite.app().packageName()));
      }
      new Batch(
              this,
              suite.isolated() ? List.of(left.getFirst()) : List.copyOf(left),
              result -> {
                left.remove(result.name());
                report.accept(result);
              })
          .run();
    }
    if (suite.coverage() != null) {
      suite.coverage().takeFrom(device);
    }
  }

  void instrument(Map<String, String> own, StatusParser parser) throws IOException {
    var command =
        new StringBuilder(
            "am instrument -w -r --no-window-animation --failure-screenshots " + SCREENSHOTS);
    for (Map<String, String> arguments : List.of(suite.arguments(), own)) {
      arguments.forEach(
          (key, value) ->
              command.append(" -e ").append(quoted(key)).append(' ').append(quoted(value)));
    }
    device.shell(
        command + " " + quoted(instrumentation), InputStream.nullInputStream(), parser, parser);
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
