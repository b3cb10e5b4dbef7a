package test.probe;

import android.app.PendingIntent;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentSender;
import android.content.pm.PackageInstaller;
import android.content.pm.PackageManager;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;

/** Asks about packages, and installs them. */
final class PackageChecks {
  static Object sees(Context app, String packageName) throws PackageManager.NameNotFoundException {
    return app.getPackageManager().getPackageInfo(packageName, 0).packageName;
  }

  static Object create(Context app, String className) throws ReflectiveOperationException {
    return Class.forName(className).getConstructor().newInstance().getClass().getSimpleName();
  }

  static Object holds(Context app, String permission) {
    return app.checkSelfPermission(permission) == PackageManager.PERMISSION_GRANTED;
  }

  static Object install(Context app, String file) throws IOException {
    PackageInstaller installer = app.getPackageManager().getPackageInstaller();
    try (PackageInstaller.Session session =
        installer.openSession(
            installer.createSession(
                new PackageInstaller.SessionParams(
                    PackageInstaller.SessionParams.MODE_FULL_INSTALL)))) {
      try (OutputStream out = session.openWrite("app", 0, -1)) {
        Files.copy(new File(app.getFilesDir(), file).toPath(), out);
        session.fsync(out);
      }
      session.commit(statusReceiver(app));
    }
    return "ok";
  }

  static Object uninstall(Context app, String packageName) {
    app.getPackageManager().getPackageInstaller().uninstall(packageName, statusReceiver(app));
    return "ok";
  }

  private static IntentSender statusReceiver(Context app) {
    return PendingIntent.getBroadcast(
            app, 0, new Intent(app, Status.class), PendingIntent.FLAG_MUTABLE)
        .getIntentSender();
  }

  public static class Status extends BroadcastReceiver {
    @Override
    public void onReceive(Context context, Intent result) {
      int status = result.getIntExtra(PackageInstaller.EXTRA_STATUS, 99);
      Commands.log("Installer status " + status);
      if (status == PackageInstaller.STATUS_PENDING_USER_ACTION) {
        Screen.lastResumed.startActivity(
            result.getParcelableExtra(Intent.EXTRA_INTENT, Intent.class));
      }
    }
  }
}
