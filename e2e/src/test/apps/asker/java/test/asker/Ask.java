package test.asker;

import android.app.Activity;
import android.app.KeyguardManager;
import android.app.role.RoleManager;
import android.content.Intent;
import android.os.Bundle;
import android.view.Gravity;
import android.widget.TextView;
import java.util.Arrays;

/** Asks the user for the permissions or the role that its intent names, and shows the answer. */
public class Ask extends Activity {
  @Override
  protected void onCreate(Bundle saved) {
    super.onCreate(saved);
    String permissions = getIntent().getStringExtra("permissions");
    String role = getIntent().getStringExtra("role");
    if (saved == null && permissions != null) {
      requestPermissions(permissions.replaceAll("\\w+", "android.permission.$0").split(","), 1);
    } else if (saved == null && getIntent().hasExtra("confirm")) {
      startActivityForResult(
          getSystemService(KeyguardManager.class).createConfirmDeviceCredentialIntent("Pay", null),
          1);
    } else if (saved == null && role != null) {
      startActivityForResult(getSystemService(RoleManager.class).createRequestRoleIntent(role), 1);
    }
  }

  @Override
  public void onRequestPermissionsResult(int request, String[] permissions, int[] results) {
    show(Arrays.toString(results));
  }

  @Override
  protected void onActivityResult(int request, int result, Intent data) {
    show("result " + result);
  }

  private void show(String answer) {
    TextView text = new TextView(this);
    text.setGravity(Gravity.CENTER);
    text.setText(answer);
    setContentView(text);
  }
}
