package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What mobile-mcp, agent-device and python-uiautomator2 ask of a device. */
class DriversIT extends DeviceTest {
  @AfterEach
  void restore() {
    device.attempt("pm uninstall test.trouble; wm user-rotation lock 0; uiautomator wait-for-idle");
  }

  @Test
  void aProgramOfTheShellsReadsAndTouchesTheScreen() {
    device.install("trouble");
    device.shell("am start -W -n test.trouble/.Main");
    long services = automations();

    assertThat(
            device.shell(
                "CLASSPATH=$(pm path test.trouble) timeout 60 app_process / test.trouble.Driver"))
        .isEqualTo("test.trouble 1080");

    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys window | grep mCurrentFocus")).contains("launcher"));
    SharedDevice.eventually(() -> assertThat(automations()).isLessThanOrEqualTo(services));
  }

  private long automations() {
    return device
        .shell("dumpsys accessibility")
        .lines()
        .filter(line -> line.endsWith("UiAutomation"))
        .count();
  }

  @Test
  void theShellSetsAndGetsTheClipboard() {
    device.shell("cmd clipboard set text 'grüß dich'");
    assertThat(device.shell("cmd clipboard get text")).isEqualTo("grüß dich");

    device.openProbe();
    device.probe("copyAndPaste");
    assertThat(device.shell("cmd clipboard get text")).isEqualTo("copied");
    assertThat(device.attempt("cmd clipboard set").err()).contains("usage: cmd clipboard");
  }

  @Test
  void theDumpsHaveTheLinesThatAreParsed() {
    device.openProbe();
    device.shell("wm user-rotation lock 1");

    SharedDevice.eventually(
        () ->
            assertThat(device.shell("dumpsys display"))
                .containsPattern(
                    "DisplayViewport\\{.*valid=true, .*orientation=1, .*deviceWidth=2400, deviceHeight=1080"));
    assertThat(device.shell("dumpsys power")).contains("mHoldingDisplaySuspendBlocker=true");
    assertThat(device.shell("dumpsys SurfaceFlinger --display-id")).startsWith("Display 0 ");
    assertThat(device.shell("dumpsys package " + SharedDevice.PROBE))
        .containsPattern("pkgFlags=\\[.* HAS_CODE ");
  }
}
