package bench.espresso;

import static androidx.test.espresso.Espresso.onView;
import static androidx.test.espresso.action.ViewActions.click;
import static androidx.test.espresso.action.ViewActions.replaceText;
import static androidx.test.espresso.assertion.ViewAssertions.matches;
import static androidx.test.espresso.matcher.ViewMatchers.isDisplayed;
import static androidx.test.espresso.matcher.ViewMatchers.withId;
import static androidx.test.espresso.matcher.ViewMatchers.withText;

import androidx.test.ext.junit.rules.ActivityScenarioRule;
import androidx.test.ext.junit.runners.AndroidJUnit4;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;

/** Four tests, each with a new activity. Nine subclasses make them forty. */
@RunWith(AndroidJUnit4.class)
public class FormTest {
  @Rule public final ActivityScenarioRule<Form> form = new ActivityScenarioRule<>(Form.class);

  @Test
  public void greets() {
    greet("Ada");
    assertGreeting("Hello, Ada");
  }

  @Test
  public void greetsLoudly() {
    onView(withId(Form.LOUD)).perform(click());
    greet("Grace");
    assertGreeting("Hello, Grace!");
  }

  @Test
  public void keepsTheGreeting() {
    greet("Edsger");
    form.getScenario().recreate();
    assertGreeting("Hello, Edsger");
  }

  @Test
  public void showsTheButton() {
    onView(withText("Greet")).check(matches(isDisplayed()));
  }

  private static void greet(String name) {
    onView(withId(Form.NAME)).perform(replaceText(name));
    onView(withId(Form.GREET)).perform(click());
  }

  private static void assertGreeting(String text) {
    onView(withId(Form.GREETING)).check(matches(withText(text)));
  }

  public static class Again1 extends FormTest {}

  public static class Again2 extends FormTest {}

  public static class Again3 extends FormTest {}

  public static class Again4 extends FormTest {}

  public static class Again5 extends FormTest {}

  public static class Again6 extends FormTest {}

  public static class Again7 extends FormTest {}

  public static class Again8 extends FormTest {}

  public static class Again9 extends FormTest {}
}
