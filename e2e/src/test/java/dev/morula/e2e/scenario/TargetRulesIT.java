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
import org.junit.jupiter.api.Tag;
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

  private void send(String app, String action) {
    device.shell("logcat -c; am broadcast -f 0x20 -n " + app + "/test.rules.Rules -a " + action);
  }

  /** A line may reach the log after the broadcast has ended. */
  private String answer(String app, String action) {
    send(app, action);
    SharedDevice.eventually(() -> assertThat(device.shell("logcat -d -s Rules")).isNotEmpty());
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
    "senderOptions, IllegalArgumentException, done",
    "closeDialogs, SecurityException, done",
    "collapse, SecurityException, done",
    "workItem, IllegalArgumentException, done",
    "commit, IllegalArgumentException, done",
    "buttonActivity, IllegalArgumentException, done",
    "buttonReceiver, IllegalArgumentException, done",
    "callState, SecurityException, done",
    "dex --ez writable false, done, done"
  })
  void fromTheBackground(String action, String now, String before) {
    String name = action.split(" ", -1)[0] + ": ";
    assertThat(answer(NEW, action)).contains(name + now);
    assertThat(answer(OLD, action)).contains(name + before);
  }

  @Test
  void aSettingOpensHiddenApi() {
    device.shell("settings put global hidden_api_policy 1");
    String log = answer(NEW, "hidden -e field mCursorDrawableRes");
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

    assertThat(answer(NEW, "foreground")).contains(REFUSED);
    send(NEW, "service");
    device.awaitLog("startForeground: " + REFUSED);

    device.shell("am make-uid-idle " + NEW);
    assertThat(answer(NEW, "service")).contains("BackgroundServiceStartNotAllowedException");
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
    assertThat(answer(NEW, "exact")).contains("exact: done");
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
  @Tag("slow")
  void aJobShowsANotificationAndOneThatDoesNotStopIsAnAnr() {
    device.shell("pm grant " + NEW + " android.permission.POST_NOTIFICATIONS");
    send(NEW, "job");
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys notification")).contains("Ruled"));

    device.shell("cmd jobscheduler timeout " + NEW);

    device.awaitLog("ANR in " + NEW, "No response to onStopJob");
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys notification")).doesNotContain("Ruled"));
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

  private void grant(String permission) {
    device.shell(
        "for app in "
            + NEW
            + " "
            + OLD
            + "; do pm grant $app android.permission."
            + permission
            + "; done");
  }

  @Test
  void theDropBoxHasItsOwnPermission() {
    grant("READ_LOGS");
    assertThat(answer(NEW, "dropBox")).contains("SecurityException");
    assertThat(answer(OLD, "dropBox")).contains("done");
  }

  @Test
  void aMediaNotificationIsNotCleared() {
    grant("POST_NOTIFICATIONS");
    assertThat(answer(NEW, "mediaFlags")).contains("mediaFlags: true");
    assertThat(answer(OLD, "mediaFlags")).contains("mediaFlags: false");
  }

  @Test
  void aToastFromTheBackgroundNeedsNotificationsAndIsText() {
    send(OLD, "customToast");
    device.awaitLog("Suppressing toast from package " + OLD);
    grant("POST_NOTIFICATIONS");
    send(NEW, "customToast");
    device.awaitLog("Blocking custom toast");
    send(OLD, "customToast");
    SharedDevice.eventually(() -> assertThat(device.shell("dumpsys window")).contains("Toast"));
  }

  @Test
  void locationInTheBackgroundHasItsOwnPermission() {
    grant("ACCESS_FINE_LOCATION");
    device.shell("cmd location set-gps-fix 1 2");
    assertThat(answer(NEW, "locate")).contains("locate: false");
    assertThat(answer(OLD, "locate")).contains("locate: true");
    grant("ACCESS_BACKGROUND_LOCATION");
    assertThat(answer(NEW, "locate")).contains("locate: true");
  }

  @Test
  void aHealthServiceNeedsMoreThanBodySensors() {
    grant("BODY_SENSORS");
    open(NEW);
    send(NEW, "foreground --ei type 256");
    device.awaitLog("startForeground: SecurityException");
    grant("ACTIVITY_RECOGNITION");
    send(NEW, "foreground --ei type 256");
    device.awaitLog("startForeground: done");
  }

  @Test
  void aPendingIntentsCreatorMustOptIn() {
    device.shell(
        "appops set "
            + NEW
            + " SYSTEM_ALERT_WINDOW allow; appops set "
            + OLD
            + " SYSTEM_ALERT_WINDOW allow");
    send(NEW, "alarmToScreen");
    device.shell("cmd clock advance 6s");
    device.awaitLog("Background activity launch blocked");
    send(NEW, "alarmToScreen --ez optIn true");
    device.shell("cmd clock advance 6s");
    device.awaitLog("on screen");
    send(OLD, "alarmToScreen");
    device.shell("cmd clock advance 6s");
    device.awaitLog("on screen");
  }

  @Test
  void aPendingIntentsSenderMustOptIn() {
    grant("POST_NOTIFICATIONS");
    open(NEW);
    send(OLD, "lend -e to " + NEW);
    device.awaitLog("Background activity launch blocked");
    send(OLD, "lend --ez optIn true -e to " + NEW);
    device.awaitLog("on screen");
    device.shell("am force-stop " + NEW);
    send(NEW, "lend -e to " + OLD);
    device.awaitLog("on screen");
  }

  @Test
  void aBindingPassesTheScreenOnIfItSaysSo() {
    grant("POST_NOTIFICATIONS");
    device.shell("appops set " + OLD + " SYSTEM_ALERT_WINDOW deny");
    open(NEW);
    send(NEW, "bind -e to " + OLD);
    send(OLD, "activity");
    device.awaitLog("Background activity launch blocked");
    send(NEW, "bind --ei flags 512 -e to " + OLD);
    send(OLD, "activity");
    device.awaitLog("on screen");
    device.shell("am force-stop " + NEW + "; input keyevent HOME");
    open(OLD);
    send(OLD, "bind -e to " + NEW);
    send(NEW, "activity");
    device.awaitLog("on screen");
  }

  @Test
  @Tag("slow")
  void aCachedAppsTimerWaitsUntilTheAppIsNeeded() {
    send(NEW, "timer");
    SharedDevice.eventually(
        () -> {
          device.shell("cmd clock advance 4s");
          assertThat(device.log()).containsPattern("freezing \\d+ " + NEW);
        });
    device.shell("cmd clock advance 60s");
    assertThat(device.log()).doesNotContain("timer is due");
    device.shell("am broadcast -n test.rules/.Rules -a channels; cmd clock advance 1s");
    device.awaitLog("timer is due");
  }

  @Test
  void aLinkGoesToTheBrowserUnlessItsHostIsVerifiedOrChosen() {
    String resolve =
        "pm resolve-activity --brief -a android.intent.action.VIEW -d https://rules.invalid/a";
    assertThat(device.shell(resolve)).contains(NEW);
    device.shell(
        "cmd connectivity airplane-mode enable; pm verify-app-links --re-verify "
            + NEW
            + "; cmd connectivity airplane-mode disable");
    assertThat(device.shell("pm get-app-links " + NEW)).contains("rules.invalid: 1024");
    assertThat(device.shell(resolve)).contains("browser");
    device.shell("pm set-app-links-user-selection --user cur --package " + NEW + " true all");
    assertThat(device.shell(resolve)).contains(NEW);
    device.shell("pm set-app-links-allowed --user cur --package " + NEW + " false");
    assertThat(device.shell(resolve)).contains("browser");
    device.shell("pm reset-app-links " + NEW + "; pm set-app-links --package " + NEW + " 3 all");
    assertThat(device.shell(resolve)).contains("browser");
    assertThat(device.attempt("pm set-app-links --package " + NEW + " 2 other.invalid").err())
        .contains("[rules.invalid]");
  }

  @Test
  void aLimitThatAnAppMeetsIsCounted() {
    device.shell("dumpsys unsupported --reset");
    device.install("rules");
    send(NEW, "inexact");
    device.shell("am set-standby-bucket " + NEW + " rare");
    assertThat(device.shell("am get-standby-bucket " + NEW)).isEqualTo("40");
    assertThat(device.shell("dumpsys unsupported"))
        .contains("the delay of an inexact alarm", "quick settings tile", "standby");
  }
}
