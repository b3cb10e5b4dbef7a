package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.android.ddmlib.AdbInitOptions;
import com.android.ddmlib.AndroidDebugBridge;
import com.android.ddmlib.IDevice;
import com.android.ddmlib.testrunner.RemoteAndroidTestRunner;
import com.android.ddmlib.testrunner.TestRunResult;
import dev.morula.device.Apk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** An instrumentation's results through each client, as method names with how they ended. */
record Instrumented(TestDevice device, Path app, Path tests) {
  static final String RUNNER = "androidx.test.runner.AndroidJUnitRunner";

  private static final Map<String, String> BY_CODE =
      Map.of("0", "passed", "-2", "failed", "-3", "skipped");

  static Map<String, String> parse(String raw) {
    Map<String, String> results = new TreeMap<>();
    Pattern.compile("STATUS: test=(\\w+)\\s+INSTRUMENTATION_STATUS_CODE: (0|-\\d)")
        .matcher(raw)
        .results()
        .forEach(found -> results.put(found.group(1), BY_CODE.get(found.group(2))));
    return results;
  }

  String runner() throws IOException {
    return Apk.read(tests).packageName() + "/" + RUNNER;
  }

  Map<String, String> throughAdb(String classes) throws IOException {
    device.adb("install", "-r", "-t", app.toString());
    device.adb("install", "-r", "-t", tests.toString());
    return parse(
        device.adb(
            "shell",
            "am instrument -w -r --no-window-animation -e class " + classes + " " + runner()));
  }

  /** As Gradle does it: an install, and a run whose status comes as protocol buffers. */
  Map<String, String> throughDdmlib(String classes) throws Exception {
    AndroidDebugBridge.init(
        AdbInitOptions.builder()
            .setClientSupportEnabled(false)
            .enableUserManagedAdbMode(device.adb.serverPort())
            .build());
    try {
      AndroidDebugBridge bridge = AndroidDebugBridge.createBridge(1, TimeUnit.MINUTES);
      IDevice found =
          await("ddmlib's device")
              .until(bridge::getDevices, devices -> devices.length == 1 && devices[0].isOnline())[
              0];
      assertThat(found.getSystemProperty("ro.build.version.sdk").get()).isEqualTo("36");
      assertThat(found.getScreenshot().width).isEqualTo(1080);
      found.installPackage(app.toString(), true, "-t");
      found.installPackage(tests.toString(), true, "-t");
      var runner =
          new RemoteAndroidTestRunner(
              Apk.read(tests).packageName(),
              RUNNER,
              found,
              RemoteAndroidTestRunner.StatusReporterMode.PROTO_STD);
      runner.setClassNames(classes.split(",", 0));
      runner.setRunOptions("--no-window-animation");
      var run = new TestRunResult();
      runner.run(run);
      Map<String, String> results = new TreeMap<>();
      run.getTestResults()
          .forEach(
              (test, result) ->
                  results.put(
                      test.getTestName(),
                      switch (result.getStatus()) {
                        case PASSED -> "passed";
                        case IGNORED, ASSUMPTION_FAILURE -> "skipped";
                        case FAILURE, INCOMPLETE -> "failed";
                      }));
      return results;
    } finally {
      AndroidDebugBridge.disconnectBridge(1, TimeUnit.MINUTES);
      AndroidDebugBridge.terminate();
    }
  }

  Map<String, String> throughMorula(Path output, String... options) throws Exception {
    ProcessBuilder command =
        device.cli.command("test", app.toString(), tests.toString(), "--out", output.toString());
    command.command().addAll(List.of(options));
    Cli.Outcome outcome = Cli.run(command);
    assertThat(output.resolve("junit.xml")).as(outcome::toString).exists();
    Map<String, String> results = new TreeMap<>();
    NodeList cases =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(output.resolve("junit.xml").toFile())
            .getElementsByTagName("testcase");
    for (int i = 0; i < cases.getLength(); i++) {
      Element test = (Element) cases.item(i);
      results.put(
          test.getAttribute("name"),
          !test.hasChildNodes()
              ? "passed"
              : test.getFirstChild().getNodeName().equals("skipped") ? "skipped" : "failed");
    }
    assertThat(outcome.code())
        .as(outcome::toString)
        .isEqualTo(results.containsValue("failed") ? 1 : 0);
    return results;
  }
}
