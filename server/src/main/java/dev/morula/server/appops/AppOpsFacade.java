package dev.morula.server.appops;

import android.Manifest;
import android.app.AppOpsManager;
import android.app.SyncNotedAppOp;
import android.content.AttributionSourceState;
import com.android.internal.app.IAppOpsService;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.pm.PackageRegistry;
import org.jspecify.annotations.Nullable;

/** The {@code appops} service. */
@Facade
@Ignores(
    reason = "No history of use is kept",
    methods = {
      "finishOperation",
      "finishOperationForDevice",
      "noteOperationsInBatch",
      "shouldCollectNotes",
      "collectNoteOpCallsForValidation"
    })
final class AppOpsFacade extends IAppOpsService.Default {
  private final AppOps ops;
  private final PackageRegistry registry;

  AppOpsFacade(AppOps ops, PackageRegistry registry) {
    this.ops = ops;
    this.registry = registry;
  }

  @Override
  public int checkPackage(int uid, String packageName) {
    boolean owns =
        uid == android.os.Process.ROOT_UID
            || registry.snapshot().namesForUid(uid).contains(packageName);
    return owns ? AppOpsManager.MODE_ALLOWED : AppOpsManager.MODE_ERRORED;
  }

  @Override
  public int checkOperation(int op, int uid, String packageName) {
    return ops.mode(op, uid, packageName);
  }

  @Override
  public int checkOperationForDevice(
      int op, int uid, String packageName, @Nullable String tag, int deviceId) {
    return ops.mode(op, uid, packageName);
  }

  @Override
  public int checkOperationRaw(int op, int uid, String packageName, @Nullable String tag) {
    return ops.mode(op, uid, packageName);
  }

  @Override
  public int checkOperationRawForDevice(
      int op, int uid, String packageName, @Nullable String tag, int deviceId) {
    return ops.mode(op, uid, packageName);
  }

  @Override
  public SyncNotedAppOp noteOperation(
      int op,
      int uid,
      String packageName,
      @Nullable String tag,
      boolean collectAsync,
      @Nullable String message,
      boolean collectMessage) {
    return new SyncNotedAppOp(ops.mode(op, uid, packageName), op, tag, packageName);
  }

  @Override
  public SyncNotedAppOp noteProxyOperationWithState(
      int op,
      AttributionSourceState proxy,
      boolean collectAsync,
      @Nullable String message,
      boolean collectMessage,
      boolean skipProxy) {
    AttributionSourceState proxied =
        proxy.next == null || proxy.next.length == 0 ? proxy : proxy.next[0];
    int proxyMode =
        skipProxy ? AppOpsManager.MODE_ALLOWED : ops.mode(op, proxy.uid, proxy.packageName);
    int mode =
        proxyMode == AppOpsManager.MODE_ALLOWED
            ? ops.mode(op, proxied.uid, proxied.packageName)
            : proxyMode;
    return new SyncNotedAppOp(mode, op, proxied.attributionTag, proxied.packageName);
  }

  @Override
  public int permissionToOpCode(String permission) {
    return AppOpsManager.permissionToOpCode(permission);
  }

  @Override
  public void setMode(int op, int uid, String packageName, int mode) {
    registry
        .snapshot()
        .permissions()
        .enforce(Manifest.permission.MANAGE_APP_OPS_MODES, Caller.current(), "setMode");
    ops.setMode(op, packageName, mode);
  }
}
