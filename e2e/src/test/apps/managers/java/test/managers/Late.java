package test.managers;

import android.app.Activity;
import android.os.Bundle;
import android.os.SystemClock;
import android.view.MotionEvent;

/** Holds its first frame back for longer than input waits for one, and crashes at a touch. */
public final class Late extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    long due = SystemClock.uptimeMillis() + 7000;
    getWindow()
        .getDecorView()
        .getViewTreeObserver()
        .addOnPreDrawListener(() -> SystemClock.uptimeMillis() > due);
  }

  @Override
  public boolean onTouchEvent(MotionEvent touch) {
    throw new IllegalStateException("touched late");
  }
}
