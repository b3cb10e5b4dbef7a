package test.typist;

import static android.view.WindowManager.LayoutParams.SOFT_INPUT_ADJUST_PAN;
import static android.view.WindowManager.LayoutParams.SOFT_INPUT_ADJUST_RESIZE;
import static android.view.WindowManager.LayoutParams.SOFT_INPUT_STATE_VISIBLE;
import static androidx.test.espresso.Espresso.closeSoftKeyboard;
import static androidx.test.espresso.Espresso.onView;
import static androidx.test.espresso.Espresso.pressBack;
import static androidx.test.espresso.action.ViewActions.click;
import static androidx.test.espresso.action.ViewActions.typeText;
import static androidx.test.espresso.assertion.ViewAssertions.matches;
import static androidx.test.espresso.matcher.ViewMatchers.hasFocus;
import static androidx.test.espresso.matcher.ViewMatchers.withId;
import static androidx.test.espresso.matcher.ViewMatchers.withText;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import android.content.Intent;
import android.os.RemoteException;
import android.text.InputType;
import android.view.View;
import android.view.WindowInsets;
import android.view.WindowInsetsAnimation;
import android.view.inputmethod.EditorInfo;
import androidx.test.core.app.ActivityScenario;
import androidx.test.platform.app.InstrumentationRegistry;
import androidx.test.uiautomator.By;
import androidx.test.uiautomator.UiDevice;
import androidx.test.uiautomator.Until;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.After;
import org.junit.Test;

/** The keyboard, as an app and its tests meet it on a phone. */
public class KeyboardTest {
  private static final long PATIENCE = 20_000;
  private static final int IME = WindowInsets.Type.ime();

  private final UiDevice device =
      UiDevice.getInstance(InstrumentationRegistry.getInstrumentation());
  private final Intent intent = new Intent().setClassName("test.typist", "test.typist.Form");
  private ActivityScenario<Form> form;

  @After
  public void reset() throws IOException {
    form.close();
    device.executeShellCommand("ime reset");
    device.executeShellCommand("settings delete secure show_ime_with_hard_keyboard");
  }

  @Test
  public void backAfterTypingOnlyPutsTheKeyboardAway() {
    form = ActivityScenario.launch(intent);
    onView(withId(android.R.id.edit)).perform(typeText("Ada"));
    assertTrue(read(KeyboardTest::isShown));

    pressBack();

    await(it -> !isShown(it));
    onView(withId(android.R.id.edit)).check(matches(withText("Ada")));
  }

  @Test
  public void itResizesAWindowAndSlidesIn() {
    form = ActivityScenario.launch(intent.putExtra("mode", SOFT_INPUT_ADJUST_RESIZE));
    List<Integer> heights = new CopyOnWriteArrayList<>();
    form.onActivity(
        it ->
            it.getWindow()
                .getDecorView()
                .setWindowInsetsAnimationCallback(
                    new WindowInsetsAnimation.Callback(
                        WindowInsetsAnimation.Callback.DISPATCH_MODE_STOP) {
                      @Override
                      public WindowInsets onProgress(
                          WindowInsets insets, List<WindowInsetsAnimation> running) {
                        heights.add(insets.getInsets(IME).bottom);
                        return insets;
                      }
                    }));

    onView(withId(android.R.id.edit)).perform(click());

    await(it -> isShown(it) && bottomOf(it.last) == keyboardTop(it));
    await(it -> heights.contains(device.getDisplayHeight() - keyboardTop(it)));
    assertTrue(heights.toString(), heights.get(0) < heights.get(heights.size() - 1));
  }

  @Test
  public void itPansAWindowToTheFocus() {
    form = ActivityScenario.launch(intent.putExtra("mode", SOFT_INPUT_ADJUST_PAN));
    int top = read(it -> it.last.getTop());

    onView(withId(android.R.id.input)).perform(click());

    await(it -> isShown(it) && bottomOf(it.last) - it.last.getHeight() / 2 < keyboardTop(it));
    assertEquals(top, (int) read(it -> it.last.getTop()));
  }

