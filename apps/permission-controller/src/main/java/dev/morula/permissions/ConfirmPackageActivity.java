package dev.morula.permissions;

import android.content.Intent;
import android.content.IntentSender;
import android.content.pm.PackageInstaller;
import android.net.Uri;
import android.os.Bundle;
import android.util.Log;
import com.android.permissioncontroller.R;
import org.jspecify.annotations.Nullable;

/** Asks the user whether an app may install or uninstall a package. */
public final class ConfirmPackageActivity extends AlertActivity {

  @Override
  protected void onCreate(@Nullable Bundle savedInstanceState) {
    super.onCreate(savedInstanceState);
    PackageInstaller installer = getPackageManager().getPackageInstaller();
    Uri target = getIntent().getData();
    int id = getIntent().getIntExtra(PackageInstaller.EXTRA_SESSION_ID, 0);
    PackageInstaller.SessionInfo session = installer.getSessionInfo(id);
    if (target != null) {
      String name = target.getSchemeSpecificPart();
      if (getPackageManager().isPackageAvailable(name)) {
        ask(
            titled(labelOf(name)).setMessage(R.string.uninstall_question),
            android.R.string.ok,
            accepted -> uninstall(name, accepted));
      } else {
        setResult(RESULT_FIRST_USER);
        ask(titled(getText(R.string.not_found)), android.R.string.ok, accepted -> {});
      }
    } else if (session != null) {
      String source = String.valueOf(session.getInstallerPackageName());
      if (!refusesSource(
          source, session.getInstallerUid(), () -> installer.setPermissionsResult(id, false))) {
        ask(
            titled(labelOf(source)).setMessage(R.string.install_question),
            R.string.install,
            accepted -> installer.setPermissionsResult(id, accepted));
      }
    } else {
      finish();
    }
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
