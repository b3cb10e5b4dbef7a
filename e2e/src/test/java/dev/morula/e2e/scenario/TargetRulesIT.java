package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import dev.morula.device.StartOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Android's rules that depend on an app's target SDK, for the same code at targets 36 and 28. */
class TargetRulesIT extends DeviceTest {
  private static final String NEW = "test.rules";
  private static final String OLD = "test.rules.old";
  private static final String REFUSED = "ForegroundServiceStartNotAllowedException";

  @BeforeEach
  void install() {
    device.install("rules");
    device.install("rules-old");
    // Home ends the time in which the last test's app, with the same uid, may take the screen.
    device.shell("input keyevent HOME; pm grant " + NEW + " android.permission.CAMERA");
  }

  @AfterEach
  void uninstall() {
    device.shell(
        "cmd deviceidle whitelist -" + NEW + "; pm uninstall " + NEW + "; pm uninstall " + OLD);
  }

  private String send(String app, String action) {
    device.shell("logcat -c; am broadcast -f 0x20 -n " + app + "/test.rules.Rules -a " + action);
    return device.shell("logcat -d -s Rules");
  }

  private void open(String app) {
    device.shell(
        "am start -W -a android.intent.action.MAIN -c android.intent.category.LAUNCHER -n '"
            + app
            + "/test.rules.Rules$Screen'");
  }

  @ParameterizedTest
  @CsvSource({
    "foreground, " + REFUSED + ", done",
    "service, BackgroundServiceStartNotAllowedException, BackgroundServiceStartNotAllowedException",
    "exact, SecurityException, done",
    "userJob, SecurityException, SecurityException",
    "hidden -e field mCursorDrawableRes, NoSuchFieldException, done",
    "hidden -e field mEditor, done, done",
    "dex, SecurityException, done",
    "dex --ez writable false, done, done"
  })
  void fromTheBackground(String action, String now, String before) {
    String name = action.split(" ", -1)[0] + ": ";
    assertThat(send(NEW, action)).contains(name + now);
    assertThat(send(OLD, action)).contains(name + before);
  }

  @Test
  void aSettingOpensHiddenApi() {
    device.shell("settings put global hidden_api_policy 1");
    String log = send(NEW, "hidden -e field mCursorDrawableRes");
    device.shell("settings delete global hidden_api_policy");
    assertThat(log).contains("hidden: done");
  }

  @Test
  void anImplicitBroadcastMissesAnUnexportedReceiver() {
    send(NEW, "implicit");
    device.awaitLog("heard explicit");
    assertThat(device.log()).doesNotContain("heard implicit");

    send(OLD, "implicit");
    device.awaitLog("heard implicit", "heard explicit");
  }

  @Test
  void anAppThatHasLeftTheScreenMayStartAServiceButNotTakeItToTheForeground() {
    open(NEW);
    device.shell("input keyevent HOME");
    device.settle();
    device.shell("cmd clock advance 6s");

    assertThat(send(NEW, "foreground")).contains(REFUSED);
    send(NEW, "service");
    device.awaitLog("startForeground: " + REFUSED);

    device.shell("am make-uid-idle " + NEW);
    assertThat(send(NEW, "service")).contains("BackgroundServiceStartNotAllowedException");
  }

  @Test
  void onlyAnExactAlarmExemptsAndItsPermissionIsAnnouncedAndRevoked() {
    send(NEW, "inexact");
    device.shell("cmd clock advance 6s");
    device.awaitLog("foreground: " + REFUSED);

    device.shell("appops set " + NEW + " SCHEDULE_EXACT_ALARM allow");
    device.awaitLog("SCHEDULE_EXACT_ALARM_PERMISSION_STATE_CHANGED");
    device.shell("am make-uid-idle " + NEW);
    send(NEW, "exact");
    device.shell("cmd clock advance 6s");
    device.awaitLog("startForeground: done");

    send(NEW, "exact");
    device.shell("appops set " + NEW + " SCHEDULE_EXACT_ALARM deny");
    assertThat(device.shell("dumpsys alarm")).doesNotContain(NEW);
    SharedDevice.eventually(() -> assertThat(device.pidOf(NEW)).isEmpty());
  }

