package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.SelectOption;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.morula.device.By;
import dev.morula.device.UiView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The viewer's panels, and how the page holds up. */
class ViewerPanelsIT extends ViewerTest {
  private static final String AT_THE_END =
      "() => { const log = document.querySelector('#log'); return log.scrollTop + log.clientHeight >= log.scrollHeight - 4; }";

  @BeforeEach
  void startAfresh() throws IOException {
    browser.reload();
    openTrouble();
  }

  @Test
  void theLogFollowsUntilItIsScrolledUp() throws IOException {
    shell("for i in $(seq 100); do log -t Filler $i; done");
    browser.awaitText("#log li", "Filler: 100");
    page.setViewportSize(1280, 600);
    shell("log -t Later one");
    browser.awaitText("#log li", "Later: one");
    page.waitForFunction(AT_THE_END);

    page.evaluate("() => { document.querySelector('#log').scrollTop = 0; }");
    shell("log -t Later two");
    browser.awaitText("#log li", "Later: two");
    assertThat(page.evaluate(AT_THE_END)).isEqualTo(false);
    page.setViewportSize(1280, 860);
  }

  @Test
  void theLogKeepsAnErrorOverChatterAndAReload() throws IOException {
    setHidden(true);
    shell("log -p e -t Earlier crash; for i in $(seq 600); do log -p d -t Chatter $i; done");
    setHidden(false);
    browser.awaitText("#log li", "Earlier: crash");

    browser.reload();
    browser.awaitText("#log li", "Earlier: crash");
    // The streams that nobody reads end at their next frame.
    ui.press("HOME");
    ui.find(By.text("Search apps"));
    openTrouble();
    device.waitForIdle();
    assertThat(shell("logcat -d")).doesNotContain("Command SurfaceFlinger");
  }

  @Test
  void theLogFiltersByApp() throws IOException {
    shell("log -t Other line");
    ui.tap(By.text(MARKUP));
    browser.awaitText("#log li", "Other: line");
    page.locator("#app").selectOption(new SelectOption().setLabel(TROUBLE));

    browser.awaitText("#log li", "Trouble: " + MARKUP);
    assertThat(page.locator("#log").textContent()).doesNotContain("Other: line");
  }

  @Test
  void aSecondClickOnKillEndsNoOtherApp() throws IOException {
    shell("am force-stop com.android.settings; am start -W -a android.settings.SETTINGS");
    String next = shell("pidof com.android.settings");
    browser.button("Kill com.android.settings").waitFor();
    Locator kill = browser.button("Kill " + TROUBLE);

    kill.click();
    browser.awaitText("#processes li", TROUBLE + "ended");
    page.mouse().down();
    page.mouse().up();
    // It goes after whatever that click has sent.
    browser.button("Home").click();
    ui.find(By.text("Search apps"));

    assertThat(shell("pidof com.android.settings")).isEqualTo(next);
    kill.waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
  }

  @Test
  void eachDroppedFileHasItsOwnNotice(@TempDir Path folder) throws IOException {
    Path note = Files.writeString(folder.resolve(MARKUP + " 1+1%.txt"), "Dear all");
    browser.drop(Files.writeString(folder.resolve("bad.apk"), "no APK"), TROUBLE_APK);
    browser.awaitText("#notices li", "Installed trouble.apk");
    assertThat(page.locator("#notices .failed").textContent())
        .contains("Cannot install bad.apk", "INSTALL_PARSE_FAILED_NOT_APK");

    browser.drop(note, note);
    browser.awaitText("#notices li", MARKUP + " 1+1% (1).txt is in Downloads");
    assertThat(page.locator("#notices .failed").count()).isZero();
    assertThat(shell("cat /sdcard/Download/*1+1%*")).isEqualTo("Dear allDear all");
    assertThat(
            page.evaluate(
                "async () => (await fetch('downloads?..%2Fout', { method: 'POST', body: 'x' })).text()"))
        .isEqualTo("'../out' cannot name a file.");
  }

  @Test
  void asManyPagesAsTheBrowserHasConnectionsAllWork() throws IOException {
    List<Page> others = Stream.generate(browser::openPage).limit(5).toList();
    try {
      others.getLast().getByLabel("Home", new Page.GetByLabelOptions().setExact(true)).click();
      ui.find(By.text("Search apps"));
    } finally {
      others.forEach(Page::close);
    }
    page.bringToFront();
    String frames = page.getAttribute("#screen", "data-frames");
    openTrouble();
    page.locator("#screen:not([data-frames='" + frames + "'])").waitFor();
  }

