package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The keyboard, judged by the instrumentation tests of the app "typist". */
class KeyboardIT extends DeviceTest {
  @BeforeEach
  void install() {
    device.install("typist");
  }

  @AfterEach
  void uninstall() {
    device.shell("pm uninstall test.typist");
  }

  @Test
  void behavesAsAPhones() {
    device.shell("dumpsys unsupported --reset");
    device.instrument("test.typist", "");
    assertThat(device.shell("dumpsys unsupported")).doesNotContain("keyboard", "Input");
  }

  @Test
  void comesBackAfterItsProcessHasDied() {
    device.shell("am start -W -n test.typist/.Form --ez focus true --ei mode 4");
    awaitKeyboard();
    String pid = device.pidOf("dev.morula.keyboard");

    device.shell("kill -9 " + pid + "; input text ok");

    SharedDevice.eventually(() -> assertThat(device.pidOf("dev.morula.keyboard")).isNotIn("", pid));
    awaitKeyboard();
    assertThat(device.shell("uiautomator dump /dev/tty")).contains("text=\"ok\"");
  }

  private void awaitKeyboard() {
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys input_method")).contains("mInputShown=true"));
  }
}
