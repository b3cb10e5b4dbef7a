package test.trouble;

import android.app.Activity;
import android.graphics.Color;
import android.os.Bundle;
import android.view.View;
import android.view.WindowInsetsController;

/** White from edge to edge, with bars to match. */
public class Plain extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    boolean dark = this instanceof Dark;
    var ground = new View(this);
    ground.setBackgroundColor(dark ? Color.DKGRAY : Color.WHITE);
    setContentView(ground);
    getWindow().setNavigationBarContrastEnforced(false);
    int light =
        WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS
            | WindowInsetsController.APPEARANCE_LIGHT_NAVIGATION_BARS;
    getWindow().getInsetsController().setSystemBarsAppearance(dark ? 0 : light, light);
  }

  /** The same in dark grey. */
  public static class Dark extends Plain {}
}
