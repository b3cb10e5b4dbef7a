package bench.engines;

import android.app.Activity;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.os.Bundle;
import android.os.SystemClock;
import android.util.Log;
import android.webkit.WebView;

/**
 * Logs how long a first and a further WebView take to show the page that the action names, and how
 * fast one scrolls.
 */
public final class Web extends Activity {
  private static final int SECONDS = 3;
  private static final int PAGE_COLOUR = 0xffffeeee;

  private int frames;

  @Override
  protected void onCreate(Bundle saved) {
    super.onCreate(saved);
    String page = getIntent().getAction();
    later(() -> show(page + "First", () -> show(page + "Further", this::scroll)));
  }

  /** When what came before has settled. */
  private void later(Runnable step) {
    getWindow().getDecorView().postDelayed(step, 2_000);
  }

  private void show(String name, Runnable next) {
    long start = SystemClock.uptimeMillis();
    WebView web =
        new WebView(this) {
          private int drawnAt;
          private boolean seen;

          @Override
          protected void onDraw(Canvas canvas) {
            super.onDraw(canvas);
            frames += drawnAt == getScrollY() ? 0 : 1;
            drawnAt = getScrollY();
            if (!seen && cornerOf(this) == PAGE_COLOUR) {
              seen = true;
              Log.i("Engines", name + " " + (SystemClock.uptimeMillis() - start));
              later(next);
            }
          }
        };
    web.setId(android.R.id.primary);
    web.getSettings().setJavaScriptEnabled(true);
    setContentView(web);
    web.loadUrl("file:///android_asset/" + getIntent().getAction() + ".html");
  }

  private void scroll() {
    WebView web = findViewById(android.R.id.primary);
    web.evaluateJavascript("roll()", null);
    web.postDelayed(
        () -> Log.i("Engines", getIntent().getAction() + "Scrolling " + frames / SECONDS),
        SECONDS * 1000);
  }

  @SuppressWarnings("deprecation")
  private static int cornerOf(WebView web) {
    Bitmap corner = Bitmap.createBitmap(1, 1, Bitmap.Config.ARGB_8888);
    web.capturePicture().draw(new Canvas(corner));
    return corner.getPixel(0, 0);
  }
}
