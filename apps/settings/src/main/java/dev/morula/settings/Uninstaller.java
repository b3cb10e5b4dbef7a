package dev.morula.settings;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.AlertDialog;
import android.app.PendingIntent;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import com.android.settings.R;
import org.jspecify.annotations.Nullable;

/** Asks before an app is removed. */
public final class Uninstaller extends Activity {
  private @Nullable AlertDialog dialog;

  @Override
  protected void onStart() {
    super.onStart();
    var question = new AlertDialog.Builder(this).setOnCancelListener(cancelled -> finish());
    try {
      ApplicationInfo app =
          getPackageManager().getApplicationInfo(getIntent().getData().getSchemeSpecificPart(), 0);
      question
          .setTitle(app.loadLabel(getPackageManager()))
          .setMessage(R.string.uninstall_question)
          .setPositiveButton(android.R.string.ok, (shown, which) -> uninstall(app.packageName));
    } catch (PackageManager.NameNotFoundException e) {
      question.setMessage(R.string.not_found);
    }
    dialog = question.setNegativeButton(android.R.string.cancel, (shown, which) -> finish()).show();
  }

  @Override
  protected void onStop() {
    requireNonNull(dialog).dismiss();
    super.onStop();
  }

  private void uninstall(String packageName) {
    // Somebody must take the installer's answer; the launcher hears of the removal anyway.
    PendingIntent answer =
        PendingIntent.getBroadcast(
            this, 0, new Intent().setPackage(getPackageName()), PendingIntent.FLAG_IMMUTABLE);
    getPackageManager().getPackageInstaller().uninstall(packageName, answer.getIntentSender());
    setResult(RESULT_OK);
    finish();
  }
}
