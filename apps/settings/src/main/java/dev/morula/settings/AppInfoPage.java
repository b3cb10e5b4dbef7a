package dev.morula.settings;

import android.app.ActivityManager;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.net.Uri;
import com.android.settings.R;

/** One app: stopping it, clearing its data, and the way to all that it may do. */
public final class AppInfoPage extends Page {
  @Override
  void fill() {
    header(namedPackage())
        .ifPresent(
            app -> {
              addActions(app);
              group(0);
              row(R.string.notifications).opens(about(app, AppNotificationsPage.class));
              row(R.string.permissions)
                  .opens(
                      new Intent(Intent.ACTION_MANAGE_APP_PERMISSIONS)
                          .putExtra(Intent.EXTRA_PACKAGE_NAME, app.packageName));
              row(R.string.language).opens(about(app, AppLanguagePage.class));
              group(R.string.advanced);
              for (SpecialAccess access : SpecialAccess.values()) {
                if (access.concerns(this, app)) {
                  row(access.title)
                      .summary(
                          getText(
                              access.isHeld(this, app) ? R.string.allowed : R.string.not_allowed))
                      .opens(about(app, SpecialAccessPage.class).setAction(access.action));
                }
              }
              orElse(R.string.nothing);
            });
  }

  private void addActions(ApplicationInfo app) {
    ActivityManager processes = getSystemService(ActivityManager.class);
    Intent launch = getPackageManager().getLaunchIntentForPackage(app.packageName);
    if (launch != null) {
      row(R.string.open).opens(launch);
    }
    addConfirmed(
        R.string.force_stop,
        R.string.force_stop_question,
        () -> processes.forceStopPackage(app.packageName));
    addConfirmed(
        R.string.clear_storage,
        R.string.clear_storage_question,
        () -> processes.clearApplicationUserData(app.packageName, null));
    if (!app.isSystemApp()) {
      row(R.string.uninstall)
          .opens(new Intent(Intent.ACTION_DELETE, Uri.fromParts("package", app.packageName, null)));
    }
  }

  private void addConfirmed(int title, int question, Runnable action) {
    row(title)
        .onClick(
            () ->
                confirm(
                    getText(title),
                    question,
                    android.R.string.ok,
                    android.R.string.cancel,
                    action));
  }
}
