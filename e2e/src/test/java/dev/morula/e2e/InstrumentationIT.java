package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.adbd.Adb;
import dev.morula.image.Progress;
import dev.morula.image.fetch.ApiDemos;
import dev.morula.image.fetch.PinnedArtifact;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedDevice.class)
class InstrumentationIT {
  private static final Path APP = Path.of("target/apks/desk.apk");
  private static final Path TESTS = Path.of("target/apks/desk-test.apk");
  private static final String SUITE = "test.desk.test.DeskTest,test.desk.test.FatalTest#crashes";
  private static final Map<String, String> EXPECTED =
      Map.of(
          "passesOnASecondActivity", "passed",
          "passesTypingIntoARecreatedActivity", "passed",
          "passesInAnotherApp", "passed",
          "passesWithTheShellsRights", "passed",
          "fails", "failed",
          "isIgnored", "skipped",
          "crashes", "failed");

  private static final List<PinnedArtifact> ORCHESTRATOR =
      List.of(
          new PinnedArtifact(
              "androidx.test:orchestrator:apk:1.6.1",
              "0a8aa1f18da0613d863be7be26e2a5c8de2f6892660b86577848a122ff7df6c5"),
          new PinnedArtifact(
              "androidx.test.services:test-services:apk:1.6.0",
              "3369693a0d79965888e674f0d05a3474d647ff46c4a62a5c8ea410a0126a20bf"));

  private TestDevice device;
  private Instrumented suite;

  @BeforeEach
  void prepare(TestDevice shared) throws IOException {
    device = shared;
    device.reset();
    suite = new Instrumented(device, APP, TESTS);
  }

  @Test
  void amInstrumentReportsEachTest() throws IOException {
    assertThat(suite.throughAdb(SUITE)).isEqualTo(EXPECTED);
    assertThat(device.shell("pm list instrumentation"))
        .contains("instrumentation:" + suite.runner() + " (target=test.desk)");
    assertThat(device.shell("dumpsys unsupported")).isEmpty();
  }

  @Test
  @Tag("slow")
  void theOrchestratorRunsEachTestInAProcessOfItsOwn() throws IOException {
    for (PinnedArtifact tool : ORCHESTRATOR) {
      device.adb("install", "-r", "--force-queryable", tool.resolve(Progress.NONE).toString());
    }
    device.adb("install", "-r", "-t", APP.toString());
    device.adb("install", "-r", "-t", TESTS.toString());
    String report =
        device.shell(
            "CLASSPATH=$(pm path androidx.test.services) app_process / androidx.test.services.shellexecutor.ShellMain"
                + " am instrument -r -w -e class test.desk.test.FatalTest#crashes,test.desk.test.DeskTest#passesOnASecondActivity"
                + " -e targetInstrumentation "
                + suite.runner()
                + " androidx.test.orchestrator/.AndroidTestOrchestrator");
    assertThat(Instrumented.parse(report))
        .as(report)
        .isEqualTo(Map.of("crashes", "failed", "passesOnASecondActivity", "passed"));
    device.shell("pm uninstall androidx.test.orchestrator; pm uninstall androidx.test.services");
  }

  @Test
  void ddmlibGetsTheSameResults() throws Exception {
    assertThat(suite.throughDdmlib(SUITE)).isEqualTo(EXPECTED);
  }

  @Test
  void morulaTestGetsTheSameResultsOnTwoDevices(@TempDir Path output) throws Exception {
    assertThat(suite.throughMorula(output, "--class", SUITE, "--shards", "2")).isEqualTo(EXPECTED);

    // The test's rule had closed the activity when the failure was reported.
    assertThat(
            new Color(
                ImageIO.read(output.resolve("test.desk.test.DeskTest_fails.png").toFile())
                    .getRGB(540, 2000)))
        .isEqualTo(Color.RED);
    assertThat(output.resolve("junit.xml"))
        .content()
        .contains("Count &lt;2&gt;", "TestRunner: started: fails", "The app has a bug");
  }

  @Test
  @Tag("slow")
  void aHungTestIsReportedAndTheRestOfItsPartStillRuns(@TempDir Path output) throws Exception {
    String tests = "test.desk.test.FatalTest#hangs,test.desk.test.DeskTest#isIgnored";
    assertThat(
            suite.throughMorula(
                output, "--class", tests, "--timeout", "8", "--isolate", "--shard", "1/1"))
        .isEqualTo(Map.of("hangs", "failed", "isIgnored", "skipped"));
    assertThat(output.resolve("junit.xml")).content().contains("The test did not end in 8 s.");
  }

  @Test
  @Tag("slow")
  void aWrongRunnerOrAppIsNamed(@TempDir Path output) throws IOException {
    Adb.Result result = device.adb.run("shell", "am instrument -w test.none/.Runner");
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.out())
        .contains(
            "INSTRUMENTATION_STATUS: Error=Unable to find instrumentation info for: ComponentInfo{test.none/test.none.Runner}",
            "INSTRUMENTATION_STATUS_CODE: -1");
    assertThat(result.err()).contains("INSTRUMENTATION_FAILED: test.none/test.none.Runner");

    device
        .cli
        .run("test", ApiDemos.apk().toString(), TESTS.toString(), "--out", output.toString())
        .assertRefusedFor("tests test.desk, not " + ApiDemos.PACKAGE);
  }
}
