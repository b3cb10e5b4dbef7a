package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.device.ShellResult;
import dev.morula.device.StartOptions;
import dev.morula.device.Ui;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A test of the viewer's page. Its class has a device and a browser of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ViewerTest {
  static final String TROUBLE = "test.trouble";
  static final Path TROUBLE_APK = Path.of("target/apks/trouble.apk");
  static final String MARKUP = "<img src=x onerror=alert(1)>";

  Device device;
  Ui ui;
  Browser browser;
  Page page;

  @BeforeAll
  void boot(@TempDir Path folder) throws IOException {
    device = Device.at(folder.resolve("device"));
    SystemFaults.watch(folder.resolve("device"));
    ui = device.ui();
    URI url = device.start(StartOptions.DEFAULTS.withAdbPort(0)).viewerUrl();
    device.install(Apk.read(TROUBLE_APK));
    shell(
        "settings put secure show_ime_with_hard_keyboard 0; settings put global animator_duration_scale 0");
    browser = new Browser(url);
    page = browser.page;
    page.onDialog(Dialog::accept);
  }

  @AfterEach
  void textHasStayedText() {
    assertThat(page.locator("img[src=x]").count()).isZero();
    assertThat(browser.errors).isEmpty();
  }

  @AfterAll
  void stop() throws IOException {
    try {
      if (browser != null) {
        browser.close();
      }
    } finally {
      device.stop();
    }
  }

  /** The output of a command that must succeed. */
  String shell(String script) throws IOException {
    ShellResult result = device.shell(script);
    assertThat(result.exitCode()).as("%s: %s", script, result).isZero();
    return result.out().strip();
  }

  void awaitShell(String script, String expected) {
    await(script).untilAsserted(() -> assertThat(device.shell(script).out()).contains(expected));
  }

  /** Shows a new instance of the app's first screen. */
  void openTrouble() throws IOException {
    shell("am start -W -f 0x8000 -n " + TROUBLE + "/.Main");
  }
}
