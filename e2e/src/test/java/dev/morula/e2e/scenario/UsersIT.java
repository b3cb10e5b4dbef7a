package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A second user's life. */
class UsersIT extends DeviceTest {
  @Test
  void aUserHasItsOwnUidsDataSettingsAndHome() {
    device.probe("writeFile");
    String user = device.shell("pm create-user Second").replaceAll("\\D", "");
    String as = " --user " + user + " ";
    try {
      assertThat(device.shell("pm list packages -3" + as)).isEmpty();
      device.shell(
          "pm install-existing" + as + "test.probe; pm install-existing" + as + "test.peer");
      // A package that has never run is stopped, and would hear nothing of the next start.
      device.shell("am start-user " + user + "; am broadcast" + as + "-f 0x20 -n test.peer/.Relay");
      device.shell("am stop-user " + user + "; logcat -c");
      SharedDevice.eventually(() -> assertThat(device.pidOf(SharedDevice.PEER)).isEmpty());

      device.shell("am switch-user " + user);
      device.awaitLog(
          "Early heard android.intent.action.LOCKED_BOOT_COMPLETED in u" + user,
          "Relay heard android.intent.action.BOOT_COMPLETED in u" + user);
      assertThat(device.log()).doesNotContain("Relay heard android.intent.action.LOCKED");
      awaitResumed("u" + user + " dev.morula.launcher");
      device.shell("settings put secure whose second");
      assertThat(device.checkAs(user, "Provider.secureSetting", "whose")).isEqualTo("second");
      assertThat(device.checkAs(user, "Process.whoAmI", "-"))
          .isEqualTo("u" + user + " safe=false file=false");
      assertThat(device.check("Provider.secureSetting", "whose")).isEqualTo("null");
      assertThat(device.check("Process.whoAmI")).isEqualTo("u0 safe=false file=true");
      assertThat(device.check("Process.reachUser", user)).isEqualTo("SecurityException");
      device.openProbe();
      awaitResumed("u" + user + " test.probe");
      assertThat(device.attempt("pm remove-user " + user).exitCode()).isNotZero();

      device.shell("am switch-user 0");
      awaitResumed("u0 dev.morula.launcher");
      device.shell("am switch-user " + user);
      awaitResumed("u" + user + " test.probe");
    } finally {
      device.shell("am switch-user 0; pm remove-user " + user);
    }
    assertThat(device.shell("pm list users")).doesNotContain("Second");
    assertThat(device.shell("dumpsys activity processes")).doesNotContain("/u" + user);
    assertThat(device.attempt("ls /data/user/" + user).exitCode()).isNotZero();
  }

  private void awaitResumed(String activity) {
    SharedDevice.eventually(
        () ->
            assertThat(device.shell("dumpsys activity activities"))
                .containsPattern("ResumedActivity\\W+ActivityRecord\\{\\S+ " + activity));
  }
}
