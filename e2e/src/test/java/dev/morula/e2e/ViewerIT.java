package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.morula.device.Apk;
import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.device.StartOptions;
import dev.morula.device.Ui;
import dev.morula.image.fetch.ApiDemos;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedDevice.class)
class ViewerIT {
  private Browser browser;
  private Ui ui;

  @Test
  void aPersonUsesTheDeviceInABrowser(@TempDir Path folder) throws IOException {
    Device device = Device.at(folder.resolve("device"));
    ui = device.ui();
    try (var opened = new Browser(device.start(StartOptions.DEFAULTS.withAdbPort(0)).viewerUrl())) {
      browser = opened;
      installsByDropping(Files.writeString(folder.resolve("<b>notes.apk"), "no APK"));
      opensANotification(device);
      click("API Demos", "App", "Activity");
      ui.find(By.text("Custom Dialog"));
      typesAndSurvivesAKill(device);
      showsTheLogAsText(device);
      savesAndRestoresASnapshot(device);
      device.stop();
      browser.page.getByRole(AriaRole.ALERT).getByText("The device is gone").waitFor();
      browser.page.getByLabel("Filter the log").fill("Rebooting");
      browser.page.locator("#log li").first().click();
      browser.picture("viewer-gone");
      assertThat(browser.errors).isEmpty();
    } finally {
      device.stop();
    }
  }

  private void installsByDropping(Path bad) throws IOException {
    browser.drop(bad);
    browser
        .page
        .getByText(Pattern.compile("Cannot install <b>notes.apk: .*INSTALL_PARSE_FAILED_NOT_APK"))
        .waitFor();
    browser.drop(ApiDemos.apk());
    browser.awaitText("#notices li", "Installed ApiDemos");
  }

  /** Not ApiDemos': its notifications crash it, for want of FLAG_IMMUTABLE. */
  private void opensANotification(Device device) throws IOException {
    device.install(Apk.read(Path.of("target/apks/desk.apk")));
    device.shell("pm grant test.desk android.permission.POST_NOTIFICATIONS");
    click("Desk", "Notify");
    ui.find(By.description("Desk"));
    press("Home");
    ui.find(By.text("Search apps"));
    browser.click(ui.find(By.id("com.android.systemui:id/clock")));
    click("The usual <b>letter</b>");
    browser
        .page
        .locator(
            "#tasks li.row", new Page.LocatorOptions().setHasText(Pattern.compile("Page.*resumed")))
        .waitFor();
    press("Home");
  }

  private void typesAndSurvivesAKill(Device device) throws IOException {
    device.shell("am start -W -f 0x8000 -n " + ApiDemos.PACKAGE + "/.app.SaveRestoreState");
    browser.click(ui.find(By.id("saved")));
    browser.page.keyboard().press("Control+a");
    browser.page.keyboard().type("Typed in 100%s & kept");
    ui.find(By.text("Typed in 100%s & kept"));
    press("Home");
    click("Settings");
    ui.find(By.text("About device"));
    browser
        .page
        .locator(
            "#tasks li.row",
            new Page.LocatorOptions().setHasText(Pattern.compile("SaveRestoreState.*stopped")))
        .waitFor();
    String before = device.shell("pidof " + ApiDemos.PACKAGE).out();
    browser.picture("viewer");

    press("Kill " + ApiDemos.PACKAGE);
    browser
        .page
        .locator(
            "#tasks li.row",
            new Page.LocatorOptions().setHasText(Pattern.compile("SaveRestoreState.*destroyed")))
        .waitFor();
    press("Recents");
    browser.click(
        await("both cards")
            .until(() -> ui.findAll(By.id("snapshot")), cards -> cards.size() > 1)
            .get(1));

    ui.find(By.text("Typed in 100%s & kept"));
    assertThat(device.shell("pidof " + ApiDemos.PACKAGE).out()).isNotEqualTo(before);
  }

