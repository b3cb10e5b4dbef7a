package dev.morula.bench.robolectric;

import static org.junit.Assert.assertTrue;

import android.app.Activity;
import android.content.Intent;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.view.View;
import android.widget.ListView;
import org.robolectric.Robolectric;

/** Takes a list activity as far as a device does: to its first frame. */
final class Screens {
  private Screens() {}

  static void launchAndDraw(Class<? extends Activity> type, Intent intent) {
    Activity activity = Robolectric.buildActivity(type, intent).setup().get();
    View screen = activity.getWindow().getDecorView();
    Bitmap frame =
        Bitmap.createBitmap(screen.getWidth(), screen.getHeight(), Bitmap.Config.ARGB_8888);
    screen.draw(new Canvas(frame));
    assertTrue(activity.<ListView>requireViewById(android.R.id.list).getChildCount() > 5);
    frame.recycle();
  }
}
