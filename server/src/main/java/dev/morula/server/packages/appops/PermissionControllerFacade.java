package dev.morula.server.packages.appops;

import android.app.AppOpsManager;
import android.content.pm.ApplicationInfo;
import android.os.Binder;
import android.os.IPermissionController;
import android.os.UserHandle;
import dev.morula.runtime.link.Facade;
import dev.morula.server.packages.state.PackageRegistry;

/** The {@code permission} service, through which Android's native daemons ask about permissions. */
@Facade
final class PermissionControllerFacade extends IPermissionController.Default {
  private final AppOps ops;
  private final PackageRegistry registry;

  PermissionControllerFacade(AppOps ops, PackageRegistry registry) {
    this.ops = ops;
    this.registry = registry;
  }

  @Override
  public boolean checkPermission(String permission, int pid, int uid) {
    return registry.snapshot().permissions().isGranted(permission, uid);
  }

  @Override
  public int noteOp(String op, int uid, String packageName) {
    return ops.note(AppOpsManager.strOpToOp(op), uid, packageName);
  }

  @Override
  public String[] getPackagesForUid(int uid) {
    return registry.snapshot().namesForUid(uid).stream()
        .filter(registry.visibleTo(Binder.getCallingUid())::covers)
        .toArray(String[]::new);
  }

  @Override
  public boolean isRuntimePermission(String permission) {
    return registry.snapshot().permissions().isRuntime(permission);
  }

  @Override
  public int getPackageUid(String packageName, int flags) {
    ApplicationInfo app =
        registry.snapshot(UserHandle.getCallingUserId()).applicationInfo(packageName, flags);
    return app != null && registry.visibleTo(Binder.getCallingUid()).covers(packageName)
        ? app.uid
        : android.os.Process.INVALID_UID;
  }
}
