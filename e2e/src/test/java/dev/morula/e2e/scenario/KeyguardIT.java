package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import dev.morula.device.UiView;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The screen, the keyguard, and what stays locked after a boot. */
class KeyguardIT extends DeskTest {
  @AfterEach
  void removeTheLock() {
    device.attempt(
        "locksettings clear --old 1234; locksettings set-disabled true; input keyevent WAKEUP; wm dismiss-keyguard");
  }

  private void awaitLocked(boolean locked) {
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys window policy")).contains("mIsShowing=" + locked));
  }

  @Test
  void thePowerKeyStopsTheAppAndWithNoLockScreenBringsItBack() throws IOException {
    openDesk();
    ui.press("POWER");
    device.awaitStacks("Main:STOPPED");
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys power")).contains("mWakefulness=Asleep"));

    ui.press("POWER");
    device.awaitStacks("Main");
  }

  @Test
  void aSwipeOpensAKeyguardThatHasNoPin() throws IOException {
    openDesk();
    device.shell("locksettings set-disabled false; input keyevent POWER; input keyevent POWER");
    UiView hint = ui.find(By.text("Swipe up to open"));
    device.awaitStacks("Main:STOPPED");

    swipe(hint, 0, -800);
    device.awaitStacks("Main");
  }

  @Test
  void anAlarmWakesTheScreenShowsOverTheKeyguardAndAsksForThePin() throws IOException {
    device.shell(
        "locksettings set-pin 1234; input keyevent SLEEP; am start -n '" + DESK + "/.Page$Alarm'");
    tap("Unlock", "9", "9", "9", "9");
    ui.tap(By.id("key_enter"));
    ui.find(By.text("Wrong PIN. Try again."));
    awaitLocked(true);

    device.shell("input text 1234; input keyevent ENTER");
    awaitLocked(false);
    device.awaitLog("keyguard dismissed");
    device.awaitStacks("Alarm");
  }

  @Test
  void afterABootOnlyDirectBootAwareComponentsRunUntilThePinIsGiven() throws IOException {
    openDesk();
    device.shell("locksettings set-pin 1234; reboot");
    ui.find(By.text("Swipe up to open"));
    device.awaitLog("received android.intent.action.LOCKED_BOOT_COMPLETED");
    assertThat(device.log()).doesNotContain("received android.intent.action.BOOT_COMPLETED");
    assertThat(device.attempt("am start -n " + DESK + "/.Main").err()).contains("does not exist");

    ui.press("MENU");
    tap("1", "2", "3", "4");
    ui.tap(By.id("key_enter"));
    device.awaitLog("received android.intent.action.BOOT_COMPLETED");
    ui.find(By.text("Desk"));
  }
}