  @Test
  void theAllowlistExemptsButGivesNoCamera() {
    device.shell("cmd deviceidle whitelist +" + NEW);
    assertThat(send(NEW, "exact")).contains("exact: done");
    send(NEW, "foreground --ei type 64");
    device.awaitLog("startForeground: SecurityException");
    send(NEW, "foreground");
    device.awaitLog("startForeground: done");
  }

  @Test
  void anAppThatMayOverlayMayTakeTheScreen() {
    send(NEW, "activity");
    device.awaitLog("Background activity launch blocked");

    device.shell("appops set " + NEW + " SYSTEM_ALERT_WINDOW allow");
    send(NEW, "activity");
    device.awaitLog("on screen");
  }

  @Test
  void aNotificationMayNotLeadToAnActivityByWayOfAReceiver() throws IOException {
    for (String app : List.of(NEW, OLD)) {
      device.shell(
          "pm grant "
              + app
              + " android.permission.POST_NOTIFICATIONS; appops set "
              + app
              + " SYSTEM_ALERT_WINDOW deny");
      send(app, "notify");
      device.shell("cmd statusbar expand-notifications");
      device.device.ui().tap(By.text("Ruled"));
      device.awaitLog(app.equals(OLD) ? "on screen" : "(trampoline) from test.rules blocked");
      device.shell("cmd statusbar collapse; am force-stop " + app);
    }
  }

  @Test
  void theSystemAsksAboutNotificationsForAnOldApp() throws IOException {
    send(OLD, "notify");
    assertThat(device.shell("dumpsys notification")).doesNotContain("Ruled");

    open(OLD);
    device.device.ui().tap(By.id("permission_allow_button"));
    device.device.waitForIdle();

    send(OLD, "notify");
    assertThat(device.shell("dumpsys notification")).contains("Ruled");
  }

  @Test
  void aJobShowsANotificationAndOneThatDoesNotStopIsAnAnr() {
    device.shell("pm grant " + NEW + " android.permission.POST_NOTIFICATIONS");
    send(NEW, "job");
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys notification")).contains("Ruled"));

    device.shell("cmd jobscheduler timeout " + NEW);

    device.awaitLog("ANR in " + NEW, "No response to onStopJob");
    assertThat(device.shell("dumpsys notification")).doesNotContain("Ruled");
  }

  @Test
  void aSplashScreenCoversASlowStartAndIsHandedToTheApp() {
    device.shell("am start -n 'test.rules/.Rules$Screen' --ez held true");
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys window")).contains("Splash Screen"));
    device.shell("am force-stop " + NEW);
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys window")).doesNotContain("Splash Screen"));

    open(NEW);
    device.awaitLog("splash with an icon: true");
  }

  @Test
  void airplaneModeStopsNewSockets() throws IOException {
    try (var host = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      device.shell("cmd connectivity airplane-mode enable");
      try {
        send(NEW, "connect --ei port " + host.getLocalPort());
        device.awaitLog("socket: ConnectException");
      } finally {
        device.shell("cmd connectivity airplane-mode disable");
      }
      send(NEW, "connect --ei port " + host.getLocalPort());
      device.awaitLog("socket: true");
    }
  }

  @Test
  void afterABootChannelsAreStillThereAndADataSyncServiceMayNotStart(@TempDir Path home)
      throws IOException {
    try (var own = new SharedDevice(home, StartOptions.DEFAULTS)) {
      own.install("rules");
      own.shell("am broadcast -f 0x20 -n test.rules/.Rules -a notify");
      own.device.stop();
      own.device.start(StartOptions.DEFAULTS.withAdbPort(0));

      own.awaitLog("BOOT_COMPLETED: done", "startForeground: " + REFUSED);
      own.shell("am broadcast -n test.rules/.Rules -a channels");
      own.awaitLog("channels: 1");
    }
  }
}
