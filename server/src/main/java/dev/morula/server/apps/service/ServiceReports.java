package dev.morula.server.apps.service;

import android.app.ActivityManager;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;

/** Describes the running services, for apps and for {@code dumpsys}. */
final class ServiceReports {
  private ServiceReports() {}

  static ActivityManager.RunningServiceInfo describe(ServiceRecord service) {
    var info = new ActivityManager.RunningServiceInfo();
    info.service = service.name();
    info.pid = service.process == null ? 0 : service.process.pid();
    info.uid = service.info.applicationInfo.uid;
    info.process = service.info.processName;
    info.started = service.started;
    info.foreground = service.foregroundId != 0;
    info.clientCount = service.connections().size();
    info.crashCount = service.crashes;
    info.activeSince = service.createTime.toMillis();
    return info;
  }

  static void dump(PrintWriter out, Collection<ServiceRecord> all, String filter) {
    out.println("ACTIVITY MANAGER SERVICES (dumpsys activity services)");
    List<ServiceRecord> shown =
        all.stream()
            .filter(
                service ->
                    service.name().flattenToString().contains(filter)
                        || service.name().flattenToShortString().contains(filter))
            .toList();
    out.println(shown.isEmpty() ? "  (nothing)" : "  Active services:");
    for (ServiceRecord service : shown) {
      out.println("  * " + service);
      out.println(
          "    packageName="
              + service.info.packageName
              + " processName="
              + service.info.processName);
      out.println("    app=" + service.process);
      if (service.foregroundId != 0) {
        out.printf(
            "    isForeground=true foregroundId=%d types=0x%08X%n",
            service.foregroundId, service.foregroundType);
      }
      out.println(
          "    startRequested="
              + service.started
              + " lastStartId="
              + service.lastStartId
              + " crashCount="
              + service.crashes
              + " restarting="
              + service.restart.isSet());
      service
          .connections()
          .forEach(
              connection ->
                  out.println(
                      "    * Client " + connection.client() + " " + connection.binding().intent));
    }
  }
}
