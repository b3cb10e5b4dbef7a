package dev.morula.server.packages.role;

import static java.util.Objects.requireNonNullElse;

import android.app.AppGlobals;
import android.app.role.RoleManager;
import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ApplicationInfo;
import android.content.pm.ResolveInfo;
import android.os.Binder;
import android.os.RemoteException;
import dev.morula.server.core.StateFile;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.permission.RuntimePermissions;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The holder of each role. Thread-safe. */
final class Roles {
  private final PackageRegistry registry;
  private final RuntimePermissions permissions;

  /** Keyed by user and role, with a slash between. */
  private final StateFile chosen;

  Roles(PackageRegistry registry, RuntimePermissions permissions, StateFile chosen) {
    this.registry = registry;
    this.permissions = permissions;
    this.chosen = chosen;
  }

  @Nullable String holder(String name, int userId) {
    Packages packages = registry.snapshot(userId);
    if (name.equals(RoleManager.ROLE_HOME)) {
      ResolveInfo home = packages.resolver().home();
      return home == null ? null : home.activityInfo.packageName;
    }
    String choice = chosen.values().get(userId + "/" + name);
    return choice != null && fits(name, choice, userId) ? choice : fallback(name, userId);
  }

  private @Nullable String fallback(String name, int userId) {
    return registry.snapshot(userId).applications().stream()
        .filter(app -> app.isSystemApp() && fits(name, app.packageName, userId))
        .map(app -> app.packageName)
        .findFirst()
        .orElse(null);
  }

  boolean fits(String name, String packageName, int userId) {
    Packages packages = registry.snapshot(userId);
    ApplicationInfo app = packages.applicationInfo(packageName, 0);
    return app != null && Role.named(name).filter(role -> role.fits(packages, app)).isPresent();
  }

  /** With no package, the role falls back. Returns false if the package does not qualify. */
  synchronized boolean give(String name, @Nullable String packageName, int userId) {
    Role role = Role.named(name).orElse(null);
    if (role == null || (packageName != null && !fits(name, packageName, userId))) {
      return false;
    }
    String before = holder(name, userId);
    String after = packageName != null ? packageName : fallback(name, userId);
    if (!name.equals(RoleManager.ROLE_HOME)) {
      chosen.edit(all -> all.compute(userId + "/" + name, (_, _) -> packageName));
    }
    if (before != null && !before.equals(after)) {
      setPermissions(role, before, userId, false);
    }
    if (after != null) {
      setPermissions(role, after, userId, true);
      Binder.withCleanCallingIdentity(() -> prefer(role, after, userId));
    }
    return true;
  }

  void forget(String packageName, int userId) {
    chosen.edit(
        all ->
            all.entrySet()
                .removeIf(
                    entry ->
                        entry.getKey().startsWith(userId + "/")
                            && entry.getValue().equals(packageName)));
  }

  private void setPermissions(Role role, String packageName, int userId, boolean granted) {
    permissions.setByRole(packageName, userId, role::gives, granted);
  }

  private void prefer(Role role, String packageName, int userId) throws RemoteException {
    for (Role.Need need : role.needs()) {
      ComponentName activity = Role.find(registry.snapshot(userId), packageName, need);
      if (activity != null && need.kind() == ComponentKind.ACTIVITY) {
        Intent intent = need.intent();
        var filter = new IntentFilter(intent.getAction());
        requireNonNullElse(intent.getCategories(), Set.<String>of()).forEach(filter::addCategory);
        filter.addCategory(Intent.CATEGORY_DEFAULT);
        if (intent.getScheme() != null) {
          filter.addDataScheme(intent.getScheme());
        }
        AppGlobals.getPackageManager()
            .replacePreferredActivity(filter, 0, new ComponentName[0], activity, userId);
      }
    }
  }
}
