package dev.morula.server.packages.state;

import android.content.pm.PackageManager;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one user has of a package.
 *
 * @param installed false once the package is uninstalled with its data kept
 * @param enabledStates {@code COMPONENT_ENABLED_STATE_*} by class name, or by {@link #APPLICATION}
 * @param grants the runtime and development permissions that have been granted
 * @param permissionFlags {@code FLAG_PERMISSION_*} by permission, which record refusals
 * @param preferred the choices that the user has made in favour of this package
 */
public record UserState(
    boolean installed,
    boolean stopped,
    Map<String, Integer> enabledStates,
    Set<String> grants,
    Map<String, Integer> permissionFlags,
    List<PreferredActivity> preferred,
    AppLinks links) {
  public static final String APPLICATION = "";
  public static final UserState ABSENT =
      new UserState(false, true, Map.of(), Set.of(), Map.of(), List.of(), AppLinks.UNASKED);

  public UserState {
    enabledStates = Map.copyOf(enabledStates);
    grants = Set.copyOf(grants);
    permissionFlags = Map.copyOf(permissionFlags);
    preferred = List.copyOf(preferred);
  }

  /** An installed app is stopped until its first launch; an app of the image is not. */
  public static UserState fresh(boolean ofImage) {
    return ABSENT.withInstalled(true).withStopped(!ofImage);
  }

  public int enabledState(String className) {
    return enabledStates.getOrDefault(className, PackageManager.COMPONENT_ENABLED_STATE_DEFAULT);
  }

  public int flagsOf(String permission) {
    return permissionFlags.getOrDefault(permission, 0);
  }

  public UserState withInstalled(boolean value) {
    return new UserState(value, stopped, enabledStates, grants, permissionFlags, preferred, links);
  }

  public UserState withStopped(boolean value) {
    return new UserState(
        installed, value, enabledStates, grants, permissionFlags, preferred, links);
  }

  UserState withEnabledState(String className, int state) {
    var states = new HashMap<>(enabledStates);
    states.put(className, state);
    states.remove(className, PackageManager.COMPONENT_ENABLED_STATE_DEFAULT);
    return new UserState(installed, stopped, states, grants, permissionFlags, preferred, links);
  }

  public UserState withGrants(Set<String> permissions) {
    return new UserState(
        installed, stopped, enabledStates, permissions, permissionFlags, preferred, links);
  }

  UserState withGrant(String permission, boolean granted) {
    var permissions = new HashSet<>(grants);
    if (granted) {
      permissions.add(permission);
    } else {
      permissions.remove(permission);
    }
    return withGrants(permissions);
  }

  public UserState withPermissionFlags(String permission, int mask, int values) {
    var flags = new HashMap<>(permissionFlags);
    flags.put(permission, (flagsOf(permission) & ~mask) | (values & mask));
    return new UserState(installed, stopped, enabledStates, grants, flags, preferred, links);
  }

  public UserState withPreferred(List<PreferredActivity> choices) {
    return new UserState(
        installed, stopped, enabledStates, grants, permissionFlags, choices, links);
  }

  /** As if the user had never been asked for a permission. */
  public UserState withoutAnswers() {
    return new UserState(installed, stopped, enabledStates, Set.of(), Map.of(), preferred, links);
  }

  public UserState withLinks(AppLinks changed) {
    return new UserState(
        installed, stopped, enabledStates, grants, permissionFlags, preferred, changed);
  }
}
