package dev.morula.permissions;

import static java.util.Objects.requireNonNull;

import android.app.AlertDialog;
import android.app.role.IRoleManager;
import android.app.role.RoleManager;
import android.content.DialogInterface;
import android.content.Intent;
import android.os.Bundle;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.provider.Telephony;
import android.telecom.TelecomManager;
import android.util.Log;
import android.widget.Button;
import com.android.permissioncontroller.R;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks whether the calling app shall hold a role, in place of its present holder. */
public final class RequestRoleActivity extends AlertActivity {
  private static final Map<String, Integer> QUESTIONS =
      Map.of(
          RoleManager.ROLE_BROWSER, R.string.role_browser,
          RoleManager.ROLE_CALL_REDIRECTION, R.string.role_redirection,
          RoleManager.ROLE_CALL_SCREENING, R.string.role_screening,
          RoleManager.ROLE_DIALER, R.string.role_dialer,
          RoleManager.ROLE_HOME, R.string.role_home,
          RoleManager.ROLE_SMS, R.string.role_sms);

  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    RoleManager roles = requireNonNull(getSystemService(RoleManager.class));
    String role =
        switch (String.valueOf(getIntent().getAction())) {
          case Telephony.Sms.Intents.ACTION_CHANGE_DEFAULT -> RoleManager.ROLE_SMS;
          case TelecomManager.ACTION_CHANGE_DEFAULT_DIALER -> RoleManager.ROLE_DIALER;
          default -> String.valueOf(getIntent().getStringExtra(Intent.EXTRA_ROLE_NAME));
        };
    String app =
        RoleManager.ACTION_REQUEST_ROLE.equals(getIntent().getAction())
            ? getCallingPackage()
            : getLaunchedFromPackage();
    Integer question = QUESTIONS.get(role);
    // The assistant has no question: it is chosen only in Settings.
    if (app == null || question == null || !qualifies(role, app)) {
      Log.w("RequestRoleActivity", app + " cannot request the role " + role);
      finish();
      return;
    }
    List<String> holders = roles.getRoleHolders(role);
    if (holders.contains(app)) {
      setResult(RESULT_OK);
      finish();
      return;
    }
    CharSequence[] choices = {
      holders.isEmpty() ? getText(R.string.none) : labelOf(holders.get(0)), labelOf(app)
    };
    AlertDialog alert =
        ask(
            titled(getString(question, labelOf(app)))
                .setSingleChoiceItems(
                    choices,
                    0,
                    (dialog, which) ->
                        ((AlertDialog) dialog)
                            .getButton(DialogInterface.BUTTON_POSITIVE)
                            .setEnabled(which == 1)),
            R.string.set_default,
            accepted -> {});
    Button yes = alert.getButton(DialogInterface.BUTTON_POSITIVE);
    yes.setEnabled(false);
    yes.setOnClickListener(
        view ->
            roles.addRoleHolderAsUser(
                role,
                app,
                0,
                getUser(),
                getMainExecutor(),
                given -> {
                  setResult(given ? RESULT_OK : RESULT_CANCELED);
                  finish();
                }));
  }

  private boolean qualifies(String role, String app) {
    try {
      return IRoleManager.Stub.asInterface(ServiceManager.getService(ROLE_SERVICE))
          .isApplicationVisibleForRoleAsUser(role, app, getUserId());
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
  }
}
