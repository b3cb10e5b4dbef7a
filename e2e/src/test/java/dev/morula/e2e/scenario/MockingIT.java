package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mocking libraries, reflection and LeakCanary, each in an app whose own tests must pass. */
class MockingIT extends DeviceTest {
  @ParameterizedTest
  @ValueSource(strings = {"mockk", "inline", "insight", "leaky"})
  void passes(String app) {
    device.install(app);
    try {
      device.instrument("test." + app, "-e package test." + app);
    } finally {
      device.shell("pm uninstall test." + app);
    }
  }

  @Test
  void theShellDumpsAHeap() {
    device.openProbe();
    assertThat(
            device.shell(
                "am dumpheap test.probe /data/local/tmp/probe.hprof; head -c 18 /data/local/tmp/probe.hprof; rm /data/local/tmp/probe.hprof"))
        .endsWith("JAVA PROFILE 1.0.2");
    assertThat(device.attempt("am dumpheap test.absent").exitCode()).isNotZero();
  }
}
