package dev.morula.permissions;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.AlertDialog;
import android.app.AppOpsManager;
import android.content.DialogInterface;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.UserHandle;
import android.provider.Settings;
import com.android.permissioncontroller.R;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An activity that is only an alert, as Android's are: scripts tap {@code android:id/button1}. */
abstract class AlertActivity extends Activity {
  private @Nullable AlertDialog alert;

  /** Shows an alert with a yes and "Cancel", and ends the activity once it is answered. */
  final AlertDialog ask(AlertDialog.Builder question, int yes, Consumer<Boolean> answer) {
    DialogInterface.OnClickListener answered =
        (dialog, button) -> {
          answer.accept(button == DialogInterface.BUTTON_POSITIVE);
          finish();
        };
    alert =
        question
            .setPositiveButton(yes, answered)
            .setNegativeButton(android.R.string.cancel, answered)
            .setOnCancelListener(
                dialog -> answered.onClick(dialog, DialogInterface.BUTTON_NEGATIVE))
            .show();
    return alert;
  }

  final AlertDialog.Builder titled(CharSequence title) {
    return new AlertDialog.Builder(this, R.style.Alert).setTitle(title);
  }

  final CharSequence labelOf(String packageName) {
    try {
      return getPackageManager().getApplicationInfo(packageName, 0).loadLabel(getPackageManager());
    } catch (PackageManager.NameNotFoundException gone) {
      return packageName;
    }
  }

  /** If the user has not let this app install others, says so and offers the setting. */
  final boolean refusesSource(String installer, int uid, Runnable onRefusal) {
    if (requireNonNull(getSystemService(AppOpsManager.class))
                .checkOpNoThrow(AppOpsManager.OP_REQUEST_INSTALL_PACKAGES, uid, installer)
            == AppOpsManager.MODE_ALLOWED
        || UserHandle.isCore(uid)) {
      return false;
    }
    AlertDialog refusal =
        ask(
            titled(labelOf(installer)).setMessage(R.string.unknown_source),
            R.string.settings,
            accepted -> onRefusal.run());
    refusal
        .getButton(DialogInterface.BUTTON_POSITIVE)
        .setOnClickListener(
            view ->
                startActivityForResult(
                    new Intent(
                        Settings.ACTION_MANAGE_UNKNOWN_APP_SOURCES,
                        Uri.fromParts("package", installer, null)),
                    0));
    return true;
  }

  /** The user is back from Settings, so the question may be another. */
  @Override
  protected void onActivityResult(int request, int result, @Nullable Intent data) {
    recreate();
  }

  @Override
  protected void onDestroy() {
    if (alert != null) {
      alert.dismiss();
    }
    super.onDestroy();
  }
}
