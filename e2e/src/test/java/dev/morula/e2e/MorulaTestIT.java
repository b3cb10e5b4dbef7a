package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.morula.protocol.files.FileTrees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** {@code morula test}, on a library's suite that has every awkward kind of test. */
class MorulaTestIT {
  private static final String TESTS = "target/apks/library-test.apk";
  private static final String PACKAGE = "test.library.test";

  @TempDir static Path folder;
  private static Path output;
  private static Cli.Outcome run;

  private static ProcessBuilder command(Path results, String... options) throws IOException {
    ProcessBuilder command =
        new Cli(folder.resolve("unused"), folder)
            .command("test", TESTS, "--out", results.toString());
    command.command().add(1, "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
    command.command().addAll(List.of(options));
    return command;
  }

  @BeforeAll
  static void runTheSuite() throws IOException {
    output = folder.resolve("results");
    Files.writeString(
        Files.createDirectories(folder.resolve("fixtures/deep")).resolve("in.txt"), "fixture");
    run =
        Cli.run(
            command(
                output,
                "--retries=1",
                "--grant",
                "--locale=fr-FR",
                "--screen=720x1280/320",
                "--install=target/apks/extra-split.apk",
                "--install=target/apks/extra.apk",
                "--push=" + folder.resolve("fixtures") + ":/data/local/tmp/",
                "--pull=/data/data/" + PACKAGE + "/files",
                "--pull=/sdcard/absent",
                "--setup=cmd nothing || true"));
  }

  /** Each test's elements in the report, such as {@code failure rerunFailure}. */
  private static Map<String, String> outcomes(Path results) throws Exception {
    Map<String, String> outcomes = new TreeMap<>();
    NodeList cases =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(results.resolve("junit.xml").toFile())
            .getElementsByTagName("testcase");
    for (int i = 0; i < cases.getLength(); i++) {
      var test = (Element) cases.item(i);
      var elements = new StringJoiner(" ");
      for (var child = test.getFirstChild(); child != null; child = child.getNextSibling()) {
        elements.add(child.getNodeName());
      }
      outcomes.put(
          test.getAttribute("classname").replace(PACKAGE + ".", "")
              + "#"
              + test.getAttribute("name"),
          elements.toString().replace(" system-out", ""));
    }
    return outcomes;
  }

  @Test
  void eachTestHasOneTrueResult() throws Exception {
    assertThat(outcomes(output))
        .as(run::toString)
        .containsOnly(
            entry("AssumingTest#isNotForThisDevice", "skipped"),
            entry("BadSetUpTest#first", "failure rerunFailure"),
            entry("BadSetUpTest#second", "failure rerunFailure"),
            entry("BadTearDownTest#passesBeforeTheTearDown", ""),
            entry("BadTearDownTest#classMethod", "failure"),
            entry("IgnoredTest#classMethod", "skipped"),
            entry("NamesTest#named[a\\nb]", ""),
            entry("NamesTest#named[c, d#e]", ""),
            entry("NamesTest#named[\\u001b[2J<b>]", "failure rerunFailure"),
            entry("OrphanTest#initializationError", "failure rerunFailure"),
            entry("StuckTest#comesFirst", ""),
            entry("StuckTest#hangsIfAsked", ""),
            entry("WorkTest#failsOnAScreen", "failure rerunFailure"),
            entry("WorkTest#failsOnce", "flakyFailure"),
            entry("WorkTest#findsItsDevice", ""));
    assertThat(run.code()).isEqualTo(1);
    assertThat(output.resolve("junit.xml"))
        .content()
        .contains("No database", "Still open", "SystemService");
  }

  @Test
  void theConsoleShowsCausesAndEndsWithWhatWentWrong() {
    assertThat(run.out())
        .containsSubsequence(
            "    java.lang.AssertionError: The save failed\n    Caused by: java.io.IOException: Disk full\n    at "
                + PACKAGE
                + ".WorkTest.failsOnAScreen(",
            "There was no /sdcard/absent to pull.",
            "Flaky tests:\n  " + PACKAGE + ".WorkTest#failsOnce\n",
            "Failed tests:\n  " + PACKAGE + ".BadSetUpTest#first\n",
            "Calls that Morula does not support:\n  cmd nothing (1)",
            "7 passed (1 flaky), 6 failed, 2 skipped.")
        .doesNotContain("\033");
  }

  @Test
  void thePageHasAFailuresScreenViewsLogAndFilm() {
    assertThat(output.resolve("report.html"))
        .content()
        .containsSubsequence(
            "WorkTest#failsOnAScreen",
            "data:image/jpeg",
            "android.widget.TextView #text1",
            "text=\"After\"",
            "started: failsOnAScreen",
            "data:image/png")
        .contains("&lt;b&gt;")
        .doesNotContain("<b>", "\033");
  }

  @Test
  void filesComeBack() {
    assertThat(output.resolve("files/copy.txt")).hasContent("fixture");
    assertThat(output.resolve("files/files/own.txt")).hasContent("fixture");
  }

  @Test
  void anInterruptedRunKeepsItsResultsAndNoneOfAnEarlierOnes(@TempDir Path results)
      throws Exception {
    FileTrees.copyInto(output, results);
    Files.writeString(results.resolve("mine.png"), "");
    Process process =
        command(results, "--class", PACKAGE + ".StuckTest", "-e", "hang=test")
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(process.inputReader().lines().anyMatch(line -> line.contains("#comesFirst")))
          .isTrue();
    } finally {
      process.toHandle().destroy();
    }
    assertThat(process.waitFor()).isNotZero();

    assertThat(outcomes(results))
        .containsOnly(entry("StuckTest#comesFirst", ""), entry("StuckTest#hangsIfAsked", "error"));
    try (Stream<Path> files = Files.walk(results)) {
      assertThat(
              files.filter(Files::isRegularFile).map(file -> results.relativize(file).toString()))
          .containsExactlyInAnyOrder("junit.xml", "report.html", "mine.png");
    }
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  @Tag("slow")
  void theTimeoutCoversTheListing(@TempDir Path results) throws IOException {
    Files.writeString(results.resolve("junit.xml"), "green");
    Cli.run(command(results, "-e", "hang=listing", "--timeout=5"))
        .assertRefusedFor("did not list its tests in 5 s");
    assertThat(results.resolve("junit.xml")).doesNotExist();
  }

  @Test
  @Tag("slow")
  void onlyAFailedTestKeepsItsVideo(@TempDir Path results) throws Exception {
    Cli.run(
        command(
            results,
            "--video",
            "--class",
            PACKAGE + ".WorkTest#failsOnAScreen," + PACKAGE + ".StuckTest#comesFirst"));
    try (Stream<Path> files = Files.list(results)) {
      assertThat(files.filter(file -> file.toString().endsWith(".mp4")))
          .singleElement()
          .satisfies(
              video -> {
                assertThat(video.toString()).endsWith("failsOnAScreen.mp4");
                assertThat(video).content(StandardCharsets.ISO_8859_1).contains("moov", "avcC");
              });
    }
    assertThat(results.resolve("report.html")).content().contains("data:video/mp4");
  }

  @Test
  @Tag("slow")
  void oddNamesCanBeChosenOneByOne(@TempDir Path results) throws Exception {
    Cli.Outcome alone =
        Cli.run(command(results, "--orchestrator", "--class", PACKAGE + ".NamesTest"));
    assertThat(outcomes(results).values())
        .as(alone::toString)
        .containsExactlyInAnyOrder("", "", "failure");
  }

  @Test
  @Tag("slow")
  void aProcessThatEndsBetweenTestsFailsTheRun(@TempDir Path results) throws Exception {
    Cli.run(
        command(
            results,
            "-e",
            "exit=true",
            "--class",
            PACKAGE + ".StuckTest," + PACKAGE + ".AssumingTest"));
    assertThat(outcomes(results))
        .containsOnly(
            entry("StuckTest#comesFirst", ""),
            entry("StuckTest#hangsIfAsked", ""),
            entry("StuckTest#betweenTests", "error"),
            entry("AssumingTest#isNotForThisDevice", "skipped"));
  }
}
