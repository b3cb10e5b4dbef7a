package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Faults that developers have met on phones, and other things that need real processes. */
class ActivitiesIT extends DeviceTest {
  @Test
  void aKilledAppComesBackOneActivityAtATime() {
    device.openProbe();
    device.probe("openDetail");
    device.awaitStacks("Detail Main");
    pressHome();
    device.shell("am kill test.probe; logcat -c");
    device.openProbe();
    device.awaitStacks("Detail Main:DESTROYED");
    device.shell("input keyevent BACK");
    device.awaitLog(
        "Detail created state=Detail static=null", "Main created state=Main static=null");
  }

  @Test
  void theIconStacksASecondMainOnATaskThatAnotherIntentStarted() {
    device.shell("am start -W -n 'test.probe/.Screen$Main'");
    device.probe("openDetail");
    device.awaitStacks("Detail Main");
    pressHome();
    device.openProbe();
    device.awaitStacks("Main Detail Main");
    device.awaitLog("Main created state=null static=set root=false");
  }

  @Test
  void aResultAcrossTasksIsCancelledAtOnce() {
    device.openProbe();
    device.probe("askAcrossTasks");
    device.awaitLog("Main got result 0", "Other created");
  }

  @Test
  void savedStatePastTheBinderLimitCrashesTheApp() {
    device.openProbe();
    device.probe("save100KB");
    pressHome();
    assertThat(device.log()).doesNotContain("FATAL EXCEPTION");
    device.openProbe();
    device.probe("save600KB");
    device.shell("input keyevent HOME");
    device.awaitLog("FATAL EXCEPTION", "TransactionTooLargeException: data parcel size");
  }

  @Test
  void aDialogOfADestroyedActivityHasABadToken() {
    device.openProbe();
    device.probe("finish");
    device.awaitStacks("");
    assertThat(device.probe("showDialog")).isEqualTo("BadTokenException");
  }

  @Test
  void anAppRestartsItselfFromASecondProcess() {
    device.openProbe();
    device.probe("openDetail");
    device.awaitStacks("Detail Main");
    String before = device.pidOf(SharedDevice.PROBE);
    device.probe("rebirth");
    device.awaitStacks("Main");
    assertThat(device.pidOf(SharedDevice.PROBE)).isNotEqualTo(before);
    device.awaitLog("Detail created", "Main created state=null static=null root=true");
  }

  @Test
  void aBadStartFailsInTheCaller() {
    device.openProbe();
    assertThat(device.probe("openMissing")).isEqualTo("ActivityNotFoundException");
    assertThat(device.probe("openPrivate")).isEqualTo("SecurityException");
  }

  @Test
  void theResolverForwardsTheResultOfTheUsersChoice() {
    device.openProbe();
    device.probe("openAmbiguous");
    device.awaitStacks("ResolverActivity Main:PAUSED");
    // The first row is the peer's, which answers at once. Choosing it twice is "Just once".
    device.shell("input keyevent DPAD_DOWN ENTER ENTER");
    device.awaitLog("Main got result 42");
    device.awaitStacks("Main");
  }

  @Test
  void anAppsOwnLanguageRelaunchesItWithItsState() {
    device.openProbe();
    device.shell("cmd locale set-app-locales test.probe --locales de-DE");
    try {
      device.awaitLog("Main created state=Main static=null root=true de_DE");
    } finally {
      device.shell("cmd locale set-app-locales test.probe");
    }
  }

  @Test
  void theUserIsAskedForAPermissionTwiceAtMost() throws IOException {
    device.shell("pm clear test.probe");
    device.openProbe();
    answerPermissionDialog("permission_deny_button");
    device.awaitLog("Permission -1 rationale=true");
    answerPermissionDialog("permission_deny_and_dont_ask_again_button");
    device.probe("askCamera");
    device.awaitLog("Permission -1 rationale=false", "Permission -1 rationale=false");

    device.shell(
        "pm clear-permission-flags test.probe android.permission.CAMERA user-set user-fixed");
    answerPermissionDialog("permission_deny_button");
    device.awaitLog("Permission -1 rationale=true", "Permission -1 rationale=true");

    device.shell("pm clear test.probe");
    device.openProbe();
    answerPermissionDialog("permission_allow_foreground_only_button");
    device.awaitLog("Permission 0 rationale=false");
  }

  @Test
  void theChooserStartsTheUsersChoice() {
    device.openProbe();
    device.probe("openChooser");
    device.awaitStacks("ChooserActivity Main:PAUSED");
    device.shell("input keyevent DPAD_DOWN DPAD_DOWN DPAD_DOWN ENTER");
    device.awaitStacks("Detail Main");
  }

  @Test
  void dontKeepActivitiesDestroysWhatIsCoveredAndRestoresIt() {
    device.shell("settings put global always_finish_activities 1");
    try {
      device.openProbe();
      device.probe("openDetail");
      device.awaitStacks("Detail Main:DESTROYED");
      device.shell("input keyevent BACK");
      device.awaitLog("Main created state=Main static=set");
    } finally {
      device.shell("settings delete global always_finish_activities");
    }
  }

  @Test
  void anAppThatLeftTheScreenTrimsAndIsKilledWhenMemoryIsLow() {
    device.openProbe();
    pressHome();
    device.awaitLog("Main trims 20");
    device.shell("setprop persist.sys.lmk.budget_mb 1");
    try {
      device.shell("am broadcast -n test.probe/.Commands -a hasFile");
      device.awaitLog("low memory");
    } finally {
      device.shell("setprop persist.sys.lmk.budget_mb ''");
    }
    device.openProbe();
    device.awaitLog("Main created state=Main");
  }

  @Test
  void aRecentTaskOutlastsTheSystemAndStartsAgain() {
    device.openProbe();
    String task =
        device
            .shell("dumpsys activity recents")
            .replaceFirst("(?s).*?Recent #0: Task\\{\\w+ #(\\d+).*", "$1");
    SharedDevice.eventually(
        () ->
            assertThat(device.attempt("cat /data/system/recent_tasks.json").out())
                .contains("\"id\":" + task + ","));
    String before = device.pidOf("system_server");
    device.shell("kill -9 " + before);
    SharedDevice.eventually(() -> assertThat(device.pidOf("system_server")).isNotIn("", before));
    SharedDevice.eventually(
        () -> assertThat(device.attempt("am task focus " + task).exitCode()).isZero());
    device.awaitStacks("Main");
  }

  private void answerPermissionDialog(String button) throws IOException {
    device.probe("askCamera");
    device.awaitStacks("GrantPermissionsActivity Main:PAUSED");
    device.device.ui().tap(By.id(button));
    device.awaitStacks("Main");
  }

  @Test
  void anAppThatIgnoresInputIsNotResponding() {
    device.openProbe();
    device.probe("hang");
    device.shell("settings put global hide_error_dialogs 1");
    try {
      device.shell("input keyevent A");
      device.awaitLog("ANR in test.probe", "Input dispatching timed out");
      device.awaitStacks("");
    } finally {
      device.shell("settings delete global hide_error_dialogs");
    }
    assertThat(device.log()).as("the stack of the main thread").contains("SystemClock.sleep");
    assertThat(device.shell("dumpsys dropbox --print data_app_anr"))
        .contains("Process: test.probe");
    assertThat(device.probe("lastExit")).as("ApplicationExitInfo.REASON_ANR").isEqualTo("6");
  }

  private void pressHome() {
    device.shell("input keyevent HOME");
    SharedDevice.eventually(
        () ->
            assertThat(device.shell("dumpsys activity activities"))
                .containsPattern("ResumedActivity: .*Launcher"));
    device.settle();
  }
}
