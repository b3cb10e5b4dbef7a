package dev.morula.server.packages.appops;

import android.Manifest;
import android.app.AppOpsManager;
import android.app.SyncNotedAppOp;
import android.content.AttributionSourceState;
import android.os.Binder;
import android.os.IBinder;
import com.android.internal.app.IAppOpsActiveCallback;
import com.android.internal.app.IAppOpsCallback;
import com.android.internal.app.IAppOpsService;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@code appops} service. */
@Facade
@Ignores(
    reason = "No app is told of its own uses of an op",
    methods = {
      "shouldCollectNotes",
      "collectNoteOpCallsForValidation",
      "stopWatchingAsyncNoted",
      "extractAsyncOps"
    })
@Lacks(feature = "callbacks for noted app ops", methods = "startWatchingAsyncNoted")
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
  public int checkAudioOperation(int op, int usage, int uid, String packageName) {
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
    int mode = mayRecord(uid) ? ops.note(op, uid, packageName) : ops.mode(op, uid, packageName);
    return new SyncNotedAppOp(mode, op, tag, packageName);
  }

  @Override
  @SuppressWarnings("rawtypes") // The interface's own type.
  public void noteOperationsInBatch(Map batch) {
    for (Object key : batch.keySet()) {
      if (key instanceof AppOpsManager.NotedOp noted && mayRecord(noted.getUid())) {
        ops.note(noted.getOp(), noted.getUid(), noted.getPackageName());
      }
    }
  }

  @Override
  public SyncNotedAppOp startOperation(
      IBinder client,
      int op,
      int uid,
      String packageName,
      @Nullable String tag,
      boolean startIfDefault,
      boolean collectAsync,
      @Nullable String message,
      boolean collectMessage,
      int attributionFlags,
      int chainId) {
    SyncNotedAppOp noted =
        noteOperation(op, uid, packageName, tag, collectAsync, message, collectMessage);
    if (noted.getOpMode() == AppOpsManager.MODE_ALLOWED && mayRecord(uid)) {
      ops.history.start(client, new OpHistory.Key(uid, packageName, op));
    }
    return noted;
  }

  @Override
  public void finishOperation(
      IBinder client, int op, int uid, String packageName, @Nullable String tag) {
    ops.history.finish(client, new OpHistory.Key(uid, packageName, op));
  }

  @Override
  public boolean isOperationActive(int op, int uid, String packageName) {
    return mayRecord(uid) && ops.history.of(new OpHistory.Key(uid, packageName, op)).running() > 0;
  }

  @Override
  public void startWatchingMode(int op, @Nullable String packageName, IAppOpsCallback watcher) {
    ops.watchers.add(watcher, op, packageName);
  }

  @Override
  public void startWatchingModeWithFlags(
      int op, @Nullable String packageName, int flags, IAppOpsCallback watcher) {
    ops.watchers.add(watcher, op, packageName);
  }

  @Override
  public void stopWatchingMode(IAppOpsCallback watcher) {
    ops.watchers.remove(watcher);
  }

  private boolean mayRecord(int uid) {
    int caller = Binder.getCallingUid();
    return caller == uid
        || registry
            .snapshot()
            .permissions()
            .isGranted(Manifest.permission.UPDATE_APP_OPS_STATS, caller);
  }

  @Override
  public SyncNotedAppOp noteProxyOperationWithState(
      int op,
      AttributionSourceState proxy,
      boolean collectAsync,
      @Nullable String message,
      boolean collectMessage,
      boolean skipProxy) {
    AttributionSourceState proxied = proxied(proxy);
    int proxyMode =
        skipProxy ? AppOpsManager.MODE_ALLOWED : ops.mode(op, proxy.uid, proxy.packageName);
    int mode =
        proxyMode == AppOpsManager.MODE_ALLOWED
            ? ops.note(op, proxied.uid, proxied.packageName)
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
    ops.setMode(op, uid, packageName, mode);
  }

  @Override
  public SyncNotedAppOp startProxyOperationWithState(
      IBinder client,
      int op,
      AttributionSourceState proxy,
      boolean startIfDefault,
      boolean collectAsync,
      @Nullable String message,
      boolean collectMessage,
      boolean skipProxy,
      int proxyFlags,
      int proxiedFlags,
      int chainId) {
    SyncNotedAppOp noted =
        noteProxyOperationWithState(op, proxy, collectAsync, message, collectMessage, skipProxy);
    if (noted.getOpMode() == AppOpsManager.MODE_ALLOWED) {
      ops.history.start(client, keyOf(op, proxied(proxy)));
    }
    return noted;
  }

  @Override
  public void finishProxyOperationWithState(
      IBinder client, int op, AttributionSourceState proxy, boolean skipProxy) {
    ops.history.finish(client, keyOf(op, proxied(proxy)));
  }

  /** An app hears only of its own ops. */
  @Override
  public void startWatchingActive(int[] watched, IAppOpsActiveCallback watcher) {
    int uid = Binder.getCallingUid();
    boolean all =
        registry.snapshot().permissions().isGranted(Manifest.permission.WATCH_APPOPS, uid);
    ops.history.watch(
        watcher,
        key -> (all || key.uid() == uid) && IntStream.of(watched).anyMatch(op -> op == key.op()));
  }

  @Override
  public void stopWatchingActive(IAppOpsActiveCallback watcher) {
    ops.history.unwatch(watcher);
  }

  private static AttributionSourceState proxied(AttributionSourceState proxy) {
    return proxy.next == null || proxy.next.length == 0 ? proxy : proxy.next[0];
  }

  private static OpHistory.Key keyOf(int op, AttributionSourceState source) {
    return new OpHistory.Key(source.uid, source.packageName, op);
  }
}
