package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.protocol.files.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The plugin in a real build. It needs {@code gradle} on the PATH, and a JDK 17 for it: the one in
 * {@code JAVA_17_HOME}, or else Debian's.
 */
@Tag("slow")
class GradleIT {
  private static final Path JDK_17 =
      Path.of(System.getenv().getOrDefault("JAVA_17_HOME", "/usr/lib/jvm/java-17-openjdk-amd64"));

  @TempDir Path work;

  @Test
  void aBuildRunsItsTestsWithNoDeviceToStart() throws IOException {
    FileTrees.copyInto(Path.of("src/test/gradle"), Files.createDirectory(work.resolve("app")));
    StandInSdk.write(work.resolve("sdk"), JDK_17);
    Path build = work.resolve("app/build");
    Path results = build.resolve("outputs/androidTest-results/managedDevice/debug/morula");

    // This build also adds files to the SDK, so its configuration could not be used again.
    assertThat(gradle("-Pandroid.testInstrumentationRunnerArguments.crash=true"))
        .contains("BUILD FAILED", "CounterTest#survives");
    assertThat(build.resolve("reports/androidTests/managedDevice/debug/morula/index.html"))
        .content()
        .contains("Failed tests", "survives");

    assertThat(gradle()).contains("BUILD SUCCESSFUL", "Configuration cache entry stored");
    assertThat(results.resolve("TEST-morula.xml"))
        .content()
        .contains("tests=\"3\"", "failures=\"0\"");
    assertThat(
            build.resolve(
                "outputs/managed_device_android_test_additional_output/debug/morula/greeting.txt"))
        .hasContent("two words");
    assertThat(build.resolve("outputs/managed_device_code_coverage/debug/morula").toFile().list())
        .hasSize(3);

    Files.delete(results.resolve("TEST-morula.xml"));
    assertThat(gradle()).contains("BUILD SUCCESSFUL", "Reusing configuration cache");
    assertThat(results.resolve("TEST-morula.xml")).exists();
  }

  private String gradle(String... arguments) throws IOException {
    var command =
        new ProcessBuilder(
            "gradle",
            "--no-daemon",
            "morulaDebugAndroidTest",
            "-Pcheckout=" + Cli.CHECKOUT.toAbsolutePath(),
            "-Porg.gradle.java.installations.paths=" + System.getProperty("java.home"));
    command.command().addAll(List.of(arguments));
    command.environment().put("JAVA_HOME", JDK_17.toString());
    command.environment().put("ANDROID_HOME", work.resolve("sdk").toString());
    return Cli.run(command.directory(work.resolve("app").toFile()).redirectErrorStream(true)).out();
  }
}
