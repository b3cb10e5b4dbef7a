package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import dev.morula.device.Ui;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a user and a UI test do with a page's fields, frames and boxes. */
class WebFormsIT extends DeviceTest {
  private static final By SET = By.text("SET");

  private Ui ui;

  @BeforeAll
  static void install(SharedDevice device) throws IOException {
    device.install("web");
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell("pm uninstall " + WebApp.PACKAGE);
  }

  @BeforeEach
  void open() throws IOException {
    ui = device.device.ui();
    device.device.launch(WebApp.PACKAGE);
    device.awaitLog("index.html Index false");
  }

  @AfterEach
  void stop() {
    device.shell("am force-stop " + WebApp.PACKAGE);
  }

  private String ask(String action, String argument) {
    return WebApp.ask(device, action, argument);
  }

  /** Each change of a field is logged. */
  private void show(String body) throws IOException {
    device.shell("logcat -c");
    ask(
        "data",
        "<!DOCTYPE html><link rel=icon href=data:,><body style='font-size: 24px' oninput='console.log(`[${event.composedPath()[0].value}]`)'>"
            + body);
    device.awaitLog("finished https://base.invalid/");
    device.device.waitForIdle();
  }

  private String heard() throws IOException {
    device.device.waitForIdle();
    return device.shell("logcat -d -s Web");
  }

  @Test
  void aFrameOfAnotherOriginIsSeenAndTakesTheKeyboard() throws IOException {
    show(
        """
        <div style="height: 100px"></div>
        <iframe sandbox=allow-scripts style="border: 30px solid; padding: 30px; height: 80px" srcdoc="
          <input id=card> <button onclick='console.log(`paid`, card.value, month.value)'>Pay</button>
          <select id=month><option>May<option>June</select>"></iframe>
        """);
    ui.tap(By.id("card"));
    ui.tap(By.description("a"));
    ui.tap(By.id("month"));
    ui.tap(By.text("June"));
    ui.tap(By.text("Pay"));
    device.awaitLog("console paid a June");
  }

  @Test
  void aBoxHidesWhatOverflowsItOnlyIfItClips() throws IOException {
    show(
        """
        <style>html, body { height: 100% } body { overflow-x: hidden }</style>
        <div style="height: 2000px"></div>
        <nav style="height: 0; overflow: hidden"><button>Folded</button></nav>
        <nav><button style="position: absolute" onclick="console.log('met')">Inside</button></nav>
        <div style="height: 100px"></div>
        <script>scrollTo(0, 2000)</script>
        """);
    assertThat(ui.findAll(By.text("Folded"))).isEmpty();
    ui.tap(By.text("Inside"));
    device.awaitLog("console met");
  }

  @Test
  void aBoxThatScrollsShowsOnlyWhatIsInItAndTellsOfItsEnd() throws IOException {
    show(
        """
        <div id=host></div>
        <template id=inner>
          <div id=box style="height: 400px; overflow: auto">
            <p>First<p style="margin-top: 400px">Last<p style="position: fixed; top: 600px">Fixed
          </div>
        </template>
        <script>host.attachShadow({mode: 'open'}).append(inner.content)</script>
        """);
    ui.find(By.text("Fixed"));
    assertThat(ui.findAll(By.text("Last"))).isEmpty();
    assertThat(device.shell("uiautomator dump /dev/tty"))
        .containsPattern("resource-id=\"box\"[^>]* scrollable=\"true\"");
    ui.scrollDown(By.id("box"));
    ui.find(By.text("Last"));
    assertThat(ui.findAll(By.text("First"))).isEmpty();
    device.awaitLog("scrolled to the end: true");
  }

  @Test
  void aListInAShadowRootGivesOnlyItsEnabledOptions() throws IOException {
    show(
        """
        <div id=host></div>
        <script>
          host.attachShadow({mode: 'open'}).innerHTML = '<select id=size><option>S<option disabled>M<option>L</select>';
        </script>
        """);
    ui.tap(By.id("size"));
    ui.tap(By.text("M"));
    ui.tap(By.text("L"));
    device.awaitLog("console [L]");
    assertThat(heard()).doesNotContain("[M]");
  }

