package test.managers;

import android.Manifest;
import android.app.Activity;
import android.os.Bundle;
import android.util.Log;
import android.view.MotionEvent;

/** Asks for a permission as it starts, and crashes at a touch once it has its answer. */
public final class Asker extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    Log.i("Asker", "created");
    requestPermissions(new String[] {Manifest.permission.CAMERA}, 0);
  }

  @Override
  public boolean onTouchEvent(MotionEvent touch) {
    throw new IllegalStateException("touched");
  }
}
