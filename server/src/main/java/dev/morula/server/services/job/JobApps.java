package dev.morula.server.services.job;

import static java.util.Objects.requireNonNull;

import android.app.Notification;
import android.content.pm.ApplicationInfo;
import android.content.pm.ServiceInfo;
import android.os.Build;
import android.os.UserHandle;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.services.notification.Notifications;
import org.jspecify.annotations.Nullable;

/** What a running job has to do with its app's process and notifications. On the loop. */
record JobApps(PackageRegistry registry, ProcessList processes, Notifications notifications) {
  /** From target 34, a job that does not answer is an ANR. */
  void notResponding(Job job, String reason) {
    ServiceInfo service = serviceOf(job);
    ProcessRecord process = service == null ? null : processes.hostOf(service);
    if (process != null
        && process.info().targetSdkVersion >= Build.VERSION_CODES.UPSIDE_DOWN_CAKE) {
      processes.notResponding(process, reason);
    }
  }

  void post(Job job, int pid, int id, Notification notification) {
    ApplicationInfo app = requireNonNull(serviceOf(job)).applicationInfo;
    if (!notifications.isWellFormed(app, notification)) {
      throw new IllegalArgumentException(
          notification.getSmallIcon() == null
              ? "small icon required"
              : "invalid notification channel");
    }
    notification.flags |= job.info.isUserInitiated() ? Notification.FLAG_USER_INITIATED_JOB : 0;
    notifications.post(app, pid, null, id, notification);
  }

  void end(Job job, int id, boolean remove) {
    notifications.endForeground(job.packageName(), id, remove);
  }

  private @Nullable ServiceInfo serviceOf(Job job) {
    return (ServiceInfo)
        registry
            .snapshot(UserHandle.getUserId(job.key.uid()))
            .componentInfo(ComponentKind.SERVICE, job.info.getService(), 0);
  }
}
