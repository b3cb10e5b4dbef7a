package test.react.test;

import android.app.Activity;
import androidx.test.rule.ActivityTestRule;
import com.wix.detox.Detox;
import org.junit.Test;

/** Hands the app to Detox, whose tests are in JavaScript. */
public class DetoxTest {
  @Test
  public void run() throws ClassNotFoundException {
    Detox.runTests(
        new ActivityTestRule<>(
            Class.forName("test.react.App$Main").asSubclass(Activity.class), false, false));
  }
}
