package dev.morula.settings;

import android.app.AppGlobals;
import android.content.ComponentName;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.os.RemoteException;
import java.util.ArrayList;
import java.util.List;

/** Which launcher the Home key leads to. */
public final class HomePage extends Page {
  @Override
  void fill() {
    PackageManager packages = getPackageManager();
    List<ResolveInfo> homes = new ArrayList<>();
    ComponentName current = packages.getHomeActivities(homes);
    group(0);
    for (ResolveInfo home : homes) {
      ComponentName name = home.activityInfo.getComponentName();
      if (home.priority >= 0) {
        row(home.loadLabel(packages))
            .icon(home.loadIcon(packages))
            .choice(name.equals(current), () -> choose(name));
      }
    }
  }

  private void choose(ComponentName home) {
    try {
      AppGlobals.getPackageManager().setHomeActivity(home, getUserId());
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
  }
}
