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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes {@code report.html}, {@code junit.xml}, a baseline, and a file to replay for each finding.
 */
public record Report(Apk apk, Start start, long seed, Results results, Path folder) {
  /** The page's parts. */
  private enum Part {
    HARM("Lost state and crashes after a disturbance"),
    CRASHES("Crashes with no disturbance"),
    COVERS("Covered controls"),
    KNOWN("In the baseline");

    final String title;

    Part(String title) {
      this.title = title;
    }
  }

  public void write() throws IOException {
    try (DirectoryStream<Path> earlier = Files.newDirectoryStream(folder, "finding-*.json")) {
      for (Path file : earlier) {
        Files.delete(file);
      }
    }
    for (Results.Entry entry : results.entries) {
      entry.finding.recipe().write(recipeOf(entry));
    }
    results.baseline.write(
        folder.resolve("baseline.txt"), results.entries.stream().map(it -> it.finding).toList());
    Files.writeString(folder.resolve("report.html"), html());
    JunitXml.write(apk.packageName(), tests(), folder.resolve("junit.xml"));
  }

  private Path recipeOf(Results.Entry entry) {
    return folder.resolve("finding-" + (results.entries.indexOf(entry) + 1) + ".json");
  }

  private String html() {
    var html = new StringBuilder(Html.HEAD);
    html.append(element("title", "Check of " + apk.packageName()));
    html.append(element("h1", apk.packageName()));
    html.append(element("p", results.summary() + " The seed was " + seed + "."));
    List<String> notChecked = results.notChecked();
    if (!notChecked.isEmpty()) {
      html.append(element("h2", "Not checked")).append(list("ul", notChecked));
      List<String> cases =
          tests().stream()
              .filter(it -> it.outcome() == TestResult.Outcome.SKIPPED)
              .map(it -> it.name().replaceFirst("#", ": ") + ". " + it.stack())
              .toList();
      html.append("<details>")
          .append(element("summary", "Each case"))
          .append(list("ul", cases))
          .append("</details>\n");
    }
    for (Part part : Part.values()) {
      List<Results.Entry> entries =
          results.entries.stream().filter(it -> partOf(it.finding) == part).toList();
      if (!entries.isEmpty()) {
        html.append(element("h1", part.title));
        entries.forEach(entry -> html.append(section(entry)));
      }
    }
    html.append(element("h1", "Screens reached")).append("<section class=\"film\">");
    results.pages.forEach(page -> html.append(figure(page.title, page.picture)));
    return html.append("</section>\n").toString();
  }

  private Part partOf(Finding finding) {
    if (results.isKnown(finding)) {
      return Part.KNOWN;
    } else if (finding.faults().getFirst().kind() == Fault.Kind.COVER) {
      return Part.COVERS;
    }
    return finding.recipe().disturbance() == Disturbance.NONE ? Part.CRASHES : Part.HARM;
  }

  private String section(Results.Entry entry) {
    Finding finding = entry.finding;
    String stack = finding.faults().getFirst().detail();
    boolean hasChanged =
        finding.recipe().disturbance() != Disturbance.NONE || finding.faults().getFirst().isCrash();
    return "<section><div>"
        + element("h2", finding.title())
        + finding.faults().stream()
            .map(fault -> element("p", fault.summary()))
            .collect(Collectors.joining())
        + (stack.isEmpty() ? "" : element("pre", stack))
        + list("ol", finding.recipe().describe(start))
        + element("pre", replayOf(entry))
        + (entry.alsoOn.isEmpty()
            ? ""
            : element("p", "The same has shown on:") + list("ul", List.copyOf(entry.alsoOn)))
        + "</div>"
        + (hasChanged
            ? figure("Before", finding.before()) + figure("After", finding.after())
            : figure("The screen", finding.before()))
        + "</section>\n";
  }

  private List<TestResult> tests() {
    List<TestResult> tests = new ArrayList<>();
    for (Results.Entry entry : results.entries) {
      tests.add(testOf(entry));
    }
    for (Results.Case it : results.passed) {
      tests.add(test(it.page(), it.disturbance().title, TestResult.Outcome.PASSED, ""));
    }
    results.gaps.forEach(
        (it, gap) ->
            tests.add(
                test(
                    it.page(),
                    it.disturbance().title,
                    TestResult.Outcome.SKIPPED,
                    gap.reason() + (gap.seen().isEmpty() ? "." : ". Seen once: " + gap.seen()))));
    for (Page page : results.pages) {
      List<String> untried =
          Results.untriedOn(page).stream().map(it -> it.step.describe()).toList();
      if (!untried.isEmpty()) {
        tests.add(
            test(
                page,
                "its controls",
                TestResult.Outcome.SKIPPED,
                "Not tried: " + String.join("; ", untried)));
      }
    }
    for (String error : results.errors) {
      tests.add(
          new TestResult(
              apk.packageName() + "#" + error,
              TestResult.Outcome.SKIPPED,
              Duration.ZERO,
              error,
              TestResult.Evidence.NONE));
    }
    return tests;
  }

  private TestResult testOf(Results.Entry entry) {
    Finding finding = entry.finding;
    Disturbance disturbance = finding.recipe().disturbance();
    // One screen may have several of these, and a CI system tells cases apart by their names.
    String name =
        disturbance.title + (disturbance == Disturbance.NONE ? ": " + finding.summary() : "");
    if (results.isKnown(finding)) {
      return test(
          entry.page, name, TestResult.Outcome.SKIPPED, "In the baseline: " + finding.summary());
    }
    List<String> lines = new ArrayList<>();
    finding.faults().forEach(fault -> lines.add((fault.summary() + "\n" + fault.detail()).strip()));
    lines.addAll(finding.recipe().describe(start));
    return new TestResult(
        nameOf(entry.page, name),
        TestResult.Outcome.FAILED,
        Duration.ZERO,
        String.join("\n", lines),
        TestResult.Evidence.ofLog(replayOf(entry)));
  }

  private static TestResult test(
      Page page, String name, TestResult.Outcome outcome, String reason) {
    return new TestResult(
        nameOf(page, name), outcome, Duration.ZERO, reason, TestResult.Evidence.NONE);
  }

  /** The first {@code #} ends a test's class. */
  private static String nameOf(Page page, String name) {
    return page.title.replace('#', '＃') + "#" + name;
  }

  private String replayOf(Results.Entry entry) {
    return Stream.of(
            List.of("morula", "check", apk.file().toString()),
            start.options(),
            List.of("--replay", recipeOf(entry).toString()))
        .flatMap(List::stream)
        .map(word -> word.matches("[\\w./-]+") ? word : ShellSocket.quoted(word))
        .collect(Collectors.joining(" "));
  }
}
