package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.cli.grid.Server;
import dev.morula.image.fetch.ApiDemos;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedDevice.class)
class AppiumIT {
  private static final Map<String, String> APP = Map.of("appId", ApiDemos.PACKAGE);
  private static final int NOT_RUNNING = 1;
  private static final int IN_FRONT = 4;

  @Test
  @Tag("slow")
  void appiumDrivesApiDemos(TestDevice device) throws IOException {
    device.shell("dumpsys unsupported --reset");
    try (Server server = Appium.serve(device);
        var appium = new Appium(server.url())) {
      findsClicksAndScrolls(appium);
      typesAndRotates(appium);
      seesAToast(appium);
      recordsTheScreen(appium);
      asksAboutTheDevice(appium);
      entersAWebView(appium);
      opensNotifications(appium, device);
      leavesAndEndsTheApp(appium);
      // Appium makes its own app the keyboard, to read the clipboard.
      assertThat(device.shell("dumpsys unsupported").lines())
          .allMatch(line -> line.endsWith("starting a keyboard app"));
    } finally {
      device.shell("wm user-rotation lock 0; am force-stop io.appium.settings");
      device.shell("ime reset; dumpsys unsupported --reset");
    }
  }

  private static void findsClicksAndScrolls(Appium appium) throws IOException {
    assertThat(appium.get(appium.find("id", "android:id/text1") + "/text")).startsWith("Access");
    appium.click(appium.find("xpath", "//android.widget.TextView[@text='Views']"));
    appium.findText("Buttons");
    assertThat(appium.get("/source"))
        .contains("content-desc=\"Buttons\"")
        .doesNotContain("WebView");
    appium.find(
        "-android uiautomator",
        "new UiScrollable(new UiSelector().scrollable(true)).scrollIntoView(new UiSelector().text(\"WebView\"))");
    assertThat(appium.get("/source")).doesNotContain("content-desc=\"Buttons\"");
  }

  private static void typesAndRotates(Appium appium) throws IOException {
    start(appium, ".view.TextFields");
    appium.post(
        appium.find("id", ApiDemos.PACKAGE + ":id/edit") + "/value", Map.of("text", "Grüße"));
    appium.post("/orientation", Map.of("orientation", "LANDSCAPE"));
    assertThat(
            ImageIO.read(
                    new ByteArrayInputStream(
                        Base64.getMimeDecoder().decode(appium.get("/screenshot"))))
                .getWidth())
        .isEqualTo(2400);
    appium.findText("Grüße");
    appium.post("/orientation", Map.of("orientation", "PORTRAIT"));
  }

  private static void seesAToast(Appium appium) throws IOException {
    start(appium, ".view.PopupMenu1");
    appium.click(appium.find("accessibility id", "Make a Popup!"));
    appium.click(appium.findText("Search"));
    appium.find("xpath", "//android.widget.Toast[@text='Clicked popup menu item Search']");
  }

  private static void recordsTheScreen(Appium appium) throws IOException {
    appium.post(
        "/appium/start_recording_screen", Map.of("options", Map.of("videoSize", "270x600")));
    String video =
        appium.post("/appium/stop_recording_screen", Map.of("options", Map.of())).getAsString();
    assertThat(Base64.getMimeDecoder().decode(video))
        .asString(StandardCharsets.ISO_8859_1)
        .contains("ftyp", "moov", "avcC");
  }

  private static void asksAboutTheDevice(Appium appium) throws IOException {
    assertThat(appium.mobile("getContexts", Map.of()).getAsJsonArray()).isEmpty();
    assertThat(
            appium.mobile("getSystemBars", Map.of()).getAsJsonObject().get("statusBar").toString())
        .contains("\"visible\":true", "\"width\":1080");
    appium.mobile("setClipboard", Map.of("content", "aGk="));
    assertThat(appium.mobile("getClipboard", Map.of()).getAsString()).isEqualTo("aGk=");
  }

  private static void entersAWebView(Appium appium) throws IOException {
    start(appium, ".view.WebView1");
    String context = "WEBVIEW_" + ApiDemos.PACKAGE;
    await("the page")
        .until(() -> appium.mobile("getContexts", Map.of()).toString().contains(context));
    appium.post("/context", Map.of("name", context));
    assertThat(appium.get("/context")).isEqualTo(context);
    assertThat(appium.get("/source")).contains("<a ");
    appium.post("/context", Map.of("name", "NATIVE_APP"));
    assertThat(appium.get("/source")).contains("android.webkit.WebView");
  }

  private static void opensNotifications(Appium appium, TestDevice device) throws IOException {
    device.shell("cmd notification post -t Greeting tag Hello");
    appium.mobile("openNotifications", Map.of());
    appium.findText("Greeting");
    appium.click(appium.find("id", "com.android.systemui:id/dismiss_text"));
    await("an empty shade")
        .until(() -> device.shell("cmd notification list"), list -> !list.contains("|tag|"));
  }

  private static void leavesAndEndsTheApp(Appium appium) throws IOException {
    appium.mobile("backgroundApp", Map.of("seconds", -1));
    await("Home")
        .until(
            () -> appium.mobile("queryAppState", APP).getAsInt(),
            state -> state != IN_FRONT && state != NOT_RUNNING);
    appium.mobile("activateApp", APP);
    await("the app")
        .until(() -> appium.mobile("queryAppState", APP).getAsInt(), state -> state == IN_FRONT);
    assertThat(appium.mobile("terminateApp", APP).getAsBoolean()).isTrue();
    assertThat(appium.mobile("queryAppState", APP).getAsInt()).isEqualTo(NOT_RUNNING);
  }

  private static void start(Appium appium, String activity) throws IOException {
    appium.mobile(
        "startActivity", Map.of("component", ApiDemos.PACKAGE + "/" + activity, "wait", true));
  }
}
