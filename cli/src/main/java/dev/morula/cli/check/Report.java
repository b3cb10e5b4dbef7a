package dev.morula.cli.check;

import static dev.morula.cli.suite.Html.element;
import static dev.morula.cli.suite.Html.figure;
import static dev.morula.cli.suite.Html.list;

import dev.morula.cli.suite.Html;
import dev.morula.cli.suite.JunitXml;
import dev.morula.cli.suite.TestResult;
import dev.morula.device.Apk;
import dev.morula.protocol.ShellSocket;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes {@code report.html}, {@code junit.xml}, and a file to replay for each finding. */
public record Report(Apk apk, long seed, Results results, Path folder) {
  public void write() throws IOException {
    try (DirectoryStream<Path> earlier = Files.newDirectoryStream(folder, "finding-*.json")) {
      for (Path file : earlier) {
        Files.delete(file);
      }
    }
    var html = new StringBuilder(Html.HEAD);
    html.append(element("title", "Check of " + apk.packageName()));
    html.append(element("h1", apk.packageName()));
    html.append(element("p", results.summary() + " The seed was " + seed + "."));
    List<TestResult> tests = new ArrayList<>();
    for (Finding finding : results.findings) {
      Path recipe = folder.resolve("finding-" + (tests.size() + 1) + ".json");
      finding.recipe().write(recipe);
      String replay = "morula check " + word(apk.file()) + " --replay " + word(recipe);
      html.append(section(finding, replay));
      tests.add(failure(finding, replay));
    }
    if (!results.gaps.isEmpty()) {
      html.append(element("h2", "Not checked")).append(list("ul", List.copyOf(results.gaps)));
    }
    Files.writeString(folder.resolve("report.html"), html);
    Set<String> failed = tests.stream().map(TestResult::name).collect(Collectors.toSet());
    results.passed.stream()
        .filter(name -> !failed.contains(name))
        .forEach(
            name ->
                tests.add(
                    new TestResult(
                        name,
                        TestResult.Outcome.PASSED,
                        Duration.ZERO,
                        "",
                        TestResult.Evidence.NONE)));
    JunitXml.write(apk.packageName(), tests, folder.resolve("junit.xml"));
  }

  private static TestResult failure(Finding finding, String replay) {
    List<String> lines = new ArrayList<>();
    finding.faults().forEach(fault -> lines.add((fault.summary() + "\n" + fault.detail()).strip()));
    lines.addAll(finding.recipe().describe());
    String name = finding.screen() + "#" + finding.recipe().disturbance().title;
    return new TestResult(
        name,
        TestResult.Outcome.FAILED,
        Duration.ZERO,
        String.join("\n", lines),
        TestResult.Evidence.ofLog(replay));
  }

  private static String section(Finding finding, String replay) {
    String stack = finding.faults().getFirst().detail();
    return "<section><div>"
        + element("h2", finding.title())
        + finding.faults().stream()
            .map(fault -> element("p", fault.summary()))
            .collect(Collectors.joining())
        + (stack.isEmpty() ? "" : element("pre", stack))
        + list("ol", finding.recipe().describe())
        + element("pre", replay)
        + "</div>"
        + figure("Before", finding.before())
        + figure("After", finding.after())
        + "</section>\n";
  }

  private static String word(Path file) {
    String text = file.toString();
    return text.matches("[\\w./][\\w./-]*") ? text : ShellSocket.quoted(text);
  }
}
