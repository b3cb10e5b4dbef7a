package dev.morula.server.am;

import android.app.ApplicationExitInfo;
import android.app.ApplicationThreadConstants;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.net.Uri;
import android.os.UserHandle;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.pm.PackageChange;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.process.ProcessList;
import java.util.List;

/** Ends a package's processes when it changes under them, and tells everybody else. On the loop. */
record PackageEvents(ProcessList processes, Broadcasts broadcasts, PackageRegistry registry) {
  void forceStop(String packageName, String reason) {
    ApplicationInfo app = registry.snapshot().applicationInfo(packageName, 0);
    if (app == null || app.uid == android.os.Process.SYSTEM_UID) {
      return;
    }
    registry.setStopped(packageName, true);
    processes.forceStop(packageName, ApplicationExitInfo.REASON_USER_REQUESTED, reason);
    send(
        about(Intent.ACTION_PACKAGE_RESTARTED, packageName, app.uid)
            .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY));
  }

  void changed(PackageChange change) {
    String name = change.packageName();
    int uid = change.uid();
    switch (change) {
      case PackageChange.Added _ -> send(about(Intent.ACTION_PACKAGE_ADDED, name, uid));
      case PackageChange.Replaced _ -> {
        processes.forceStop(name, ApplicationExitInfo.REASON_PACKAGE_UPDATED, "installPackageLI");
        dropCaches(ApplicationThreadConstants.PACKAGE_REPLACED, name);
        for (String action :
            List.of(
                Intent.ACTION_PACKAGE_REMOVED,
                Intent.ACTION_PACKAGE_ADDED,
                Intent.ACTION_PACKAGE_REPLACED)) {
          send(about(action, name, uid).putExtra(Intent.EXTRA_REPLACING, true));
        }
        send(new Intent(Intent.ACTION_MY_PACKAGE_REPLACED).setPackage(name));
      }
      case PackageChange.Removed _ -> {
        processes.forceStop(name, ApplicationExitInfo.REASON_USER_REQUESTED, "deletePackageX");
        processes.exits().forget(name);
        dropCaches(ApplicationThreadConstants.PACKAGE_REMOVED, name);
        send(
            about(Intent.ACTION_PACKAGE_REMOVED, name, uid)
                .putExtra(Intent.EXTRA_DATA_REMOVED, true));
        send(about(Intent.ACTION_PACKAGE_FULLY_REMOVED, name, uid));
      }
      case PackageChange.RemovedKeepingData _ -> forceStop(name, "deletePackageX");
      case PackageChange.ClearingData _ -> forceStop(name, "clear data");
      case PackageChange.DataCleared _ -> {
        processes.exits().forget(name);
        send(about(Intent.ACTION_PACKAGE_DATA_CLEARED, name, uid));
      }
      case PackageChange.PermissionRevoked _ ->
          processes.all().stream()
              .filter(process -> process.uid() == uid)
              .forEach(
                  process ->
                      processes.kill(
                          process,
                          ApplicationExitInfo.REASON_PERMISSION_CHANGE,
                          "permissions revoked"));
      case PackageChange.EnabledChanged(_, _, String component, boolean killApp) -> {
        if (killApp && uid != android.os.Process.SYSTEM_UID) {
          processes.forceStop(
              name, ApplicationExitInfo.REASON_PACKAGE_STATE_CHANGE, "change " + component);
        }
        send(
            about(Intent.ACTION_PACKAGE_CHANGED, name, uid)
                .putExtra(Intent.EXTRA_CHANGED_COMPONENT_NAME_LIST, new String[] {component})
                .putExtra(Intent.EXTRA_DONT_KILL_APP, !killApp));
      }
    }
  }

  /** Other processes, such as the launcher, may have the package's resources and icons. */
  private void dropCaches(int command, String packageName) {
    processes
        .all()
        .forEach(
            process ->
                processes.send(
                    process,
                    thread ->
                        thread.dispatchPackageBroadcast(command, new String[] {packageName})));
  }

  private static Intent about(String action, String packageName, int uid) {
    return new Intent(action, Uri.fromParts("package", packageName, null))
        .putExtra(Intent.EXTRA_UID, uid)
        .putExtra(Intent.EXTRA_USER_HANDLE, UserHandle.USER_SYSTEM);
  }

  private void send(Intent intent) {
    if (intent.getData() != null) {
      registry.tellMonitors(intent, 0, _ -> true);
    }
    broadcasts.send(Broadcast.fromSystem(intent));
  }
}