  @Test
  void rotateTurnsTheChosenDisplay() throws IOException {
    shell("settings put global overlay_display_devices 800x600/160");
    try {
      page.locator("#display").selectOption(new SelectOption().setIndex(1));
      page.locator("#screen[width='800']").waitFor();
      browser.button("Rotate").click();

      page.locator("#screen[width='600']").waitFor();
      assertThat(shell("wm user-rotation")).isNotEqualTo("lock 1");
      device.waitForIdle();
    } finally {
      shell("settings delete global overlay_display_devices");
    }
    page.locator("#display")
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.HIDDEN));
  }

  @Test
  void theInspectorTellsOfAViewAndDoesNotTouchIt() throws IOException {
    UiView crash = ui.find(By.text("Crash"));
    browser.openTab("Inspect");
    browser.awaitText("#tree li", "Twin");

    assertThat(inspect(ui.find(By.id("text2")), "android:id/text2"))
        .containsExactly(
            "onView(withId(android.R.id.text2))",
            "AppiumBy.id(\"android:id/text2\")",
            "- tapOn:\n    id: \"android:id/text2\"",
            "ui.find(By.id(\"android:id/text2\"))");
    assertThat(inspect(ui.findAll(By.text("Twin")).getLast(), "Twin"))
        .containsExactly(
            "onView(withText(\"Twin\")) // matches 2 views",
            "AppiumBy.androidUIAutomator(\"new UiSelector().text(\\\"Twin\\\").instance(1)\")",
            "- tapOn:\n    text: \"Twin\"\n    index: 1",
            "ui.findAll(By.text(\"Twin\")).get(1)");
    inspect(crash, crash.attribute("bounds"));
    assertThat(inspect(ui.find(By.text(MARKUP)), MARKUP))
        .contains("- tapOn:\n    text: \"<img src=x onerror=alert\\\\(1\\\\)>\"");
    assertThat(page.locator("#tree [aria-current]").textContent()).isEqualTo("Button " + MARKUP);

    browser.button("Copy the locator for Morula").click();
    browser.awaitText("#notices li", "Copied");
    pictures("viewer-inspect");
    page.locator("#filter").press("Control+v");
    assertThat(page.locator("#filter").inputValue())
        .isEqualTo("ui.find(By.text(\"" + MARKUP + "\"))");
  }

  /** Clicks a view, waits for a fact about it, and returns its locators. */
  private List<String> inspect(UiView view, String fact) {
    browser.click(view);
    browser.awaitText("#view dd", fact);
    return page.locator("#view code").allTextContents();
  }

  @Test
  void aCrashGetsACardUntilItIsClosed() throws IOException {
    try {
      ui.tap(By.text("Crash"));
      browser.awaitText(".crash", TROUBLE + " has crashed");
      assertThat(page.locator(".crash pre").textContent())
          .contains("IllegalStateException: " + MARKUP, "test.trouble.Main");
      pictures("viewer-crash");
      browser.button("Close: " + TROUBLE + " has crashed").click();
    } finally {
      shell("am force-stop " + TROUBLE);
    }
    browser.reload();
    browser.awaitText("#processes li", "com.android.systemui");
    assertThat(page.locator(".crash").count()).isZero();
  }

  @Test
  @Tag("slow")
  void anAnrGetsACardWithTheMainThreadsStack() throws IOException {
    try {
      browser.click(ui.find(By.text("Hang")));
      awaitShell("logcat -d -s Trouble", "hanging");
      page.keyboard().press("a");

      browser.awaitText(".crash", "test.trouble.Main.hang");
      assertThat(page.locator(".crash").textContent())
          .contains(TROUBLE + " is not responding", "Input dispatching timed out");
      browser.button("Close: " + TROUBLE + " is not responding").click();
    } finally {
      shell("am force-stop " + TROUBLE);
    }
  }

  @Test
  void whatAnAppLacksIsListedUnderItsName() throws IOException {
    ui.tap(By.text("Listen"));
    device.shell("cmd '" + MARKUP + "'");
    browser.openTab("Unsupported");

    browser.awaitText(
        "#missing > li", TROUBLE + "activity for android.speech.action.RECOGNIZE_SPEECH");
    browser.awaitText("#missing > li", "The shellcmd " + MARKUP);
    browser.picture("viewer-unsupported");
  }

  @Test
  void theControlsChangeTheDeviceAndFollowIt() throws IOException {
    browser.openTab("Device");
    browser.awaitText("#battery-level", "100%");
    try {
      submit("#link", "nobody://" + MARKUP);
      browser.awaitText("#notices .failed", "unable to resolve Intent");
      shell("am force-stop " + TROUBLE);
      submit("#link", "trouble://item?a=1&b=2");
      ui.find(By.text("Linked to trouble://item?a=1&b=2"));

      page.locator("#battery").fill("42");
      awaitShell("dumpsys battery", "level: 42");
      shell("dumpsys battery unplug");
      page.locator("#plugged:not(:checked)").click();
      awaitShell("dumpsys battery", "AC powered: true");
      page.locator("#airplane").click();
      awaitShell("dumpsys connectivity", "network: none");
      submit("#place", "48.137, -11.575");
      awaitShell("dumpsys location", "48.137000,-11.575000");
      page.locator("#location").click();
      awaitShell("cmd location is-location-enabled", "false");
      long before = Long.parseLong(shell("date +%s"));
      submit("#advance", "90m");
      await("the clock").until(() -> Long.parseLong(shell("date +%s")) - before >= 90 * 60);
      page.locator("#locale").selectOption("de-DE");
      awaitShell("am get-config", "de-rDE-");
      page.locator("#font").selectOption("1.3");
      awaitShell("settings get system font_scale", "1.3");
      pictures("viewer-device");

      shell("settings put system system_locales nl-NL");
      await("the language").until(() -> page.locator("#locale").inputValue(), "nl-NL"::equals);
    } finally {
      shell(
          "dumpsys battery reset; cmd connectivity airplane-mode disable; settings put system font_scale 1; settings put system system_locales en-US");
      device.waitForIdle();
    }
  }

  private void submit(String field, String text) {
    page.locator(field).fill(text);
    page.locator(field).press("Enter");
  }

  /** A headless browser has no tab to switch to. */
  private void setHidden(boolean hidden) {
    page.evaluate(
        """
        (value) => {
          Object.defineProperty(document, 'hidden', { value, configurable: true });
          document.dispatchEvent(new Event('visibilitychange'));
        }""",
        hidden);
  }

  /** Wide and light, then narrow and dark, where nothing may stick out. */
  private void pictures(String name) {
    browser.picture(name);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    page.setViewportSize(400, 860);
    assertThat(page.evaluate("() => document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    browser.picture(name + "-narrow");
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
    page.setViewportSize(1280, 860);
  }
}
