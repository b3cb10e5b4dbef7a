package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A suite with Compose's test rule, which the profile {@code kotlin-apps} builds. */
@EnabledIf("isBuilt")
@ExtendWith(SharedDevice.class)
class ComposeSuiteIT {
  private static final Path APK = Path.of("target/kotlin-apks/counter.apk");
  private static final String SUITE = "test.counter.CounterTest";

  static boolean isBuilt() {
    return Files.exists(APK);
  }

  @Test
  void everyClientGetsTheSameResults(TestDevice device, @TempDir Path output) throws Exception {
    var suite = new Instrumented(device, APK, APK);
    Map<String, String> expected = Map.of("passesClickingAndTyping", "passed", "fails", "failed");

    assertThat(suite.throughAdb(SUITE)).isEqualTo(expected);
    assertThat(suite.throughDdmlib(SUITE)).isEqualTo(expected);
    assertThat(suite.throughMorula(output)).isEqualTo(expected);
  }
}
