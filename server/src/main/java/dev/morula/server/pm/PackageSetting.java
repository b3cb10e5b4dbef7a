package dev.morula.server.pm;

import android.content.pm.PackageManager;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the device remembers about a package.
 *
 * @param codeFolder relative to {@code /data/app}; null for a package of the image
 * @param enabledStates {@code COMPONENT_ENABLED_STATE_*} by class name, or by {@link #APPLICATION}
 * @param grants the runtime and development permissions that have been granted
 * @param permissionFlags {@code FLAG_PERMISSION_*} by permission, which record refusals
 */
record PackageSetting(
    String name,
    int uid,
    @Nullable String codeFolder,
    long firstInstallTime,
    long lastUpdateTime,
    boolean stopped,
    Map<String, Integer> enabledStates,
    Set<String> grants,
    Map<String, Integer> permissionFlags) {
  static final String APPLICATION = "";

  PackageSetting {
    enabledStates = Map.copyOf(enabledStates);
    grants = Set.copyOf(grants);
    permissionFlags = Map.copyOf(permissionFlags);
  }

  /** An installed app is stopped until its first launch; an app of the image is not. */
  static PackageSetting fresh(String name, int uid, @Nullable String codeFolder, long now) {
    return new PackageSetting(
        name, uid, codeFolder, now, now, codeFolder != null, Map.of(), Set.of(), Map.of());
  }

  int enabledState(String className) {
    return enabledStates.getOrDefault(className, PackageManager.COMPONENT_ENABLED_STATE_DEFAULT);
  }

  PackageSetting withCode(String folder, long now) {
    return new PackageSetting(
        name, uid, folder, firstInstallTime, now, stopped, enabledStates, grants, permissionFlags);
  }

  PackageSetting withStopped(boolean value) {
    return new PackageSetting(
        name,
        uid,
        codeFolder,
        firstInstallTime,
        lastUpdateTime,
        value,
        enabledStates,
        grants,
        permissionFlags);
  }

  PackageSetting withEnabledState(String className, int state) {
    var states = new HashMap<>(enabledStates);
    states.put(className, state);
    states.remove(className, PackageManager.COMPONENT_ENABLED_STATE_DEFAULT);
    return new PackageSetting(
        name,
        uid,
        codeFolder,
        firstInstallTime,
        lastUpdateTime,
        stopped,
        states,
        grants,
        permissionFlags);
  }

  PackageSetting withGrants(Set<String> permissions) {
    return new PackageSetting(
        name,
        uid,
        codeFolder,
        firstInstallTime,
        lastUpdateTime,
        stopped,
        enabledStates,
        permissions,
        permissionFlags);
  }

  int flagsOf(String permission) {
    return permissionFlags.getOrDefault(permission, 0);
  }

  PackageSetting withPermissionFlags(String permission, int mask, int values) {
    var flags = new HashMap<>(permissionFlags);
    flags.put(permission, (flagsOf(permission) & ~mask) | (values & mask));
    return new PackageSetting(
        name,
        uid,
        codeFolder,
        firstInstallTime,
        lastUpdateTime,
        stopped,
        enabledStates,
        grants,
        flags);
  }

  /** As if the user had never been asked anything. */
  PackageSetting withoutAnswers() {
    return new PackageSetting(
        name,
        uid,
        codeFolder,
        firstInstallTime,
        lastUpdateTime,
        stopped,
        enabledStates,
        Set.of(),
        Map.of());
  }

  PackageSetting withGrant(String permission, boolean granted) {
    var permissions = new HashSet<>(grants);
    if (granted) {
      permissions.add(permission);
    } else {
      permissions.remove(permission);
    }
    return withGrants(permissions);
  }
}
