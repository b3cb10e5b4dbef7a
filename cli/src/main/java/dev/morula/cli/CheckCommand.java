package dev.morula.cli;

import dev.morula.cli.check.App;
import dev.morula.cli.check.Baseline;
import dev.morula.cli.check.Check;
import dev.morula.cli.check.Finding;
import dev.morula.cli.check.Flow;
import dev.morula.cli.check.Judge;
import dev.morula.cli.check.Recipe;
import dev.morula.cli.check.Report;
import dev.morula.cli.check.Results;
import dev.morula.cli.check.Start;
import dev.morula.cli.suite.Printable;
import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.device.StartOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Explore an app on a device of its own, for lost state and life-cycle crashes.")
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "APK", description = "The app to check.")
  Path file = Path.of("");

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the order of taps. Default: 1.")
  long seed = 1;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "How long to explore at most. Default: 600.")
  int seconds = 600;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where report.html, junit.xml and baseline.txt go. Default: morula-check.")
  Path output = Path.of("morula-check");

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Only take the steps of one finding, and exit with 1 if it shows again.")
  @Nullable Path replay;

  @Option(
      names = "--snapshot",
      paramLabel = "NAME",
      description = "Start from this snapshot of your device, and not from a new install.")
  @Nullable String snapshot;

  @Option(
      names = "--login",
      paramLabel = "FILE",
      description = "Follow this Maestro flow after each clean start.")
  @Nullable Path login;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Fail only on findings that this file lacks. Each check writes a baseline.txt.")
  @Nullable Path baseline;

  @Mixin SandboxOption sandbox = new SandboxOption();

  @Override
  int run(Device device) throws IOException {
    if (seconds < 1) {
      throw badUsage("--seconds must be at least 1");
    }
    if (replay != null && baseline != null) {
      throw badUsage("--replay takes no --baseline");
    }
    Apk apk = Apk.read(file);
    var start =
        new Start(
            snapshot == null ? null : Start.Snapshot.of(device, snapshot),
            login == null ? null : Flow.read(login, System.getenv()));
    return replay == null ? explore(apk, start) : replay(apk, start, Recipe.read(replay));
  }

  private int explore(Apk apk, Start start) throws IOException {
    Baseline known = baseline == null ? Baseline.EMPTY : Baseline.read(baseline);
    Files.createDirectories(output);
    Results results;
    try (var app = new App(apk, start);
        ProgressBar progress = progressBar()) {
      app.boot(sandbox.applyTo(StartOptions.DEFAULTS), progress);
      Consumer<Finding> listener =
          finding -> {
            progress.close();
            print(finding);
          };
      results = new Check(app, seed, Duration.ofSeconds(seconds), known, progress, listener).run();
    }
    new Report(apk, start, seed, results, output).write();
    results.notChecked().forEach(line -> println(Printable.line("Not checked: " + line)));
    println(results.summary() + " The report is " + output.resolve("report.html"));
    results.requireACheck();
    return results.findingCount() == 0 ? 0 : 1;
  }

  private int replay(Apk apk, Start start, Recipe recipe) throws IOException {
    Finding finding;
    try (var app = new App(apk, start);
        ProgressBar progress = progressBar()) {
      app.boot(sandbox.applyTo(StartOptions.DEFAULTS), progress);
      progress.step("Replaying");
      finding = new Judge(app).follow(recipe);
    }
    if (finding == null) {
      println("The finding did not show.");
      return 0;
    }
    print(finding);
    return 1;
  }

  /** An app's text must not steer the terminal. */
  private void print(Finding finding) {
    println((finding.title() + ": " + finding.summary()).replaceAll("\\p{Cc}", " "));
  }
}
