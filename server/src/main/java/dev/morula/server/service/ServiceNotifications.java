package dev.morula.server.service;

import android.app.Notification;
import android.content.pm.ServiceInfo;
import android.graphics.drawable.Icon;
import dev.morula.server.core.LocalServices;
import dev.morula.server.notification.Notifications;
import dev.morula.server.pm.Packages;

/**
 * Posts foreground services' notifications. The notification service starts later than services.
 */
record ServiceNotifications(LocalServices services) implements ForegroundServices.Notifier {
  @Override
  public boolean post(ServiceInfo service, int pid, int id, Notification notification) {
    // Android stands in with a notification of its own for one that has no icon.
    if (notification.getSmallIcon() == null) {
      notification.setSmallIcon(
          Icon.createWithResource(Packages.PLATFORM, android.R.drawable.sym_def_app_icon));
    }
    Notifications notifications = services.get(Notifications.class);
    notifications.post(service.applicationInfo, pid, null, id, notification);
    return notifications.isWellFormed(service.applicationInfo, notification);
  }

  @Override
  public void end(ServiceInfo service, int id, boolean remove) {
    services.get(Notifications.class).endForeground(service.packageName, id, remove);
  }
}
