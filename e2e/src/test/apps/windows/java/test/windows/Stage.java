package test.windows;

import android.app.Activity;
import android.content.res.Configuration;
import android.graphics.Color;
import android.os.Bundle;
import android.util.Log;
import android.widget.LinearLayout;

/** A white screen on which the scene that the intent names is played. It logs what happens. */
public class Stage extends Activity {
  static void log(String message) {
    Log.i("Stage", message);
  }

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    var content = new LinearLayout(this);
    content.setBackgroundColor(Color.WHITE);
    content.setDefaultFocusHighlightEnabled(false);
    setContentView(content);
    log("created " + describe(getResources().getConfiguration()));
    String scene = getIntent().getStringExtra("scene");
    content.post(
        () -> {
          new Scenes(this, content).play(scene);
          log("playing " + scene);
        });
  }

  @Override
  public void onConfigurationChanged(Configuration configuration) {
    super.onConfigurationChanged(configuration);
    log("adapted " + describe(configuration));
  }

  private static String describe(Configuration c) {
    return c.screenWidthDp
        + "x"
        + c.screenHeightDp
        + "dp night="
        + c.isNightModeActive()
        + " font="
        + c.fontScale
        + ";";
  }

  /** Handles a rotation itself. */
  public static class Adaptive extends Stage {}
}
