package dev.morula.server.packages.permission;

import android.content.pm.PackageManager;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.state.UserState;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Changes of runtime permissions, and who hears of them. A local service, safe on any thread. */
public final class RuntimePermissions {
  /**
   * How long a package keeps its one-time permissions.
   *
   * @param timeout counted from when the user stops using the app
   * @param afterDeath counted from when its last process ends
   */
  public record OneTimeSession(
      String packageName, int uid, Duration timeout, Duration afterDeath) {}

  private final PackageRegistry registry;
  private volatile Consumer<OneTimeSession> sessions = _ -> {};

  public RuntimePermissions(PackageRegistry registry) {
    this.registry = registry;
  }

  public void onOneTimeSession(Consumer<OneTimeSession> keeper) {
    sessions = keeper;
  }

  public List<String> requestedBy(String packageName) {
    Packages packages = registry.snapshot();
    return packages.get(packageName).apk().manifest().getRequestedPermissions().stream()
        .filter(packages.permissions()::isRuntime)
        .sorted()
        .toList();
  }

  void start(OneTimeSession session) {
    sessions.accept(session);
  }

  /** Grants or revokes as the user's own choice, which does not expire. */
  public void choose(String packageName, int userId, String permission, boolean granted) {
    registry.edit(
        packageName,
        userId,
        state ->
            state.withPermissionFlags(
                permission,
                PackageManager.FLAG_PERMISSION_USER_SET
                    | PackageManager.FLAG_PERMISSION_USER_FIXED
                    | PackageManager.FLAG_PERMISSION_ONE_TIME,
                PackageManager.FLAG_PERMISSION_USER_SET));
    registry.setGranted(packageName, userId, permission, granted);
  }

  /** Gives a role's permissions to its holder, or takes back those that only the role gave. */
  public void setByRole(String packageName, int userId, Predicate<String> ofRole, boolean granted) {
    Packages packages = registry.snapshot(userId);
    InstalledPackage installed = packages.get(packageName);
    int byRole = PackageManager.FLAG_PERMISSION_GRANTED_BY_ROLE;
    for (String permission : installed.apk().manifest().getRequestedPermissions()) {
      if (ofRole.test(permission)
          && packages.permissions().isRuntime(permission)
          && (granted
              ? !packages.permissions().isGranted(permission, installed.uid())
              : (installed.state().flagsOf(permission) & byRole) != 0)) {
        registry.edit(
            packageName,
            userId,
            state -> state.withPermissionFlags(permission, byRole, granted ? byRole : 0));
        registry.setGranted(packageName, userId, permission, granted);
      }
    }
  }

  /** Whether the user has said no, and not merely never been asked. */
  public static boolean isRefused(Packages packages, String packageName, String permission) {
    UserState state = packages.get(packageName).state();
    return (state.flagsOf(permission) & PackageManager.FLAG_PERMISSION_USER_SET) != 0
        && !state.grants().contains(permission);
  }

  /** Takes back what was granted "only this time" to the packages that pass the test. */
  public void revokeOneTime(int userId, Predicate<String> which) {
    for (InstalledPackage installed : registry.snapshot(userId).all()) {
      for (String permission : installed.state().grants()) {
        if ((installed.state().flagsOf(permission) & PackageManager.FLAG_PERMISSION_ONE_TIME) != 0
            && which.test(installed.name())) {
          registry.setGranted(installed.name(), userId, permission, false);
          registry.edit(
              installed.name(),
              userId,
              state ->
                  state.withPermissionFlags(
                      permission,
                      PackageManager.FLAG_PERMISSION_REVOKED_COMPAT
                          | PackageManager.FLAG_PERMISSION_ONE_TIME,
                      0));
        }
      }
    }
  }
}
