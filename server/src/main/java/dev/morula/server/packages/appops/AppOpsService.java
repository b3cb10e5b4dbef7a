package dev.morula.server.packages.appops;

import android.app.AppOpsManager;
import android.content.Context;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.permission.RuntimePermissions;
import dev.morula.server.packages.state.PackageRegistry;

/** Publishes app ops. Every content provider needs them, so it starts before the system's. */
public final class AppOpsService extends SystemService {
  private final PackageRegistry registry;
  private final AppOps ops;

  public AppOpsService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
    ops = new AppOps(registry, new StateFile(system.folder(), "appops"));
  }

  @Override
  public void onStart() {
    registry.addListener(
        change -> {
          if (change.erasesData()) {
            ops.reset(change.uid(), change.packageName());
          }
        });
    registry.addGrantListener(
        (packageName, uid, permission) -> {
          int op = AppOpsManager.permissionToOpCode(permission);
          if (op != AppOpsManager.OP_NONE) {
            ops.watchers.changed(op, uid, packageName);
          }
        });
    publishLocalService(AppOps.class, ops);
    publishBinderService(Context.APP_OPS_SERVICE, new AppOpsFacade(ops, registry));
    publishBinderService(
        Context.PERMISSION_CHECKER_SERVICE, new PermissionCheckerFacade(ops, registry));
    publishBinderService(Context.PERMISSION_SERVICE, new PermissionControllerFacade(ops, registry));
    var shell = new AppOpsShellCommand(ops, registry);
    publishShellCommand("appops", shell);
    publishDump("appops", shell);
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_SYSTEM_SERVICES_READY) {
      RuntimePermissions permissions = getLocalService(RuntimePermissions.class);
      ProcessList processes = getLocalService(ProcessList.class);
      // No session outlasts a boot.
      registry.users().all().forEach(user -> permissions.revokeOneTime(user, _ -> true));
      var oneTime = new OneTimePermissions(system.loop(), processes, permissions);
      system.loop().run(() -> processes.addListener(oneTime));
      permissions.onOneTimeSession(session -> system.loop().post(() -> oneTime.start(session)));
    }
  }
}
