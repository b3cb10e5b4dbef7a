package dev.morula.server.apps.service;

import android.app.Notification;
import android.content.pm.ServiceInfo;

/** Where foreground services' notifications go. */
public interface ForegroundNotifier {
  /** Returns false if the notification is malformed. */
  boolean post(ServiceInfo service, int pid, int id, Notification notification);

  void end(ServiceInfo service, int id, boolean remove);
}
