package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import dev.morula.device.UiView;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shade, Recents, the small panels, the launcher and Settings, used by their views. */
class SystemUiIT extends DeskTest {
  private static final String LETTER = "The usual <b>letter</b>";

  private void openShade() {
    device.shell("input swipe 540 20 540 900 100");
  }

  @Test
  void aNotificationOpensItsActivityFromTheShade() throws IOException {
    openDesk("Notify");
    assertThat(ui.findAll(By.description("Desk"))).as("the status bar's icon").hasSize(1);
    ui.press("HOME");
    openShade();
    tap(LETTER);

    device.awaitStacks("Page Main");
    SharedDevice.eventually(
        () -> assertThat(device.shell("cmd notification list")).doesNotContain(DESK));
  }

  @Test
  void aNotificationTakesAnActionAReplyAndASwipe() throws IOException {
    openDesk("Notify");
    openShade();
    tap("Archive", "Reply");
    ui.type(By.id("remote_input_text"), "Yes");
    ui.press("ENTER");
    device.awaitLog("received archive", "received reply Yes");

    swipe(ui.find(By.text(LETTER)), 600, 0);
    device.awaitLog("received dismissal");
    ui.find(By.text("No notifications"));
  }

  @Test
  void anUrgentNotificationShowsOverTheApp() throws IOException {
    openDesk("Interrupt");
    tap("The urgent <b>letter</b>");
    device.awaitStacks("Page Main");
  }

  @Test
  void aKilledSystemUiReturnsWithItsNotifications() throws IOException {
    openDesk("Notify");
    String before = device.pidOf("com.android.systemui");
    device.shell("kill -9 " + before);
    SharedDevice.eventually(
        () -> assertThat(device.pidOf("com.android.systemui")).isNotIn("", before));

    ui.tap(By.description("Desk"));
    ui.find(By.text(LETTER));
  }

  @Test
  void recentsSwitchesTasksAndASwipeRemovesOne() throws IOException {
    openDesk("Count 0");
    ui.tap(By.description("Home"));
    ui.tap(By.description("Overview"));
    ui.tap(By.id("snapshot"));
    ui.find(By.text("Count 1"));

    ui.tap(By.description("Overview"));
    swipe(ui.find(By.id("snapshot")), 0, -600);
    device.awaitStacks("");
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys activity recents")).doesNotContain(DESK + "/.Main"));
  }

  @Test
  void theCardOfAnUninstalledAppOnlyClosesRecents() throws IOException {
    openDesk();
    String systemUi = device.pidOf("com.android.systemui");
    ui.tap(By.description("Overview"));
    UiView card = ui.find(By.id("snapshot"));
    device.shell("pm uninstall " + DESK);
    device.awaitStacks("");
    ui.tap(card);

    SharedDevice.eventually(() -> assertThat(ui.findAll(By.id("snapshot"))).isEmpty());
    assertThat(device.pidOf("com.android.systemui")).isEqualTo(systemUi);
    assertThat(device.log()).doesNotContain("FATAL EXCEPTION");
  }

  @Test
  void airplaneModeInSettingsTakesTheNetworkAway() throws IOException {
    device.shell("am start -W -a android.settings.AIRPLANE_MODE_SETTINGS");
    try {
      for (String network : List.of("none", "\\d+")) {
        tap("Airplane mode");
        SharedDevice.eventually(
            () ->
                assertThat(device.shell("dumpsys connectivity"))
                    .containsPattern("Active default network: " + network));
      }
    } finally {
      device.shell("cmd connectivity airplane-mode disable");
    }
  }

  @Test
  void theSmallPanelsShowWhenTheyShould() throws IOException {
    device.shell("input keyevent VOLUME_UP");
    ui.find(By.description("Media volume"));

    device.shell("input keyevent --longpress POWER");
    ui.find(By.description("Restart"));
    ui.press("BACK");

    device.shell("dumpsys battery unplug; dumpsys battery set level 9");
    ui.find(By.text("9% remaining"));
    device.shell("dumpsys battery reset");
    SharedDevice.eventually(
        () -> assertThat(device.shell("cmd notification list")).doesNotContain("systemui"));
  }

  @Test
  void theLauncherSearchesAndLeadsToAnAppsInfoAndItsRemoval() throws IOException {
    ui.type(By.id("search"), "des");
    assertThat(ui.findAll(By.text("Settings"))).isEmpty();
    ui.longPress(By.text("Desk"));
    tap("App info", "Permissions", "Camera", "Allow only while using the app");
    device.device.waitForIdle();
    assertThat(device.shell("dumpsys package " + DESK)).contains("CAMERA: granted=true");

    ui.press("BACK");
    ui.press("BACK");
    tap("Uninstall");
    ui.tap(By.id("button1"));
    ui.find(By.text("No apps found"));
    assertThat(device.shell("pm list packages")).doesNotContain(DESK);
  }

  @Test
  void aSecondLauncherBringsUpTheChooser() throws IOException {
    device.shell("pm enable '" + DESK + "/.Page$Home'; input keyevent HOME");
    try {
      tap("Desk Home", "Just once");
      ui.find(By.text("Home on display 0"));
      ui.press("HOME");
      tap("Launcher", "Always");
      ui.find(By.id("search"));
      ui.press("HOME");
      assertThat(ui.findAll(By.text("Always"))).isEmpty();

      device.shell("cmd package set-home-activity '" + DESK + "/.Page$Home'; input keyevent HOME");
      ui.find(By.text("Home on display 0"));
    } finally {
      device.shell("pm uninstall " + DESK);
    }
  }

  @Test
  void withNoLauncherThereIsAFallbackHome() throws IOException {
    device.shell("pm disable-user dev.morula.launcher");
    try {
      ui.find(By.text("No home app is installed"));
    } finally {
      device.shell("pm enable dev.morula.launcher");
    }
    ui.find(By.id("search"));
  }

  @Test
  void theUserAllowsExactAlarms() throws IOException {
    device.shell("am start -a android.settings.REQUEST_SCHEDULE_EXACT_ALARM -d package:" + DESK);
    tap("Allow setting alarms and reminders");
    device.device.waitForIdle();
    assertThat(device.shell("appops get " + DESK)).contains("SCHEDULE_EXACT_ALARM: allow");
  }

  @Test
  void anAppsAccessibilityServiceActsOnAnotherApp() throws IOException {
    device.shell("am start -a android.settings.ACCESSIBILITY_SETTINGS");
    try {
      tap("Desk");
      device.awaitLog("assistant connected");
      device.shell("am start -S -a android.settings.SETTINGS");
      ui.find(By.text("Android version"));
      assertThat(device.shell("uiautomator dump /sdcard/w.xml && cat /sdcard/w.xml"))
          .contains(
              "UI hierchary dumped to: /sdcard/w.xml",
              "text=\"Android version\" resource-id=\"android:id/title\"");
    } finally {
      device.shell("settings delete secure enabled_accessibility_services");
    }
  }
}
