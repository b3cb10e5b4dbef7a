package dev.morula.permissions;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.app.AlertDialog;
import android.app.PendingIntent;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.DialogInterface;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.PackageInfo;
import android.content.pm.PackageInstaller;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Build;
import android.os.Bundle;
import android.os.UserHandle;
import android.util.Log;
import android.widget.Toast;
import com.android.internal.util.ArrayUtils;
import com.android.permissioncontroller.R;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Installs the APK at a content URI, if the user agrees. */
public final class InstallActivity extends AlertActivity {
  private static final String TAG = "PackageInstaller";

  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    Uri apk = getIntent().getData();
    String source = getLaunchedFromPackage();
    int uid = getLaunchedFromUid();
    if (apk == null || source == null) {
      finish();
    } else if (!UserHandle.isCore(uid) && !declaresInstalls(source)) {
      Log.e(
          TAG,
          "Requesting uid "
              + uid
              + " needs to declare permission "
              + Manifest.permission.REQUEST_INSTALL_PACKAGES);
      finish();
    } else if (!refusesSource(source, uid, () -> {})) {
      AlertDialog question =
          ask(
              titled(labelOf(source)).setMessage(R.string.install_this_question),
              R.string.install,
              accepted -> {});
      question
          .getButton(DialogInterface.BUTTON_POSITIVE)
          .setOnClickListener(
              view -> {
                view.setEnabled(false);
                question.setMessage(getText(R.string.installing));
                new Thread(() -> install(apk), "install").start();
              });
    }
  }

  private boolean declaresInstalls(String source) {
    try {
      PackageInfo info = getPackageManager().getPackageInfo(source, PackageManager.GET_PERMISSIONS);
      return ArrayUtils.contains(
              info.requestedPermissions, Manifest.permission.REQUEST_INSTALL_PACKAGES)
          || requireNonNull(info.applicationInfo).targetSdkVersion < Build.VERSION_CODES.O;
    } catch (PackageManager.NameNotFoundException gone) {
      return false;
    }
  }

  private void install(Uri apk) {
    PackageInstaller installer = getPackageManager().getPackageInstaller();
    try (InputStream in = requireNonNull(getContentResolver().openInputStream(apk));
        PackageInstaller.Session session =
            installer.openSession(
                installer.createSession(
                    new PackageInstaller.SessionParams(
                        PackageInstaller.SessionParams.MODE_FULL_INSTALL)))) {
      try (OutputStream out = session.openWrite("base.apk", 0, -1)) {
        in.transferTo(out);
      }
      String done = getPackageName() + ".INSTALLED." + UUID.randomUUID();
      getApplicationContext()
          .registerReceiver(
              new BroadcastReceiver() {
                @Override
                public void onReceive(Context context, Intent status) {
                  context.unregisterReceiver(this);
                  end(
                      status.getIntExtra(
                              PackageInstaller.EXTRA_STATUS, PackageInstaller.STATUS_FAILURE)
                          == PackageInstaller.STATUS_SUCCESS,
                      status.getStringExtra(PackageInstaller.EXTRA_STATUS_MESSAGE));
                }
              },
              new IntentFilter(done),
              RECEIVER_NOT_EXPORTED);
      session.commit(
          requireNonNull(
                  PendingIntent.getBroadcast(
                      this,
                      0,
                      new Intent(done).setPackage(getPackageName()),
                      PendingIntent.FLAG_MUTABLE))
              .getIntentSender());
    } catch (IOException | SecurityException e) {
      runOnUiThread(() -> end(false, e.getMessage()));
    }
  }

  private void end(boolean installed, @Nullable String cause) {
    Toast.makeText(
            this,
            installed ? getString(R.string.installed) : getString(R.string.not_installed, cause),
            Toast.LENGTH_LONG)
        .show();
    setResult(installed ? RESULT_OK : RESULT_FIRST_USER);
    finish();
  }
}
