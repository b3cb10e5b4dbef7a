package dev.morula.server.packages.role;

import android.Manifest;
import android.app.role.IRoleManager;
import android.app.role.RoleManager;
import android.os.Bundle;
import android.os.RemoteCallback;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code role} service. */
@Facade
@Ignores(reason = "No app keeps emergency information", methods = "getEmergencyRoleHolder")
final class RoleFacade extends IRoleManager.Default {
  private final Roles roles;
  private final PackageRegistry registry;

  RoleFacade(Roles roles, PackageRegistry registry) {
    this.roles = roles;
    this.registry = registry;
  }

  @Override
  public boolean isRoleAvailableAsUser(String role, int userId) {
    return Role.named(role).isPresent();
  }

  @Override
  public boolean isRoleHeldAsUser(String role, String packageName, int userId) {
    registry.snapshot().enforceOwner(Caller.current().uid(), packageName);
    return packageName.equals(roles.holder(role, user(userId)));
  }

  @Override
  public @Nullable String getBrowserRoleHolder(int userId) {
    return roles.holder(RoleManager.ROLE_BROWSER, user(userId));
  }

  @Override
  public @Nullable String getSmsRoleHolder(int userId) {
    return roles.holder(RoleManager.ROLE_SMS, user(userId));
  }

  @Override
  public List<String> getRoleHoldersAsUser(String role, int userId) {
    String holder = roles.holder(role, managed(userId));
    return holder == null ? List.of() : List.of(holder);
  }

  @Override
  public boolean isApplicationVisibleForRoleAsUser(String role, String packageName, int userId) {
    return roles.fits(role, packageName, managed(userId));
  }

  @Override
  public void addRoleHolderAsUser(
      String role, String packageName, int flags, int userId, RemoteCallback callback) {
    answer(callback, roles.give(role, packageName, managed(userId)));
  }

  @Override
  public void removeRoleHolderAsUser(
      String role, String packageName, int flags, int userId, RemoteCallback callback) {
    int user = managed(userId);
    answer(callback, !packageName.equals(roles.holder(role, user)) || roles.give(role, null, user));
  }

  @Override
  public void clearRoleHoldersAsUser(String role, int flags, int userId, RemoteCallback callback) {
    answer(callback, roles.give(role, null, managed(userId)));
  }

  private static void answer(RemoteCallback callback, boolean succeeded) {
    callback.sendResult(succeeded ? Bundle.EMPTY : null);
  }

  private int managed(int userId) {
    registry
        .snapshot()
        .permissions()
        .enforce(Manifest.permission.MANAGE_ROLE_HOLDERS, Caller.current(), "managing roles");
    return user(userId);
  }

  private int user(int userId) {
    return registry.snapshot(Caller.current(), userId, "a call on roles").userId();
  }
}