  @Test
  void aPageWithoutScriptsHasItsDialogsToo() throws IOException {
    ask("noScripts", "");
    show(
        "<p style='margin: 600px 0 0 100px'><select id=size><option>S<option>L</select><input id=day type=date value=2020-02-03>");
    ui.tap(By.id("size"));
    ui.tap(By.text("L"));
    ui.tap(By.id("day"));
    ui.tap(By.text("29"));
    ui.tap(SET);
    ui.find(By.text("2020-02-29"));
    assertThat(ui.find(By.id("size")).text()).isEqualTo("L");
  }

  @Test
  void datesAndTimesArePicked() throws IOException {
    show(
        """
        <label><p>Born</p><input type=date value=2020-02-03></label>
        <p><input id=time type=time value=13:45 onclick=document.body.click()>
        <p><input id=both type=datetime-local value=2021-03-04T05:06 min=2021-02-30T00:00>
        """);
    ui.tap(By.text("Born"));
    ui.tap(By.text("29"));
    ui.tap(SET);
    device.awaitLog("console [2020-02-29]");
    ui.tap(By.id("time"));
    ui.tap(By.text("CLEAR"));
    device.awaitLog("console []");
    ui.tap(By.id("both"));
    ui.tap(By.text("9"));
    ui.tap(SET);
    ui.find(By.id("android:id/timePicker"));
    ui.tap(SET);
    device.awaitLog("console [2021-03-09T05:06]");
  }

  @Test
  void theKeyboardsActionGoesThroughAFormAndThenSendsIt() throws IOException {
    show(
        """
        <form onsubmit="console.log('sent from', document.activeElement.id); return false">
          <input id=user><input hidden><input id=note enterkeyhint=send><button>OK</button>
        </form>
        """);
    ui.tap(By.id("user"));
    ui.tap(By.description("Next"));
    ui.tap(By.description("Send"));
    device.awaitLog("console sent from note");
    assertThat(heard()).doesNotContain("sent from user");
  }

  @Test
  void aPageSharesTheDevicesClipboard() throws IOException {
    show("<input id=code> <button onclick='navigator.clipboard.writeText(`Grüße`)'>Copy</button>");
    ui.tap(By.text("Copy"));
    SharedDevice.eventually(() -> assertThat(ask("clip", "")).isEqualTo("Grüße"));
    ask("copy", "<from>the app");
    ui.tap(By.id("code"));
    device.shell("input keyevent PASTE");
    device.awaitLog("console [<from>the app]");
    ask("copy", "");
    device.shell("input keycombination CTRL_LEFT A; input keycombination CTRL_LEFT X");
    SharedDevice.eventually(() -> assertThat(ask("clip", "")).isEqualTo("<from>the app"));
  }

  @Test
  void aSlowPageGetsOnlyTheLatestMoveOfAFinger() throws IOException {
    show(
        """
        <div style="height: 800px; touch-action: none"></div>
        <script>
          const places = [];
          ontouchmove = (event) => {
            places.push(event.touches[0].clientX);
            for (const end = performance.now() + 600; performance.now() < end; );
          };
          ontouchend = () => console.log('few', places.length < 5, 'far', places.at(-1) > 250);
        </script>
        """);
    device.shell("input swipe 100 800 1000 800 500");
    device.awaitLog("console few true far true");
  }

  @Test
  void aLongPressIsNoTapAndGoesToTheAppBeforeThePage() throws IOException {
    String link =
        "<a href=/far oncontextmenu='console.log(`menu`)' ontouchend='console.log(`end`)' ontouchcancel='console.log(`cancel`)' onclick='console.log(`click`); return false'>Link</a>";
    show(link);
    ui.longPress(By.text("Link"));
    device.awaitLog("console menu", "console end");
    assertThat(heard()).doesNotContain("console click");

    ask("longClicks", "");
    show(link);
    ui.longPress(By.text("Link"));
    device.awaitLog("long click https://base.invalid/far", "console cancel");
    assertThat(heard()).doesNotContain("console click", "console menu");
    ui.tap(By.text("Link"));
    device.awaitLog("console click");
  }
}
