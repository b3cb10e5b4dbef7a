package test.desk;

import android.app.Activity;
import android.app.KeyguardManager;
import android.app.PictureInPictureParams;
import android.content.res.Configuration;
import android.os.Bundle;
import android.util.Log;
import android.widget.Button;
import android.widget.LinearLayout;
import android.widget.TextView;

/** A column of buttons under a line that says where it is shown. */
public class Page extends Activity {
  LinearLayout column;
  private TextView place;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    column.setFitsSystemWindows(true);
    place = new TextView(this);
    column.addView(place);
    setContentView(column);
    onConfigurationChanged(getResources().getConfiguration());
  }

  @Override
  public void onConfigurationChanged(Configuration configuration) {
    super.onConfigurationChanged(configuration);
    String mode = isInPictureInPictureMode() ? " pinned" : isInMultiWindowMode() ? " split" : "";
    place.setText(getClass().getSimpleName() + " on display " + getDisplay().getDisplayId() + mode);
    Log.i(
        "Desk",
        place.getText()
            + " at "
            + configuration.screenWidthDp
            + "x"
            + configuration.screenHeightDp);
  }

  Button button(String label, Runnable action) {
    var button = new Button(this);
    button.setText(label);
    button.setAllCaps(false);
    button.setOnClickListener(view -> action.run());
    column.addView(button);
    return button;
  }

  /** Shows over the keyguard, and can ask for it to go. */
  public static class Alarm extends Page {
    @Override
    protected void onCreate(Bundle state) {
      super.onCreate(state);
      button(
          "Unlock",
          () ->
              getSystemService(KeyguardManager.class)
                  .requestDismissKeyguard(
                      this,
                      new KeyguardManager.KeyguardDismissCallback() {
                        @Override
                        public void onDismissSucceeded() {
                          Log.i("Desk", "keyguard dismissed");
                        }
                      }));
    }
  }

  /** Can go into picture-in-picture. */
  public static class Player extends Page {
    @Override
    protected void onCreate(Bundle state) {
      super.onCreate(state);
      button(
          "Shrink",
          () -> {
            if (!enterPictureInPictureMode(new PictureInPictureParams.Builder().build())) {
              button("Refused", () -> {});
            }
          });
    }
  }

  /** A second launcher. */
  public static class Home extends Page {}
}
