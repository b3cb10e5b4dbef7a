package dev.morula.settings;

import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.net.Uri;
import java.util.ArrayList;
import java.util.List;

/** The apps that the user has installed or can open. */
public final class AppsPage extends Page {
  @Override
  void fill() {
    PackageManager packages = getPackageManager();
    List<ApplicationInfo> apps = new ArrayList<>(packages.getInstalledApplications(0));
    apps.removeIf(
        app -> app.isSystemApp() && packages.getLaunchIntentForPackage(app.packageName) == null);
    apps.sort(new ApplicationInfo.DisplayNameComparator(packages));
    group(0);
    for (ApplicationInfo app : apps) {
      row(app.loadLabel(packages))
          .icon(app.loadIcon(packages))
          .summary(app.packageName)
          .opens(
              new Intent(this, AppInfoPage.class)
                  .setData(Uri.fromParts("package", app.packageName, null)));
    }
  }
}