  @Test
  public void aViewUnderItGetsNoTouchUntilItIsClosed() {
    form = ActivityScenario.launch(intent.putExtra("mode", SOFT_INPUT_ADJUST_PAN));
    int y = read(it -> bottomOf(it.last) - it.last.getHeight() / 2);
    onView(withId(android.R.id.edit)).perform(click());

    device.click(device.getDisplayWidth() / 2, y);

    await(it -> it.field.getText().toString().equals(" "));
    closeSoftKeyboard();
    onView(withId(android.R.id.input)).perform(click()).check(matches(hasFocus()));
  }

  @Test
  public void itsKeysTypeAndItsActionIsTheEditors() {
    form =
        ActivityScenario.launch(
            shown()
                .putExtra("options", EditorInfo.IME_ACTION_SEARCH)
                .putExtra(
                    "type", InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_FLAG_CAP_SENTENCES));

    press("H", "i", "x", "Delete", "Symbol keyboard", "!", "Search");

    await(it -> it.action == EditorInfo.IME_ACTION_SEARCH);
    assertEquals("Hi!", read(it -> it.field.getText().toString()));
  }

  @Test
  public void aNumberGetsAPadAndDoneClosesIt() {
    form =
        ActivityScenario.launch(
            shown()
                .putExtra("type", InputType.TYPE_CLASS_NUMBER)
                .putExtra("options", EditorInfo.IME_ACTION_DONE));

    press("4", "2");
    assertFalse(device.hasObject(By.desc("q")));
    press("Done");

    await(it -> !isShown(it) && it.field.getText().toString().equals("42"));
  }

  @Test
  public void itTypesIntoATextThatTheAppHasReplaced() {
    form =
        ActivityScenario.launch(
            intent.putExtra("focus", true).putExtra("mode", SOFT_INPUT_ADJUST_PAN));
    await(Form::hasWindowFocus);
    form.onActivity(it -> it.field.setText("new"));
    onView(withId(android.R.id.edit)).perform(click());

    press("s");

    await(it -> it.field.getText().toString().equals("news"));
  }

  @Test
  public void itComesBackAfterARotation() throws RemoteException {
    form = ActivityScenario.launch(intent);
    onView(withId(android.R.id.edit)).perform(typeText("a"));

    device.setOrientationLeft();
    try {
      await(it -> it.field.getWidth() > device.getDisplayHeight() && isShown(it));
    } finally {
      device.setOrientationNatural();
      device.unfreezeRotation();
    }
  }

  @Test
  public void aSettingTurnsItOff() throws IOException {
    device.executeShellCommand("settings put secure show_ime_with_hard_keyboard 0");
    form = ActivityScenario.launch(intent);

    onView(withId(android.R.id.edit)).perform(typeText("Ada")).check(matches(withText("Ada")));

    assertFalse(read(KeyboardTest::isShown));
  }

  @Test
  public void anInstalledKeyboardSeesTheKeysFirst() throws IOException {
    device.executeShellCommand("ime enable test.typist/.Shouter");
    device.executeShellCommand("ime set test.typist/.Shouter");
    form = ActivityScenario.launch(intent);

    onView(withId(android.R.id.edit)).perform(typeText("ba"));

    await(it -> it.field.getText().toString().equals("bAH"));
  }

  private Intent shown() {
    return intent.putExtra("focus", true).putExtra("mode", SOFT_INPUT_STATE_VISIBLE);
  }

  private void press(String... keys) {
    for (String key : keys) {
      device.wait(Until.findObject(By.pkg("dev.morula.keyboard").desc(key)), PATIENCE).click();
    }
  }

  private static boolean isShown(Form activity) {
    return activity.field.getRootWindowInsets().isVisible(IME);
  }

  private int keyboardTop(Form activity) {
    return device.getDisplayHeight() - activity.field.getRootWindowInsets().getInsets(IME).bottom;
  }

  private static int bottomOf(View view) {
    int[] place = new int[2];
    view.getLocationOnScreen(place);
    return place[1] + view.getHeight();
  }

  private <T> T read(Function<Form, T> query) {
    var result = new AtomicReference<T>();
    form.onActivity(it -> result.set(query.apply(it)));
    return result.get();
  }

  private void await(Predicate<Form> condition) {
    assertTrue(device.wait((UiDevice unused) -> read(condition::test), PATIENCE));
  }
}
