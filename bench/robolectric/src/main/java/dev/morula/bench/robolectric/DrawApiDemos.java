package dev.morula.bench.robolectric;

import android.app.Activity;
import android.content.Intent;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

/** Draws ApiDemos' first screen and says so; then times the screen that a tap on "App" opens. */
@RunWith(RobolectricTestRunner.class)
public class DrawApiDemos {
  private static final int LAUNCHES = 9;

  @Test
  public void draw() throws ClassNotFoundException {
    Class<? extends Activity> list =
        Class.forName("io.appium.android.apis.ApiDemos").asSubclass(Activity.class);
    Screens.launchAndDraw(list, new Intent());
    System.out.println("drawn");
    for (int launch = 0; launch < LAUNCHES; launch++) {
      long start = System.nanoTime();
      Screens.launchAndDraw(list, new Intent().putExtra("com.example.android.apis.Path", "App"));
      System.out.println("next " + (System.nanoTime() - start) / 1e6);
    }
  }
}
