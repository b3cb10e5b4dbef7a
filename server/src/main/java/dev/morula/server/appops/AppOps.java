package dev.morula.server.appops;

import android.app.AppOpsManager;
import dev.morula.server.core.StateFile;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.pm.Packages;
import dev.morula.server.pm.Permissions;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The modes of ops, as {@code AppOpsManager.MODE_*}. A local service, safe on any thread. */
public final class AppOps {
  private final PackageRegistry registry;

  /** Keyed by package and op, with a slash between. */
  private final StateFile modes;

  AppOps(PackageRegistry registry, StateFile modes) {
    this.registry = registry;
    this.modes = modes;
  }

  public int mode(int op, int uid, @Nullable String packageName) {
    Integer set = modesOf(String.valueOf(packageName)).get(AppOpsManager.opToSwitch(op));
    if (set != null) {
      return set;
    }
    String permission = AppOpsManager.opToPermission(op);
    Permissions permissions = registry.snapshot().permissions();
    if (permission != null && permissions.isRuntime(permission)) {
      return permissions.isGranted(permission, uid)
          ? AppOpsManager.MODE_ALLOWED
          : AppOpsManager.MODE_IGNORED;
    }
    return AppOpsManager.opToDefaultMode(op);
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

  /** The modes that were set, by op. */
  Map<Integer, Integer> modesOf(String packageName) {
    Map<Integer, Integer> set = new TreeMap<>();
    String prefix = packageName + "/";
    modes
        .values()
        .forEach(
            (key, mode) -> {
              if (key.startsWith(prefix)) {
                set.put(Integer.valueOf(key.substring(prefix.length())), Integer.valueOf(mode));
              }
            });
    return set;
  }

  void setMode(int op, String packageName, int mode) {
    modes.edit(
        values ->
            values.put(packageName + "/" + AppOpsManager.opToSwitch(op), String.valueOf(mode)));
  }

  void reset(String packageName) {
    modes.edit(values -> values.keySet().removeIf(key -> key.startsWith(packageName + "/")));
  }
}
