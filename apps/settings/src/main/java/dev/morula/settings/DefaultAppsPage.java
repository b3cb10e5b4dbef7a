package dev.morula.settings;

import android.app.role.IRoleManager;
import android.app.role.RoleManager;
import android.content.pm.ApplicationInfo;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.provider.Settings;
import com.android.settings.R;
import java.util.List;

/** Which app holds each role. */
public final class DefaultAppsPage extends Page {
  @Override
  void fill() {
    if (Settings.ACTION_VOICE_INPUT_SETTINGS.equals(getIntent().getAction())) {
      addRole(RoleManager.ROLE_ASSISTANT, R.string.assistant_app);
      return;
    }
    addRole(RoleManager.ROLE_BROWSER, R.string.browser_app);
    addRole(RoleManager.ROLE_HOME, R.string.home_app);
    addRole(RoleManager.ROLE_DIALER, R.string.phone_app);
    addRole(RoleManager.ROLE_SMS, R.string.sms_app);
    addRole(RoleManager.ROLE_ASSISTANT, R.string.assistant_app);
    addRole(RoleManager.ROLE_CALL_SCREENING, R.string.screening_app);
    addRole(RoleManager.ROLE_CALL_REDIRECTION, R.string.redirection_app);
  }

  private void addRole(String role, int title) {
    RoleManager roles = getSystemService(RoleManager.class);
    List<String> holders = roles.getRoleHolders(role);
    List<ApplicationInfo> fitting = apps(app -> fits(role, app));
    group(title);
    if (fitting.stream().noneMatch(ApplicationInfo::isSystemApp)) {
      row(R.string.none)
          .choice(
              holders.isEmpty(),
              () ->
                  roles.clearRoleHoldersAsUser(
                      role, 0, getUser(), getMainExecutor(), done -> refill()));
    }
    for (ApplicationInfo app : fitting) {
      row(app)
          .choice(
              holders.contains(app.packageName),
              () ->
                  roles.addRoleHolderAsUser(
                      role, app.packageName, 0, getUser(), getMainExecutor(), done -> refill()));
    }
  }

  private boolean fits(String role, ApplicationInfo app) {
    try {
      return IRoleManager.Stub.asInterface(ServiceManager.getService(ROLE_SERVICE))
          .isApplicationVisibleForRoleAsUser(role, app.packageName, getUserId());
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
  }
}
