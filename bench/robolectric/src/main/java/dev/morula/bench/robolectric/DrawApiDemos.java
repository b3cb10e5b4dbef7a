package dev.morula.bench.robolectric;

import static org.junit.Assert.assertTrue;

import android.app.Activity;
import android.content.Intent;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.view.View;
import android.widget.ListView;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

/** Draws ApiDemos' first screen and says so; then times the screen that a tap on "App" opens. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 36, qualifiers = "w411dp-h891dp-420dpi")
@GraphicsMode(GraphicsMode.Mode.NATIVE)
public class DrawApiDemos {
  private static final int LAUNCHES = 9;

  @Test
  public void draw() throws ClassNotFoundException {
    Class<? extends Activity> list =
        Class.forName("io.appium.android.apis.ApiDemos").asSubclass(Activity.class);
    launchAndDraw(list, new Intent());
    System.out.println("drawn");
    for (int launch = 0; launch < LAUNCHES; launch++) {
      long start = System.nanoTime();
      launchAndDraw(list, new Intent().putExtra("com.example.android.apis.Path", "App"));
      System.out.println("next " + (System.nanoTime() - start) / 1e6);
    }
  }

  private static void launchAndDraw(Class<? extends Activity> type, Intent intent) {
    Activity activity = Robolectric.buildActivity(type, intent).setup().get();
    View screen = activity.getWindow().getDecorView();
    Bitmap frame =
        Bitmap.createBitmap(screen.getWidth(), screen.getHeight(), Bitmap.Config.ARGB_8888);
    screen.draw(new Canvas(frame));
    assertTrue(activity.<ListView>requireViewById(android.R.id.list).getChildCount() > 5);
    frame.recycle();
  }
}
