package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Providers and URI grants across two apps. */
class ProvidersIT extends DeviceTest {
  private static final String VAULT = "test.peer.vault";

  @Test
  void aBatchIsAppliedAndObservedAndAPermissionGuardsAFile() {
    assertThat(device.check("Provider.batch")).isEqualTo("2 /a /b");
    device.awaitLog("Notes created", "Application created");
    SharedDevice.eventually(
        () ->
            assertThat(device.shell("dumpsys activity providers"))
                .contains("test.peer/.Notes", "test.probe"));
    assertThat(device.check("Package.holds", "test.peer.SIGNED")).isEqualTo("true");
    assertThat(device.check("Provider.read", "test.peer.guarded")).isEqualTo("a secret");
  }

  @Test
  void aGrantOpensAPrivateFileUntilItIsRevoked() {
    assertThat(device.check("Provider.read", VAULT)).isEqualTo("SecurityException");
    device.shell("content call --uri content://test.peer.notes --method grant");
    assertThat(device.check("Provider.read", VAULT)).isEqualTo("a secret");
    assertThat(device.check("Provider.persist")).isEqualTo("1");
    device.shell("content call --uri content://test.peer.notes --method revoke");
    assertThat(device.check("Provider.read", VAULT)).isEqualTo("SecurityException");
    assertThat(device.check("Provider.persist")).isEqualTo("SecurityException");
  }

  @Test
  void aGrantToAServiceEndsWithTheService() {
    device.openProbe();
    device.check("Service.ask", "1");
    device.check("Service.start", "share");
    device.awaitLog("Reader read a secret");
    SharedDevice.eventually(
        () -> assertThat(device.check("Provider.read", VAULT)).isEqualTo("SecurityException"));
  }

  @Test
  void settingsReachARunningApp() {
    assertThat(device.check("Provider.coreSetting")).isEqualTo("400 1.0");
    try {
      device.shell(
          "settings put secure long_press_timeout 900; settings put system font_scale 1.3");
      SharedDevice.eventually(
          () -> assertThat(device.check("Provider.coreSetting")).isEqualTo("900 1.3"));
    } finally {
      device.shell(
          "settings put secure long_press_timeout 400; settings put system font_scale 1.0");
    }
  }
}
