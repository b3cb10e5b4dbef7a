package dev.morula.e2e.scenario;

import dev.morula.device.By;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The dialog's variants, answered by Android's view ids. PickersIT has the selected photos. */
class PermissionDialogIT extends AskerTest {
  private static final String LOCATION =
      "-e permissions ACCESS_FINE_LOCATION,ACCESS_COARSE_LOCATION";

  private void answerWith(String button, String results) throws IOException {
    ui().tap(By.id(button));
    ui().find(By.text(results));
  }

  @Test
  void onlyThisTimeEndsWithTheProcess() throws IOException {
    ask("-e permissions CAMERA");
    answerWith("permission_allow_one_time_button", "[0]");
    device.shell("am force-stop " + APP + "; cmd clock advance 6s");
    awaitHolds("CAMERA", false);

    ask("-e permissions CAMERA");
    answerWith("permission_allow_foreground_only_button", "[0]");
    device.shell("am force-stop " + APP + "; cmd clock advance 6s");
    awaitHolds("CAMERA", true);
  }

  @Test
  void locationIsApproximateThenPreciseThenInTheBackground() throws IOException {
    ask(LOCATION);
    ui().tap(By.id("permission_location_accuracy_radio_coarse"));
    answerWith("permission_allow_foreground_only_button", "[-1, 0]");
    ask(LOCATION);
    ui().find(By.text("Change to precise location"));
    answerWith("permission_allow_foreground_only_button", "[0, 0]");
    awaitHolds("ACCESS_BACKGROUND_LOCATION", false);
    ask("-e permissions ACCESS_BACKGROUND_LOCATION");
    ui().tap(By.id("allow_always_radio_button"));
    ui().press("BACK");
    ui().find(By.text("[0]"));
  }

  @Test
  void theSecondRefusalIsFinal() throws IOException {
    ask("-e permissions POST_NOTIFICATIONS");
    answerWith("permission_deny_button", "[-1]");
    ask("-e permissions POST_NOTIFICATIONS");
    answerWith("permission_deny_and_dont_ask_again_button", "[-1]");
    ask("-e permissions POST_NOTIFICATIONS");
    ui().find(By.text("[-1]"));
  }
}
