package dev.morula.permissions;

import android.app.Activity;
import android.app.AlertDialog;
import android.content.DialogInterface;
import android.content.Intent;
import android.content.IntentSender;
import android.content.pm.PackageInstaller;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Bundle;
import android.util.Log;
import com.android.permissioncontroller.R;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Asks the user whether an app may install or uninstall a package. */
public final class ConfirmPackageActivity extends Activity {
  private @Nullable AlertDialog alert;

  @Override
  protected void onCreate(@Nullable Bundle savedInstanceState) {
    super.onCreate(savedInstanceState);
    PackageInstaller installer = getPackageManager().getPackageInstaller();
    Uri target = getIntent().getData();
    int id = getIntent().getIntExtra(PackageInstaller.EXTRA_SESSION_ID, 0);
    PackageInstaller.SessionInfo session = installer.getSessionInfo(id);
    if (target != null) {
      String name = target.getSchemeSpecificPart();
      ask(
          R.string.uninstall_question,
          android.R.string.ok,
          name,
          accepted -> uninstall(name, accepted));
    } else if (session != null) {
      ask(
          R.string.install_question,
          R.string.install,
          String.valueOf(session.getInstallerPackageName()),
          accepted -> installer.setPermissionsResult(id, accepted));
    } else {
      finish();
    }
  }

  /** An alert, as Android's: scripts tap its {@code android:id/button1}. */
  private void ask(int question, int yes, String packageName, Consumer<Boolean> answer) {
    CharSequence label;
    try {
      label = getPackageManager().getApplicationInfo(packageName, 0).loadLabel(getPackageManager());
    } catch (PackageManager.NameNotFoundException e) {
      Log.w("ConfirmPackage", "The package is gone", e);
      finish();
      return;
    }
    DialogInterface.OnClickListener answered =
        (dialog, button) -> {
          answer.accept(button == DialogInterface.BUTTON_POSITIVE);
          finish();
        };
    alert =
        new AlertDialog.Builder(
                this,
                getResources().getConfiguration().isNightModeActive()
                    ? android.R.style.Theme_DeviceDefault_Dialog_Alert
                    : android.R.style.Theme_DeviceDefault_Light_Dialog_Alert)
            .setTitle(label)
            .setMessage(question)
            .setPositiveButton(yes, answered)
            .setNegativeButton(android.R.string.cancel, answered)
            .setOnCancelListener(
                dialog -> answered.onClick(dialog, DialogInterface.BUTTON_NEGATIVE))
            .show();
  }

  @Override
  protected void onDestroy() {
    if (alert != null) {
      alert.dismiss();
    }
    super.onDestroy();
  }

  // The framework takes no receiver for an answer that nobody wants, whatever its annotation says.
  @SuppressWarnings("NullAway")
  private void uninstall(String packageName, boolean accepted) {
    IntentSender receiver = getIntent().getParcelableExtra(Intent.EXTRA_INTENT, IntentSender.class);
    if (accepted) {
      getPackageManager().getPackageInstaller().uninstall(packageName, receiver);
      setResult(RESULT_OK);
    } else if (receiver != null) {
      try {
        receiver.sendIntent(
            this,
            0,
            new Intent()
                .putExtra(PackageInstaller.EXTRA_STATUS, PackageInstaller.STATUS_FAILURE_ABORTED),
            null,
            null);
      } catch (IntentSender.SendIntentException e) {
        Log.w("ConfirmPackage", "Nobody waits for the answer", e);
      }
    }
  }
}
