package dev.morula.cli;

import dev.morula.cli.check.App;
import dev.morula.cli.check.Explorer;
import dev.morula.cli.check.Finding;
import dev.morula.cli.check.Judge;
import dev.morula.cli.check.Recipe;
import dev.morula.cli.check.Report;
import dev.morula.cli.check.Results;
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
      description = "Where report.html and junit.xml go. Default: morula-check.")
  Path output = Path.of("morula-check");

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Only take the steps of one finding, and exit with 1 if it shows again.")
  @Nullable Path replay;

  @Mixin SandboxOption sandbox = new SandboxOption();

  @Override
  int run(Device unused) throws IOException {
    if (seconds < 1) {
      throw badUsage("--seconds must be at least 1");
    }
    Apk apk = Apk.read(file);
    return replay == null ? explore(apk) : replay(apk, Recipe.read(replay));
  }

  private int explore(Apk apk) throws IOException {
    Files.createDirectories(output);
    Results results;
    try (var app = new App(apk);
        ProgressBar progress = progressBar()) {
      app.boot(sandbox.applyTo(StartOptions.DEFAULTS), progress);
      Consumer<Finding> listener =
          finding -> {
            progress.close();
            print(finding);
          };
      results = new Explorer(app, seed, Duration.ofSeconds(seconds), progress, listener).run();
    }
    new Report(apk, seed, results, output).write();
    println(results.summary() + " The report is " + output.resolve("report.html"));
    return results.findingCount() == 0 ? 0 : 1;
  }

  private int replay(Apk apk, Recipe recipe) throws IOException {
    Finding finding;
    try (var app = new App(apk);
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
