package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import dev.morula.device.By;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Typing and the clipboard in the viewer. */
class ViewerKeysIT extends ViewerTest {
  @BeforeEach
  void clickTheFirstField() throws IOException {
    openTrouble();
    browser.click(ui.find(By.id("text1")));
  }

  @Test
  void aDeadKeyAndAnInputMethodType() {
    page.keyboard().type("caf");
    awaitField("caf");
    compose("Dead", "é", "´");
    page.keyboard().type(" in ");
    compose("Process", "日本", "n", "に", "にほん");
    page.keyboard().type("!");

    awaitField("café in 日本!");
  }

  @Test
  void shiftAndControlGoWithTheArrows() {
    page.keyboard().type("one two three");
    press("Control+Shift+ArrowLeft");
    page.keyboard().type("3");
    awaitField("one two 3");

    press("Home", "Shift+ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight");
    page.keyboard().type("1");
    awaitField("1 two 3");
  }

  @Test
  void aPastedTabStaysInItsField() throws IOException {
    copyOnTheComputer("left\tright 100%s");
    press("Control+v");

    awaitField("left\tright 100%s");
    assertThat(ui.find(By.id("text2")).text()).isEmpty();
  }

  @Test
  void whatIsCutIsPastedOnTheDeviceAndOnTheComputer() {
    copyOnTheComputer("older");
    page.keyboard().type("newer");
    press("Control+a", "Control+x", "Control+v", "Control+v");
    page.keyboard().type("!");
    awaitField("newernewer!");
    assertThat(pasteOnTheComputer()).isEqualTo("newer");

    // With nothing selected, nothing is copied.
    copyOnTheComputer("newest");
    press("Control+c", "Control+v");
    awaitField("newernewer!newest");
  }

  @Test
  void theKeysStayWithTheDeviceAfterAButton() throws IOException {
    page.keyboard().type("before");
    try {
      browser.button("Rotate").click();
      awaitShell("wm user-rotation", "lock 1");
      device.waitForIdle();
      page.keyboard().type(" and after");

      awaitField("before and after");
      assertThat(shell("wm user-rotation")).isEqualTo("lock 1");
    } finally {
      ui.rotate(0);
      await("the page to turn back")
          .until(
              () ->
                  page.evaluate("async () => (await import('./screen.js')).display.rotation")
                      .equals(0));
      page.waitForFunction(
          "() => document.querySelector('#screen').width < document.querySelector('#screen').height");
    }
  }

  /**
   * A composition: the key, each of its stages, and its result. Chromium's comes in where its input
   * method's does. WebDriver has no such way, so Firefox gets the events in its own order.
   */
  private void compose(String key, String result, String... stages) {
    if (Browser.FIREFOX) {
      page.evaluate(
          """
          ([key, result, stages]) => {
            const field = document.activeElement;
            const fire = (event) => field.dispatchEvent(event);
            fire(new KeyboardEvent('keydown', { key }));
            fire(new CompositionEvent('compositionstart'));
            for (const stage of stages) {
              field.value = stage;
              fire(new InputEvent('input', { isComposing: true }));
            }
            fire(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true }));
            field.value = result;
            fire(new CompositionEvent('compositionend', { data: result }));
            fire(new InputEvent('input'));
          }""",
          List.of(key, result, List.of(stages)));
      return;
    }
    CDPSession input = page.context().newCDPSession(page);
    send(input, "Input.dispatchKeyEvent", "{type: rawKeyDown, key: %s}", key);
    for (String stage : stages) {
      send(
          input,
          "Input.imeSetComposition",
          "{text: '%s', selectionStart: 1, selectionEnd: 1}",
          stage);
    }
    send(
        input,
        "Input.dispatchKeyEvent",
        "{type: rawKeyDown, key: %s, windowsVirtualKeyCode: 229}",
        "Enter");
    send(input, "Input.insertText", "{text: '%s'}", result);
    input.detach();
  }

  private static void send(CDPSession session, String method, String json, String value) {
    session.send(method, JsonParser.parseString(json.replace("%s", value)).getAsJsonObject());
  }

  /** In a field of the page's own. The keys then go back to the device. */
  private void copyOnTheComputer(String text) {
    page.locator("#filter").fill(text);
    press("Control+a", "Control+x");
    page.locator("#keys").focus();
  }

  private String pasteOnTheComputer() {
    page.locator("#filter").focus();
    press("Control+v");
    return page.locator("#filter").inputValue();
  }

  private void press(String... keys) {
    Stream.of(keys).forEach(page.keyboard()::press);
  }

  private void awaitField(String text) {
    await("the field")
        .untilAsserted(() -> assertThat(ui.find(By.id("text1")).text()).isEqualTo(text));
  }
}
