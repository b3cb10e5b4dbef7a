package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.device.DeviceExtension;
import dev.morula.device.Ui;
import dev.morula.device.UiView;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The public API, used as its documentation shows. */
class JavaApiIT {
  @RegisterExtension
  static final DeviceExtension MORULA = new DeviceExtension(Path.of("target/apks/desk.apk"));

  /**
   * Twenty steps. It looks with {@code findAll}, which does not try again, so it shows the waits to
   * be enough.
   */
  static void flow(Device device) throws IOException {
    Ui ui = device.ui();
    device.launch("test.desk");
    ui.tap(By.text("Count 0"));
    ui.tap(By.text("Count 1"));
    ui.type(By.id("edit"), "100%s");
    ui.tap(By.text("Ask"));
    assertThat(ui.findAll(By.id("message")))
        .singleElement()
        .extracting(UiView::text)
        .isEqualTo("Hello, 100%s");
    ui.tap(By.text("FINE"));
    ui.rotate(1);
    assertThat(ui.findAll(By.text("Count 2"))).hasSize(1);
    ui.rotate(0);
    ui.tap(By.text("Next"));
    assertThat(device.tasks().getFirst()).containsExactly("test.desk/.Page", "test.desk/.Main");
    ui.press("HOME");
    device.killProcesses("test.desk");
    ui.tap(By.text("Desk"));
    assertThat(ui.findAll(By.text("Page on display 0"))).hasSize(1);
    ui.press("BACK");
    assertThat(ui.findAll(By.text("Count 2"))).hasSize(1);
    assertThat(ui.findAll(By.text("100%s"))).hasSize(1);
    assertThat(device.log()).contains("Main on display 0");
  }

  @Test
  void aFlowNeedsNoSleepAndNoRetry(Device device) throws IOException {
    flow(device);
  }

  @Test
  void eachTestStartsAtHomeWithNothingOfTheLast(Device device) throws IOException {
    assertThat(device.tasks()).hasSize(1);
    device.launch("test.desk");
    assertThat(device.ui().findAll(By.text("Count 0"))).hasSize(1);
    assertThatThrownBy(() -> device.ui().press("NO_SUCH_KEY"))
        .hasMessageContaining("Unknown key: NO_SUCH_KEY");
  }
}
