package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.Apk;
import dev.morula.e2e.View;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** ApiDemos' demos of services, receivers and providers, driven by taps. */
class ApiDemosIT extends DeviceTest {
  /**
   * {@code PendingIntent.PENDING_INTENT_EXPLICIT_MUTABILITY_REQUIRED}, which most of the demos
   * break.
   */
  private static final String MUTABILITY_RULE = " 160794467 " + ApiDemos.PACKAGE;

  @BeforeEach
  void install() throws IOException {
    if (!device.shell("pm list packages").contains(ApiDemos.PACKAGE)) {
      device.device.install(Apk.read(ApiDemos.apk()));
    }
    device.shell("am compat disable" + MUTABILITY_RULE);
  }

  @AfterEach
  void stop() {
    device.shell("am compat reset" + MUTABILITY_RULE);
  }

  @Test
  void servicesStartBindAndStop() {
    open("app.LocalServiceActivities$Controller");
    tapUntil("start", "app.LocalService}");
    tapUntil("stop", "(nothing)");
    open("app.LocalServiceActivities$Binding");
    tapUntil("bind", "Client ProcessRecord");
    tapUntil("unbind", "(nothing)");
    open("app.MessengerServiceActivities$Binding");
    tapUntil("bind", "processName=" + ApiDemos.PACKAGE + ":remote");
    device.awaitLog("Start proc", ":remote");
    tapUntil("unbind", "(nothing)");
    open("app.IsolatedService$Controller");
    tapUntil("start1", "IsolatedService/u0ai");
    tapUntil("stop1", "(nothing)");
    open("app.ServiceStartArguments$Controller");
    tapUntil("start1", "app.ServiceStartArguments}");
    device.awaitLog("Starting #1");
    assertThat(device.log()).doesNotContain("FATAL EXCEPTION");
  }

  @Test
  void aLoaderFollowsItsProvider() {
    open("app.LoaderThrottle");
    // The action bar's last child holds its items, of which Populate is the first.
    tap(view("action_bar").children().getLast().children().getFirst());
    SharedDevice.eventually(() -> assertThat(view("list").children()).hasSizeGreaterThan(1));
  }

  @Test
  void theDemosOwnBugsCrashThemAsOnAPhone() {
    open("app.RemoteService$Binding");
    tap("bind");
    device.awaitLog("FATAL EXCEPTION", "Service Intent must be explicit");
  }

  @Test
  @Tag("slow")
  void anAlarmStartsAReceiverInAnotherProcess() {
    open("app.AlarmController");
    tap("start_repeating");
    device.awaitLog(":remote", "for broadcast", "RepeatingAlarm");
  }

  private void open(String demo) {
    device.shell("am start -W -f 0x8000 -n '" + ApiDemos.PACKAGE + "/." + demo + "'");
  }

  private void tapUntil(String button, String inServices) {
    tap(button);
    SharedDevice.eventually(
        () ->
            assertThat(device.shell("dumpsys activity services " + ApiDemos.PACKAGE))
                .contains(inServices));
  }

  private void tap(String id) {
    tap(view(id));
  }

  private void tap(View view) {
    device.shell(
        "input tap " + (int) view.bounds().getCenterX() + " " + (int) view.bounds().getCenterY());
  }

  private View view(String id) {
    return View.rootIn(device.shell("dumpsys activity top"))
        .find(id)
        .orElseThrow(() -> new AssertionError("No view " + id));
  }
}
