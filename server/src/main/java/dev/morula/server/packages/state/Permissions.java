package dev.morula.server.packages.state;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageManager;
import android.content.pm.PermissionInfo;
import android.os.Build;
import android.os.UserHandle;
import dev.morula.server.core.Caller;
import org.jspecify.annotations.Nullable;

/** Who holds which permission. Install-time grants follow from the manifests and are not stored. */
public final class Permissions {
  private final Packages packages;

  Permissions(Packages packages) {
    this.packages = packages;
  }

  /** Root, the system and the shell hold every permission. */
  public boolean isGranted(@Nullable String permission, int uid) {
    if (uid == android.os.Process.ROOT_UID
        || UserHandle.getAppId(uid) == android.os.Process.SYSTEM_UID
        || uid == android.os.Process.SHELL_UID) {
      return true;
    }
    if (permission != null && packages.catalog().delegations.grant(permission, uid)) {
      return true;
    }
    InstalledPackage definer = permission == null ? null : definerOf(permission);
    if (permission == null || definer == null) {
      return false;
    }
    PermissionInfo info = requireNonNull(definer.apk().permissions().get(permission));
    for (InstalledPackage holder : packages.withUid(uid)) {
      if (holder.requests(permission) && isGranted(info, definer, holder)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the app is told that it holds the permission, and yet gets nothing by it. */
  public boolean isRevokedCompat(String permission, int uid) {
    return packages.withUid(uid).stream()
        .anyMatch(
            holder ->
                (holder.state().flagsOf(permission) & PackageManager.FLAG_PERMISSION_REVOKED_COMPAT)
                    != 0);
  }

  /** As {@link #isGranted}, in {@code PackageManager}'s constants. */
  public int check(@Nullable String permission, int uid) {
    return isGranted(permission, uid)
        ? PackageManager.PERMISSION_GRANTED
        : PackageManager.PERMISSION_DENIED;
  }

  public void enforce(String permission, Caller caller, String operation) {
    if (!isGranted(permission, caller.uid())) {
      throw new SecurityException(
          "Permission Denial: "
              + operation
              + " from pid="
              + caller.pid()
              + ", uid="
              + caller.uid()
              + " requires "
              + permission);
    }
  }

  /**
   * The user that a call names, or {@code USER_ALL}. Another than the caller's needs a permission.
   */
  public int incomingUser(Caller caller, int userId, String operation) {
    int own = UserHandle.getUserId(caller.uid());
    int user =
        userId == UserHandle.USER_CURRENT || userId == UserHandle.USER_CURRENT_OR_SELF
            ? packages.users().current()
            : userId;
    if (user == own
        || isGranted(Manifest.permission.INTERACT_ACROSS_USERS_FULL, caller.uid())
        || isGranted(Manifest.permission.INTERACT_ACROSS_USERS, caller.uid())
        || packages.isOfImage(caller.uid())) {
      return user;
    }
    if (userId == UserHandle.USER_CURRENT_OR_SELF) {
      return own;
    }
    throw new SecurityException(
        "Permission Denial: "
            + operation
            + " asks to run as user "
            + userId
            + " but is calling from uid "
            + UserHandle.formatUid(caller.uid())
            + "; this requires "
            + Manifest.permission.INTERACT_ACROSS_USERS_FULL);
  }

  /** Why {@code uid} may not use a component, in the words that end Android's denial, or null. */
  public @Nullable String denial(ComponentInfo component, @Nullable String permission, int uid) {
    int owner = component.applicationInfo.uid;
    if (UserHandle.isSameApp(uid, owner)
        || uid == android.os.Process.ROOT_UID
        || UserHandle.getAppId(uid) == android.os.Process.SYSTEM_UID) {
      return null;
    }
    if (!component.exported) {
      return "not exported from uid " + owner;
    }
    return permission == null || isGranted(permission, uid) ? null : "requires " + permission;
  }

  public @Nullable PermissionInfo info(String permission) {
    InstalledPackage definer = definerOf(permission);
    return definer == null ? null : definer.apk().permissions().get(permission);
  }

  /** Whether the user or the shell decides about this permission. */
  boolean isChangeable(String permission) {
    PermissionInfo info = info(permission);
    return info != null
        && (info.isRuntime()
            || (info.getProtectionFlags() & PermissionInfo.PROTECTION_FLAG_DEVELOPMENT) != 0);
  }

  public boolean isSignature(String permission) {
    PermissionInfo info = info(permission);
    return info != null && info.getProtection() == PermissionInfo.PROTECTION_SIGNATURE;
  }

  public boolean isRuntime(String permission) {
    PermissionInfo info = info(permission);
    return info != null && info.isRuntime();
  }

  @Nullable InstalledPackage definerOf(String permission) {
    return packages.catalog().definerOf(permission);
  }

  private static boolean isGranted(
      PermissionInfo permission, InstalledPackage definer, InstalledPackage holder) {
    if (holder.isSystem() || holder.state().grants().contains(permission.name)) {
      return true;
    }
    return switch (permission.getProtection()) {
      case PermissionInfo.PROTECTION_NORMAL -> true;
      case PermissionInfo.PROTECTION_DANGEROUS ->
          holder.apk().manifest().getTargetSdkVersion() < Build.VERSION_CODES.M;
      case PermissionInfo.PROTECTION_SIGNATURE ->
          holder.name().equals(definer.name()) || holder.isSignedLike(definer);
      default -> false;
    };
  }
}