  private void showsTheLogAsText(Device device) throws IOException {
    device.shell("log -t Letter '<img src=x onerror=alert(1)>'");
    browser.page.getByLabel("Filter the log").fill("letter");
    await("one line")
        .until(
            () -> browser.page.locator("#log li").allTextContents(),
            lines ->
                lines.size() == 1 && lines.getFirst().endsWith("<img src=x onerror=alert(1)>"));
    press("Dark mode");
    press("Rotate");
    browser.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    // The picture is whole only between the cursor's blinks, and a locator looks at their very
    // pace.
    browser.page.evaluate(
        """
        () => new Promise((whole, late) => {
          setTimeout(() => late(new Error('the picture never became whole')), 30000);
          const look = () =>
            document.querySelector('#screen').width === 2400 ? whole() : requestAnimationFrame(look);
          look();
        })""");
    browser.picture("viewer-dark");
  }

  /** Each reboots the device, during which the old screen is veiled. */
  private void savesAndRestoresASnapshot(Device device) throws IOException {
    browser.openTab("Device");
    browser.page.onDialog(Dialog::accept);
    browser.page.locator("#snapshot").fill("../up");
    browser.button("Save").click();
    browser.awaitText("#notices .failed", "cannot name a snapshot");

    browser.page.evaluate(
        """
        () => new MutationObserver(() => {
          window.veiled ||= document.querySelector('#restarting').checkVisibility();
        }).observe(document.body, { attributes: true })""");
    browser.page.locator("#snapshot").fill("logged in");
    browser.button("Save").click();
    browser.awaitText("#notices li", "Saved logged in");
    assertThat(browser.page.evaluate("window.veiled")).isEqualTo(true);

    device.shell("touch /sdcard/later");
    browser.button("Restore logged in").click();
    browser.awaitText("#notices li", "Restored logged in");
    assertThat(device.shell("ls /sdcard").out()).doesNotContain("later");
    browser
        .page
        .locator("#restarting")
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.HIDDEN));

    browser.button("Delete logged in").click();
    browser.awaitText("#notices li", "Deleted logged in");
    assertThat(device.snapshots().list()).isEmpty();
  }

  @Test
  void aRequestFromElsewhereIsRefused(TestDevice device) throws IOException {
    URI url = Device.at(device.cli.home()).status().orElseThrow().viewerUrl();
    String host = "Host: " + url.getAuthority();

    assertThat(statusOf(url, url.getPath(), host)).contains("200");
    assertThat(statusOf(url, url.getPath(), host + "\r\nOrigin: http://" + url.getAuthority()))
        .contains("200");
    assertThat(statusOf(url, "/", host)).contains("403");
    assertThat(statusOf(url, "/" + "0".repeat(32) + "/screenshot.png", host)).contains("403");
    assertThat(statusOf(url, url.getPath(), "Host: example.test:" + url.getPort())).contains("403");
    assertThat(statusOf(url, url.getPath(), host + "\r\nOrigin: http://example.test"))
        .contains("403");
    assertThat(statusOf(url, url.getPath() + "Viewer.class", host)).contains("404");
  }

  @Test
  void aBrowserThatReadsNothingHoldsNothingUp(TestDevice device) throws IOException {
    URI url = Device.at(device.cli.home()).status().orElseThrow().viewerUrl();
    device.reset();
    try (var stalled = new Socket()) {
      stalled.setReceiveBufferSize(1024);
      stalled.connect(new InetSocketAddress(url.getHost(), url.getPort()));
      stalled
          .getOutputStream()
          .write(request(url.getPath() + "screen", "Host: " + url.getAuthority()));
      assertThat(device.shell("am start -W -n " + ApiDemos.MAIN)).contains("Status: ok");
      device.inputLeadingOn("keyevent HOME");
    }
  }

  private static byte[] request(String path, String headers) {
    return ("GET " + path + " HTTP/1.1\r\n" + headers + "\r\n\r\n").getBytes(UTF_8);
  }

  private static String statusOf(URI viewer, String path, String headers) throws IOException {
    try (var socket = new Socket(viewer.getHost(), viewer.getPort())) {
      socket.getOutputStream().write(request(path, headers));
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }

  private void click(String... texts) throws IOException {
    for (String text : texts) {
      browser.click(ui.find(By.text(text)));
    }
  }

  /** By keyboard, as every control can be used. */
  private void press(String button) {
    browser.page.waitForResponse("**/commands", () -> browser.button(button).press("Enter"));
  }
}
