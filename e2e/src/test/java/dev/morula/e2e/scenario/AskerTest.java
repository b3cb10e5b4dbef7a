package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * A test with a fresh install of the app "asker", which asks for access and tells what it holds.
 */
abstract class AskerTest extends DeviceTest {
  static final String APP = "test.asker";

  @BeforeEach
  void install() {
    device.install("asker");
  }

  @AfterEach
  void uninstall() {
    device.shell("pm uninstall " + APP + "; am force-stop com.android.settings");
  }

  Ui ui() {
    return device.device.ui();
  }

  void ask(String extras) {
    device.shell("am start -W -f 0x10008000 -n test.asker/.Ask " + extras);
  }

  String answer(String question) {
    return device
        .shell("am broadcast -n test.asker/.Holdings -f 0x20 -a " + question)
        .replaceFirst("(?s).*data=\"(.*)\"", "$1");
  }

  void awaitHolds(String what, boolean holds) {
    SharedDevice.eventually(
        () -> assertThat(answer(what)).as(what).isEqualTo(Boolean.toString(holds)));
  }
}
