package test.peer;

import android.app.Activity;
import android.os.Bundle;

/** Answers at once. */
public class Viewer extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    setResult(42);
    finish();
  }

  public static class Private extends Viewer {}
}
