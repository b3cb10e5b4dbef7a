package dev.morula.server.apps.am;

import static java.util.Objects.requireNonNull;

import android.app.ApplicationExitInfo;
import android.app.ApplicationThreadConstants;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.net.Uri;
import android.os.UserHandle;
import dev.morula.server.apps.broadcast.Audience;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.packages.state.PackageChange;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.List;
import java.util.function.IntPredicate;

/** Ends a package's processes when it changes under them, and tells everybody else. On the loop. */
record PackageEvents(ProcessList processes, Broadcasts broadcasts, PackageRegistry registry) {
  /** {@code userId} may be {@code USER_ALL}. */
  void forceStop(String packageName, int userId, String reason) {
    for (int user : registry.users().matching(userId)) {
      ApplicationInfo app = registry.snapshot(user).applicationInfo(packageName, 0);
      if (app != null && !UserHandle.isCore(app.uid)) {
        registry.setStopped(packageName, user, true);
        processes.forceStop(
            new StoppedPackage(packageName, user),
            ApplicationExitInfo.REASON_USER_REQUESTED,
            reason);
        send(
            about(Intent.ACTION_PACKAGE_RESTARTED, packageName, app.uid)
                .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY));
      }
    }
  }

  void changed(PackageChange change) {
    String name = change.packageName();
    int uid = change.uid();
    int user = UserHandle.getUserId(uid);
    var stopped = new StoppedPackage(name, user);
    switch (change) {
      case PackageChange.Added _ -> send(about(Intent.ACTION_PACKAGE_ADDED, name, uid));
      case PackageChange.Replaced(_, _, boolean killApp) -> {
        if (killApp) {
          processes.forceStop(
              stopped, ApplicationExitInfo.REASON_PACKAGE_UPDATED, "installPackageLI");
        }
        dropCaches(ApplicationThreadConstants.PACKAGE_REPLACED, name);
        for (String action :
            List.of(
                Intent.ACTION_PACKAGE_REMOVED,
                Intent.ACTION_PACKAGE_ADDED,
                Intent.ACTION_PACKAGE_REPLACED)) {
          send(about(action, name, uid).putExtra(Intent.EXTRA_REPLACING, true));
        }
        broadcasts.send(
            Broadcast.fromSystem(new Intent(Intent.ACTION_MY_PACKAGE_REPLACED).setPackage(name))
                .toUser(user));
      }
      case PackageChange.Removed _, PackageChange.RemovedKeepingData _ -> {
        processes.forceStop(stopped, ApplicationExitInfo.REASON_USER_REQUESTED, "deletePackageX");
        processes.makeIdle(uid);
        dropCaches(ApplicationThreadConstants.PACKAGE_REMOVED, name);
        send(
            about(Intent.ACTION_PACKAGE_REMOVED, name, uid)
                .putExtra(Intent.EXTRA_DATA_REMOVED, change.erasesData()));
        if (change.erasesData()) {
          processes.exits().forget(name, user);
          processes.starts().forget(name);
          send(about(Intent.ACTION_PACKAGE_FULLY_REMOVED, name, uid));
        }
      }
      case PackageChange.ClearingData _ -> forceStop(name, user, "clear data");
      case PackageChange.DataCleared _ -> {
        processes.exits().forget(name, user);
        processes.starts().forget(name);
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
        if (killApp && !UserHandle.isCore(uid)) {
          processes.forceStop(
              stopped, ApplicationExitInfo.REASON_PACKAGE_STATE_CHANGE, "change " + component);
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
        .putExtra(Intent.EXTRA_USER_HANDLE, UserHandle.getUserId(uid));
  }

  /** Only apps that may know of the package hear about it. */
  private void send(Intent intent) {
    String packageName = requireNonNull(intent.getData()).getSchemeSpecificPart();
    int user = intent.getIntExtra(Intent.EXTRA_USER_HANDLE, UserHandle.USER_SYSTEM);
    IntPredicate mayKnow = uid -> registry.visibleTo(uid).covers(packageName);
    registry.tellMonitors(intent, user, mayKnow);
    broadcasts.send(Broadcast.fromSystem(intent).to(new Audience(user, List.of(), mayKnow, null)));
  }
}
