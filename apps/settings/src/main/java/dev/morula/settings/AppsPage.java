package dev.morula.settings;

import android.content.pm.ApplicationInfo;
import com.android.settings.R;

/** The apps that the user has installed or can open. */
public final class AppsPage extends Page {
  @Override
  void fill() {
    boolean notifications = String.valueOf(getIntent().getAction()).contains("NOTIFICATION");
    heading(notifications ? R.string.notifications : R.string.apps);
    group(0);
    for (ApplicationInfo app :
        apps(
            app ->
                !app.isSystemApp()
                    || getPackageManager().getLaunchIntentForPackage(app.packageName) != null)) {
      row(app)
          .summary(app.packageName)
          .opens(about(app, notifications ? AppNotificationsPage.class : AppInfoPage.class));
    }
  }
}
