package test.desk.test;

import static androidx.test.espresso.Espresso.onView;
import static androidx.test.espresso.Espresso.pressBack;
import static androidx.test.espresso.action.ViewActions.click;
import static androidx.test.espresso.action.ViewActions.typeText;
import static androidx.test.espresso.assertion.ViewAssertions.matches;
import static androidx.test.espresso.matcher.RootMatchers.isDialog;
import static androidx.test.espresso.matcher.ViewMatchers.isDisplayed;
import static androidx.test.espresso.matcher.ViewMatchers.withId;
import static androidx.test.espresso.matcher.ViewMatchers.withText;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.Manifest;
import android.app.Activity;
import android.app.Instrumentation;
import android.app.UiAutomation;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.graphics.Color;
import androidx.test.ext.junit.rules.ActivityScenarioRule;
import androidx.test.platform.app.InstrumentationRegistry;
import androidx.test.rule.GrantPermissionRule;
import androidx.test.uiautomator.By;
import androidx.test.uiautomator.UiDevice;
import androidx.test.uiautomator.Until;
import java.io.IOException;
import org.junit.Ignore;
import org.junit.Rule;
import org.junit.Test;

/** A suite as an app's developer writes one. Each test's name says how it must end. */
public class DeskTest {
  private static final long PATIENCE = 30_000;

  @Rule
  public final ActivityScenarioRule<Activity> main =
      new ActivityScenarioRule<>(new Intent().setClassName("test.desk", "test.desk.Main"));

  @Rule
  public final GrantPermissionRule camera = GrantPermissionRule.grant(Manifest.permission.CAMERA);

  private final Instrumentation instrumentation = InstrumentationRegistry.getInstrumentation();

  @Test
  public void passesOnASecondActivity() {
    onView(withText("Next")).perform(click());
    onView(withText("Page on display 0")).check(matches(isDisplayed()));
    pressBack();
    onView(withText("Next")).check(matches(isDisplayed()));
  }

  @Test
  public void passesTypingIntoARecreatedActivity() {
    onView(withId(android.R.id.edit)).perform(typeText("Ada"));
    main.getScenario().recreate();
    onView(withText("Ask")).perform(click());
    onView(withText("Hello, Ada")).inRoot(isDialog()).check(matches(isDisplayed()));
  }

  @Test
  public void passesInAnotherApp() throws IOException {
    UiDevice device = UiDevice.getInstance(instrumentation);
    device.executeShellCommand("am start -S -a android.settings.SETTINGS");
    device.wait(Until.findObject(By.text("About device")), PATIENCE).click();
    assertTrue(device.wait(Until.hasObject(By.text("Android version")), PATIENCE));
    device.executeShellCommand("am force-stop com.android.settings");
  }

  @Test
  public void passesWithTheShellsRights() {
    Context context = instrumentation.getTargetContext();
    UiAutomation automation = instrumentation.getUiAutomation();
    assertEquals(
        PackageManager.PERMISSION_GRANTED, context.checkSelfPermission(Manifest.permission.CAMERA));
    assertEquals(1080, automation.takeScreenshot().getWidth());
    automation.adoptShellPermissionIdentity(Manifest.permission.DUMP);
    assertEquals(
        PackageManager.PERMISSION_GRANTED, context.checkSelfPermission(Manifest.permission.DUMP));
    automation.dropShellPermissionIdentity();
    assertEquals(
        PackageManager.PERMISSION_DENIED, context.checkSelfPermission(Manifest.permission.DUMP));
  }

  @Test
  public void fails() {
    main.getScenario()
        .onActivity(
            activity -> activity.findViewById(android.R.id.content).setBackgroundColor(Color.RED));
    onView(withText("Count 0")).perform(click());
    onView(withText("Count <2>")).check(matches(isDisplayed()));
  }

  @Ignore("To be reported as such")
  @Test
  public void isIgnored() {
    throw new AssertionError("It must not run");
  }
}
