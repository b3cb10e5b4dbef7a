package dev.morula.permissions;

import android.app.Activity;
import android.content.Intent;
import android.content.IntentSender;
import android.content.pm.PackageInstaller;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Bundle;
import android.util.Log;
import android.widget.TextView;
import com.android.permissioncontroller.R;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Asks the user whether an app may install or uninstall a package. */
public final class ConfirmPackageActivity extends Activity {
  @Override
  protected void onCreate(@Nullable Bundle savedInstanceState) {
    super.onCreate(savedInstanceState);
    setFinishOnTouchOutside(false);
    PackageInstaller installer = getPackageManager().getPackageInstaller();
    Uri target = getIntent().getData();
    int id = getIntent().getIntExtra(PackageInstaller.EXTRA_SESSION_ID, 0);
    PackageInstaller.SessionInfo session = installer.getSessionInfo(id);
    if (target != null) {
      String name = target.getSchemeSpecificPart();
      ask(R.string.uninstall_question, name, accepted -> uninstall(name, accepted));
    } else if (session != null) {
      ask(
          R.string.install_question,
          String.valueOf(session.getInstallerPackageName()),
          accepted -> installer.setPermissionsResult(id, accepted));
    } else {
      finish();
    }
  }

  private void ask(int question, String packageName, Consumer<Boolean> answer) {
    setContentView(R.layout.question);
    TextView message = requireViewById(R.id.permission_message);
    try {
      message.setText(
          getString(
              question,
              getPackageManager()
                  .getApplicationInfo(packageName, 0)
                  .loadLabel(getPackageManager())));
    } catch (PackageManager.NameNotFoundException e) {
      Log.w("ConfirmPackage", "The package is gone", e);
      finish();
    }
    for (int button : new int[] {R.id.permission_allow_button, R.id.permission_deny_button}) {
      requireViewById(button)
          .setOnClickListener(
              view -> {
                answer.accept(button == R.id.permission_allow_button);
                finish();
              });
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
