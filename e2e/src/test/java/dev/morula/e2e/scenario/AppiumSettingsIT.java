package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.morula.device.Apk;
import dev.morula.image.fetch.NpmPackages;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Appium's settings app, as Appium drives it. */
class AppiumSettingsIT extends DeviceTest {
  private static final String APP = "io.appium.settings";

  @BeforeEach
  void install() throws IOException {
    device.device.install(
        Apk.read(
            NpmPackages.extract(
                APP + "@8.0.10",
                "apks/settings_apk-debug.apk",
                "4c5d60ab5ae56502857dc625e1dde2996fa6d9e64c479bbce59214774e2129dd")));
  }

  @AfterEach
  void uninstall() {
    device.shell("pm uninstall " + APP + "; settings delete system system_locales");
  }

  @Test
  void itsServicesAndReceiversWork() {
    device.shell(
        "for p in ACCESS_FINE_LOCATION ACCESS_COARSE_LOCATION CHANGE_CONFIGURATION; do pm grant "
            + APP
            + " android.permission.$p; done");
    device.shell(
        "appops set " + APP + " android:mock_location allow; am start -W -n " + APP + "/.Settings");
    SharedDevice.eventually(
        () ->
            assertThat(device.shell("dumpsys activity services " + APP))
                .contains("isForeground=true"));
    device.shell(
        "am start-foreground-service -n "
            + APP
            + "/.LocationService --es longitude 1.5 --es latitude 2.5");
    SharedDevice.eventually(
        () -> assertThat(broadcast("location")).contains("2.5000000 1.5000000"));
    assertThat(broadcast("list_locales")).contains("result=-1");
    broadcast("locale --es lang de --es country DE");
    SharedDevice.eventually(() -> assertThat(device.shell("am get-config")).contains("de-rDE"));
  }

  @Test
  void anotherSignerCanTakeNeitherItNorTheDataThatItLeaves() {
    assertThatThrownBy(() -> device.install("impostor"))
        .hasMessageContaining("INSTALL_FAILED_UPDATE_INCOMPATIBLE");
    device.shell("pm uninstall -k " + APP);
    assertThatThrownBy(() -> device.install("impostor"))
        .hasMessageContaining("INSTALL_FAILED_UPDATE_INCOMPATIBLE");
  }

  private String broadcast(String action) {
    return device.shell("am broadcast -a " + APP + "." + action);
  }
}
