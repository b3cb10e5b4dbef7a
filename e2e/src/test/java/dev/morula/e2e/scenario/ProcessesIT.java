package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** How processes end, and what is counted about them. */
class ProcessesIT extends DeviceTest {
  @Test
  void aCrashOfTheJvmIsANativeCrash() {
    device.probe("segfault");
    SharedDevice.eventually(
        () ->
            assertThat(device.shell("dumpsys dropbox --print data_app_native_crash"))
                .contains("Process: test.probe", "SIGSEGV"));
    SharedDevice.eventually(
        () -> assertThat(device.shell("logcat -d -b crash")).contains("Fatal signal"));
    assertThat(device.probe("lastExit")).isEqualTo("5");
  }

  @Test
  void cachedProcessesGoWhenThereAreTooManyOrOnRequest() {
    device.check("Process.whoAmI");
    device.shell("am kill-all");
    SharedDevice.eventually(() -> assertThat(device.pidOf(SharedDevice.PROBE)).isEmpty());
    try {
      device.shell("setprop persist.sys.lmk.budget_mb 1");
      device.probe("hasFile");
      SharedDevice.eventually(
          () ->
              assertThat(device.shell("dumpsys activity exit-info test.probe"))
                  .contains("LOW_MEMORY"));
    } finally {
      device.shell("setprop persist.sys.lmk.budget_mb ''");
    }
  }

  @Test
  void anAppsWorkIsAccountedFor() {
    device.shell("dumpsys batterystats --reset");
    device.openProbe();
    assertThat(device.check("Process.work")).isEqualTo("1");
    assertThat(device.check("Process.nativeServices")).isEqualTo("[0, -10000] true");
    assertThat(device.shell("dumpsys meminfo test.probe")).containsPattern("TOTAL PSS: +\\d{5,}");
    assertThat(device.shell("dumpsys cpuinfo")).containsPattern("% \\d+/test.probe: ");
    assertThat(device.shell("dumpsys procstats test.probe")).contains("TOP: ");
    assertThat(device.shell("dumpsys batterystats test.probe"))
        .contains("Wake lock probe:work")
        .containsPattern("Top for: [1-9]")
        .containsPattern("u=[1-9]");
    assertThat(device.shell("dumpsys gfxinfo test.probe"))
        .containsPattern("Total frames rendered: [1-9]");
    assertThat(device.shell("dumpsys dbinfo test.probe")).contains("counted.db");
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys appops")).contains("CAMERA: ignore; rejectTime="));
    device.shell("am send-trim-memory test.probe RUNNING_LOW");
    device.awaitLog("Main trims 10");
  }

  @Test
  void listenersHearOfOpsAndVrModeAndStrictModeReports() {
    device.check("Process.watchOp");
    device.shell("appops set test.probe CAMERA deny; appops reset test.probe");
    device.awaitLog("Changed android:camera");
    device.check("Process.watchVr");
    device.shell("for on in true false; do cmd vrmanager set-persistent-vr-mode-enabled $on; done");
    device.awaitLog("VR true", "VR false");
    assertThat(device.check("Process.violate")).isEqualTo("ok");
    SharedDevice.eventually(
        () ->
            assertThat(device.shell("dumpsys dropbox --print data_app_strictmode"))
                .contains("a slow call"));
  }

  @Test
  void protectedSharedMemoryCannotBeMappedForWriting() {
    assertThat(device.check("Process.protectedMemory")).isEqualTo("7 ErrnoException");
  }
}
