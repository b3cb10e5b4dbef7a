package test.probe;

import static android.content.Intent.FLAG_ACTIVITY_CLEAR_TASK;
import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.view.Gravity;
import android.widget.TextView;

/** An activity that logs what happens to it. */
public abstract class Screen extends Activity {
  static Screen lastResumed;

  /** Lost with the process, unlike saved state. */
  static String staticField;

  static int stateBytes;

  private final String name = getClass().getSimpleName();

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    var text = new TextView(this);
    text.setText(name);
    text.setGravity(Gravity.CENTER);
    setContentView(text);
    Commands.log(
        name
            + " created state="
            + (state == null ? null : state.getString("of"))
            + " static="
            + staticField
            + " root="
            + isTaskRoot()
            + " "
            + getResources().getConfiguration().getLocales().get(0));
  }

  @Override
  protected void onResume() {
    super.onResume();
    lastResumed = this;
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putString("of", name);
    state.putByteArray("ballast", new byte[stateBytes]);
  }

  @Override
  protected void onActivityResult(int request, int result, Intent data) {
    Commands.log(name + " got result " + result);
  }

  @Override
  public void onRequestPermissionsResult(int request, String[] permissions, int[] results) {
    Commands.log(
        "Permission "
            + results[0]
            + " rationale="
            + shouldShowRequestPermissionRationale(permissions[0]));
  }

  @Override
  public void onTrimMemory(int level) {
    Commands.log(name + " trims " + level);
  }

  public static class Main extends Screen {}

  public static class Detail extends Screen {}

  public static class Other extends Screen {}

  /** Restarts the app from a second process. */
  public static class Phoenix extends Activity {
    @Override
    protected void onCreate(Bundle state) {
      super.onCreate(state);
      android.os.Process.killProcess(getIntent().getIntExtra("pid", 0));
      startActivity(
          new Intent(this, Main.class).addFlags(FLAG_ACTIVITY_NEW_TASK | FLAG_ACTIVITY_CLEAR_TASK));
      finish();
      Runtime.getRuntime().exit(0);
    }
  }
}
