package dev.morula.server.services.notification;

import android.app.Notification;
import android.content.pm.ServiceInfo;
import android.graphics.drawable.Icon;
import dev.morula.server.apps.service.ForegroundNotifier;
import dev.morula.server.packages.state.Packages;

/** Posts foreground services' notifications. */
record ServiceNotifications(Notifications notifications) implements ForegroundNotifier {
  @Override
  public boolean post(ServiceInfo service, int pid, int id, Notification notification) {
    // Android stands in with a notification of its own for one that has no icon.
    if (notification.getSmallIcon() == null) {
      notification.setSmallIcon(
          Icon.createWithResource(Packages.PLATFORM, android.R.drawable.sym_def_app_icon));
    }

    notifications.post(service.applicationInfo, pid, null, id, notification);
    return notifications.isWellFormed(service.applicationInfo, notification);
  }

  @Override
  public void end(ServiceInfo service, int id, boolean remove) {
    notifications.endForeground(service.packageName, id, remove);
  }
}
