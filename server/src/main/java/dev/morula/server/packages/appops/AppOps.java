package dev.morula.server.packages.appops;

import android.app.AppOpsManager;
import android.content.pm.ApplicationInfo;
import android.os.Build;
import android.os.UserHandle;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.core.StateFile;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.state.Permissions;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The modes of ops, as {@code AppOpsManager.MODE_*}, and their use. A local service, safe on any
 * thread.
 */
public final class AppOps {
  /** Hears of a mode that was set, on the thread that has set it. */
  public interface Listener {
    void changed(int op, int uid, String packageName, boolean wasAllowed);
  }

  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  final OpHistory history = new OpHistory(DeviceClock::currentTimeMillis);
  final ModeWatchers watchers = new ModeWatchers();
  private final PackageRegistry registry;

  /** Keyed by user, package and op, with slashes between. */
  private final StateFile modes;

  AppOps(PackageRegistry registry, StateFile modes) {
    this.registry = registry;
    this.modes = modes;
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  public int mode(int op, int uid, @Nullable String packageName) {
    String set = modes.values().get(prefix(uid, packageName) + AppOpsManager.opToSwitch(op));
    if (set != null) {
      return Integer.parseInt(set);
    }
    if (op == AppOpsManager.OP_LEGACY_STORAGE) {
      ApplicationInfo app =
          registry.snapshot(UserHandle.getUserId(uid)).applicationInfo(packageName, 0);
      if (app != null
          && app.targetSdkVersion < Build.VERSION_CODES.R
          && app.hasRequestedLegacyExternalStorage()) {
        return AppOpsManager.MODE_ALLOWED;
      }
    }
    String permission = AppOpsManager.opToPermission(op);
    Permissions permissions = registry.snapshot().permissions();
    if (permission != null && permissions.isRuntime(permission)) {
      return permissions.isGranted(permission, uid) && !permissions.isRevokedCompat(permission, uid)
          ? AppOpsManager.MODE_ALLOWED
          : AppOpsManager.MODE_IGNORED;
    }
    return AppOpsManager.opToDefaultMode(op);
  }

  /** As {@link #mode}, for a use that happens now and is recorded. */
  public int note(int op, int uid, @Nullable String packageName) {
    int mode = mode(op, uid, packageName);
    if (packageName != null && registry.snapshot().namesForUid(uid).contains(packageName)) {
      history.note(new OpHistory.Key(uid, packageName, op), mode == AppOpsManager.MODE_ALLOWED);
    }
    return mode;
  }

  /** Whether the uid may do what an op guards. In its default mode, the op's permission decides. */
  public boolean allows(int op, int uid) {
    Packages packages = registry.snapshot();
    for (String packageName : packages.namesForUid(uid)) {
      int mode = mode(op, uid, packageName);
      if (mode == AppOpsManager.MODE_ALLOWED
          || (mode == AppOpsManager.MODE_DEFAULT
              && packages.permissions().isGranted(AppOpsManager.opToPermission(op), uid))) {
        return true;
      }
    }
    return false;
  }

  /** The ops whose mode was set, or that were used. */
  SortedSet<Integer> knownOps(int uid, String packageName) {
    SortedSet<Integer> ops = history.opsOf(uid, packageName);
    String prefix = prefix(uid, packageName);
    modes.values().keySet().stream()
        .filter(key -> key.startsWith(prefix))
        .forEach(key -> ops.add(Integer.valueOf(key.substring(prefix.length()))));
    return ops;
  }

  /** An op as {@code appops get} prints it. */
  String describe(int op, int uid, String packageName) {
    return AppOpsManager.opToName(op)
        + ": "
        + AppOpsManager.modeToName(mode(op, uid, packageName))
        + history.describe(new OpHistory.Key(uid, packageName, op));
  }

  void setMode(int op, int uid, String packageName, int mode) {
    int before = mode(op, uid, packageName);
    // Below target 33, an app that has asked for exact alarms has them in the default mode.
    boolean wasAllowed =
        before == AppOpsManager.MODE_ALLOWED
            || (before == AppOpsManager.MODE_DEFAULT
                && !registry.snapshot().targetsAtLeast(uid, Build.VERSION_CODES.TIRAMISU));
    modes.edit(
        values ->
            values.put(
                prefix(uid, packageName) + AppOpsManager.opToSwitch(op), String.valueOf(mode)));
    if (mode != before) {
      watchers.changed(op, uid, packageName);
      listeners.forEach(listener -> listener.changed(op, uid, packageName, wasAllowed));
    }
  }

  void reset(int uid, String packageName) {
    Set<Integer> known = knownOps(uid, packageName);
    modes.edit(values -> values.keySet().removeIf(key -> key.startsWith(prefix(uid, packageName))));
    history.forget(uid, packageName);
    known.forEach(op -> watchers.changed(op, uid, packageName));
  }

  private static String prefix(int uid, @Nullable String packageName) {
    return UserHandle.getUserId(uid) + "/" + packageName + "/";
  }
}
