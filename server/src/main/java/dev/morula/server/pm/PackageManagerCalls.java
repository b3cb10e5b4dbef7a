package dev.morula.server.pm;

import android.Manifest;
import android.content.pm.IPackageManager;
import android.content.pm.ParceledListSlice;
import android.os.Binder;
import android.os.Parcelable;
import android.os.UserHandle;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Caller;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all calls of the {@code package} service share. A call that no subclass serves throws. */
@Facade
@Ignores(
    reason = "They feed ART's optimiser, and there is no ART",
    methods = {
      "notifyPackageUse",
      "notifyDexLoad",
      "logAppProcessStartIfNeeded",
      "notifyPackagesReplacedReceived"
    })
@Ignores(reason = "There are no splash screens", methods = "setSplashScreenTheme")
@Ignores(
    reason = "No package can be instant, hidden, suspended or quarantined",
    methods = {
      "isInstantApp",
      "isPackageSuspendedForUser",
      "isPackageQuarantinedForUser",
      "getApplicationHiddenSettingAsUser"
    })
@Ignores(
    reason = "The device has no such app",
    methods = {
      "getDefaultTextClassifierPackageName",
      "getSystemTextClassifierPackageName",
      "getSdkSandboxPackageName"
    })
@Ignores(reason = "The image has no upgrades", methods = "isDeviceUpgrading")
@Ignores(
    reason = "Settings are on disk before a call returns",
    methods = "flushPackageRestrictionsAsUser")
@Ignores(
    reason = "No app is instant, archived or suspended",
    methods = {
      "setInstantAppCookie",
      "getInstantAppCookie",
      "getArchivedAppIcon",
      "getArchivedPackage",
      "isAppArchivable",
      "getSuspendedPackageAppExtras"
    })
@Ignores(reason = "The image has no modules", methods = "getModuleInfo")
@Empty(reason = "The image has no modules", methods = "getInstalledModules")
@Empty(reason = "A process has no groups of its own", methods = "getPackageGids")
@Ignores(
    reason = "No installer owns updates, and no permission is revoked for want of use",
    methods = {"relinquishUpdateOwnership", "isAutoRevokeWhitelisted"})
@Ignores(reason = "Only a preferred activity is remembered", methods = "getLastChosenActivity")
@Refuses(
    reason = "This needs android.permission.PACKAGE_VERIFICATION_AGENT",
    unless = Manifest.permission.PACKAGE_VERIFICATION_AGENT,
    methods = {"verifyPendingInstall", "extendVerificationTimeout"})
abstract class PackageManagerCalls extends IPackageManager.Default {
  final PackageRegistry registry;

  PackageManagerCalls(PackageRegistry registry) {
    this.registry = registry;
  }

  /** The packages of a user whom the caller may ask about. */
  final Packages packages(int userId) {
    return registry.snapshot(Caller.current(), userId, "a query of packages");
  }

  final Packages ownPackages() {
    return registry.snapshot(UserHandle.getCallingUserId());
  }

  final Visibility visible() {
    return registry.visibleTo(Binder.getCallingUid());
  }

  /** A package that the caller may know of. */
  final @Nullable InstalledPackage find(@Nullable String name, long flags, int userId) {
    InstalledPackage installed = packages(userId).find(name, flags);
    return installed != null && visible().covers(installed) ? installed : null;
  }

  final InstalledPackage get(String name, int userId) {
    InstalledPackage installed = find(name, 0, userId);
    if (installed == null) {
      throw new IllegalArgumentException("Unknown package: " + name);
    }
    return installed;
  }

  final Stream<InstalledPackage> all(long flags, int userId) {
    return packages(userId).matching(flags).filter(visible()::covers);
  }

  final void enforce(String permission, String operation) {
    registry.snapshot().permissions().enforce(permission, Caller.current(), operation);
  }

  static <T extends Parcelable> ParceledListSlice<T> slice(Stream<T> items) {
    return new ParceledListSlice<>(items.toList());
  }
}
