package dev.morula.gradle;

import com.android.build.api.instrumentation.StaticTestData;
import com.android.build.api.instrumentation.manageddevice.DeviceTestRunParameters;
import com.android.build.api.instrumentation.manageddevice.DeviceTestRunTaskAction;
import com.android.build.api.instrumentation.manageddevice.TestRunData;
import com.android.builder.testing.api.DeviceConfigProvider;
import dev.morula.protocol.ApiLevel;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.gradle.api.GradleException;
import org.gradle.process.ExecOperations;
import org.gradle.process.ExecSpec;

/** Runs {@code morula test} on a variant's APKs. */
@SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle injects so.
public abstract class TestRun implements DeviceTestRunTaskAction<RunSettings.Values> {
  private static final String OUTPUT = "additionalTestOutputDir";

  @Inject
  protected abstract ExecOperations getExec();

  @Override
  public boolean runTests(DeviceTestRunParameters<RunSettings.Values> parameters) {
    RunSettings.Values settings = parameters.getDeviceInput();
    TestRunData run = parameters.getTestRunData();
    List<String> command =
        new ArrayList<>(
            List.of(
                settings.getJava().get().getAsFile().getPath(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:CompileThresholdScaling=5",
                "-XX:-UsePerfData",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                settings.getRuntime().getAsPath(),
                "dev.morula.cli.Morula",
                "test"));
    command.addAll(settings.getOptions().get());
    command.addAll(argumentsFor(run));
    int exit =
        getExec()
            .exec(
                it -> {
                  it.commandLine(command);
                  it.setWorkingDir(settings.getModule().get().getAsFile());
                  it.setIgnoreExitValue(true);
                  prepareEnvironment(it);
                })
            .getExitValue();
    if (!new Reports(run).handOver()) {
      throw new GradleException(
          "Morula ran no test, and exited with " + exit + ". Its error is above.");
    }
    return exit == 0;
  }

  private static List<String> argumentsFor(TestRunData run) {
    StaticTestData tests = run.getTestData();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--out=" + run.getOutputDirectory().getAsFile(),
                "--runner=" + tests.getInstrumentationRunner()));
    Map<String, String> runner = new TreeMap<>(tests.getInstrumentationRunnerArguments());
    if (tests.isTestCoverageEnabled()) {
      // The build has instrumented the APK. This folder is pulled after each process.
      runner.putIfAbsent(
          OUTPUT,
          "/sdcard/Android/media/"
              + tests.getInstrumentationTargetPackageId()
              + "/additional_test_output");
      runner.put("coverage", "true");
      runner.put("coverageFile", runner.get(OUTPUT) + "/" + Reports.COVERAGE + ".ec");
    }
    runner.forEach((key, value) -> arguments.addAll(List.of("-e", key + "=" + value)));
    if (run.getAdditionalInstallOptions().stream()
        .anyMatch(it -> List.of(it.split(" ", 0)).contains("-g"))) {
      arguments.add("--grant");
    }
    List<File> app = tests.getTestedApkFinder().invoke(new Phone());
    Stream.concat(run.getHelperApks().stream(), app.stream().skip(1))
        .forEach(apk -> arguments.add("--install=" + apk));
    Stream.concat(app.stream().limit(1), Stream.of(tests.getTestApk()))
        .forEach(apk -> arguments.add(apk.getPath()));
    return arguments;
  }

  /** As the {@code morula} script does: a machine's options for every JVM would clash with ours. */
  private static void prepareEnvironment(ExecSpec process) {
    Map<String, Object> environment = process.getEnvironment();
    String options =
        Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
            .map(environment::remove)
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .collect(Collectors.joining(" "));
    if (!options.isEmpty()) {
      environment.put("MORULA_JAVA_OPTIONS", options);
    }
    environment.put("LC_ALL", "C.UTF-8");
  }

  /** Chooses among the APKs of an app that is split by ABI or density. */
  private static final class Phone implements DeviceConfigProvider {
    @Override
    public String getConfigFor(String abi) {
      return "en-rUS-420dpi-v36:" + abi;
    }

    @Override
    public int getDensity() {
      return 420;
    }

    @Override
    public String getLanguage() {
      return "en";
    }

    @Override
    public String getRegion() {
      return "US";
    }

    @Override
    public List<String> getAbis() {
      return List.of("x86_64");
    }

    @Override
    public int getApiLevel() {
      return ApiLevel.SDK;
    }
  }
}
