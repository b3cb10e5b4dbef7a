package dev.morula.server.packages.install;

import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.pm.SigningDetails;
import android.os.Build;
import com.android.internal.pm.parsing.pkg.PackageImpl;
import dev.morula.server.packages.parsing.Component;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.parsing.PackageManagerException;
import dev.morula.server.packages.parsing.ParsedApk;
import dev.morula.server.packages.parsing.SharedLibraries;
import dev.morula.server.packages.state.Catalog;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.Packages;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The reasons for which Android refuses a well-formed, well-signed package. */
record InstallRules(Catalog packages, InstalledPackage candidate, Set<InstallOption> options) {
  /** AOSP's {@code PackageManagerService.MIN_INSTALLABLE_TARGET_SDK}. */
  private static final int MIN_TARGET_SDK = 24;

  void check() throws PackageManagerException {
    checkManifest();
    InstalledPackage existing = packages.find(candidate.name());
    if (existing != null) {
      checkUpdate(existing);
    }
    Catalog others = packages.without(candidate.name());
    checkSharedUser(others);
    checkPermissions(others);
    checkAuthorities(others);
  }

  private void checkManifest() throws PackageManagerException {
    PackageImpl manifest = candidate.apk().manifest();
    if (manifest.getTargetSdkVersion() < MIN_TARGET_SDK
        && !options.contains(InstallOption.ALLOW_LOW_TARGET_SDK)) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_DEPRECATED_SDK_VERSION,
          "App package must target at least SDK version "
              + MIN_TARGET_SDK
              + ", but found "
              + manifest.getTargetSdkVersion());
    }
    if (manifest.isTestOnly() && !options.contains(InstallOption.ALLOW_TEST_ONLY)) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_TEST_ONLY,
          "Failed to install test-only apk. Did you forget to add -t?");
    }
    for (String library : manifest.getUsesLibraries()) {
      if (!SharedLibraries.NAMES.contains(library)) {
        throw new PackageManagerException(
            PackageManager.INSTALL_FAILED_MISSING_SHARED_LIBRARY,
            "Package "
                + candidate.name()
                + " requires unavailable shared library "
                + library
                + "; failing!");
      }
    }
    if (manifest.isDeclaredHavingCode() && !hasDex(manifest.getBaseApkPath())) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_INVALID_APK,
          "Package " + manifest.getBaseApkPath() + " code is missing");
    }
  }

  private void checkUpdate(InstalledPackage existing) throws PackageManagerException {
    String name = candidate.name();
    PackageImpl before = existing.apk().manifest();
    PackageImpl after = candidate.apk().manifest();
    if (options.contains(InstallOption.KEEP_EXISTING)) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_ALREADY_EXISTS,
          "Attempt to re-install " + name + " without first uninstalling.");
    }
    if (after.getLongVersionCode() < before.getLongVersionCode()
        && !options.contains(InstallOption.ALLOW_DOWNGRADE)) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_VERSION_DOWNGRADE,
          "Downgrade detected: Update version code "
              + after.getLongVersionCode()
              + " is older than current "
              + before.getLongVersionCode());
    }
    if (existing.isSystem()
        || !candidate
            .apk()
            .signing()
            .checkCapability(
                existing.apk().signing(), SigningDetails.CertCapabilities.INSTALLED_DATA)) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_UPDATE_INCOMPATIBLE,
          "Existing package " + name + " signatures do not match newer version; ignoring!");
    }
    if (before.getTargetSdkVersion() >= Build.VERSION_CODES.M
        && after.getTargetSdkVersion() < Build.VERSION_CODES.M) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_PERMISSION_MODEL_DOWNGRADE,
          "Package "
              + name
              + " new target SDK "
              + after.getTargetSdkVersion()
              + " doesn't support runtime permissions but the old target SDK "
              + before.getTargetSdkVersion()
              + " does.");
    }
    if (!Objects.equals(before.getSharedUserId(), after.getSharedUserId())) {
      throw new PackageManagerException(
          PackageManager.INSTALL_FAILED_UID_CHANGED,
          "Package "
              + name
              + " shared user changed from "
              + before.getSharedUserId()
              + " to "
              + after.getSharedUserId());
    }
  }

  private void checkSharedUser(Catalog others) throws PackageManagerException {
    for (InstalledPackage sharer : others.all()) {
      if (sharer.setting().appId() == candidate.setting().appId()
          && !candidate.isSignedLike(sharer)) {
        throw new PackageManagerException(
            PackageManager.INSTALL_FAILED_SHARED_USER_INCOMPATIBLE,
            "Package "
                + candidate.name()
                + " has no signatures that match those in shared user "
                + candidate.apk().manifest().getSharedUserId()
                + "; ignoring!");
      }
    }
  }

  private void checkPermissions(Catalog others) throws PackageManagerException {
    for (String permission : candidate.apk().permissions().keySet()) {
      InstalledPackage owner = others.definerOf(permission);
      // A redeclared platform permission is merely ignored.
      if (owner != null
          && !owner.name().equals(Packages.PLATFORM)
          && !candidate.isSignedLike(owner)) {
        throw new PackageManagerException(
            PackageManager.INSTALL_FAILED_DUPLICATE_PERMISSION,
            "Package "
                + candidate.name()
                + " attempting to redeclare permission "
                + permission
                + " already owned by "
                + owner.name());
      }
    }
  }

  private void checkAuthorities(Catalog others) throws PackageManagerException {
    for (Component provider : candidate.apk().components(ComponentKind.PROVIDER)) {
      for (String authority : Packages.authoritiesOf((ProviderInfo) provider.template())) {
        ProviderInfo taken =
            others.users().all().stream()
                .flatMap(
                    user ->
                        Stream.ofNullable(
                            others
                                .of(user)
                                .provider(
                                    authority,
                                    PackageManager.MATCH_DISABLED_COMPONENTS
                                        | ParsedApk.ANY_DIRECT_BOOT)))
                .findFirst()
                .orElse(null);
        if (taken != null) {
          throw new PackageManagerException(
              PackageManager.INSTALL_FAILED_CONFLICTING_PROVIDER,
              "Can't install because provider name "
                  + authority
                  + " (in package "
                  + candidate.name()
                  + ") is already used by "
                  + taken.packageName);
        }
      }
    }
  }

  private static boolean hasDex(String apk) throws PackageManagerException {
    try (var zip = new ZipFile(apk)) {
      return zip.getEntry("classes.dex") != null;
    } catch (IOException e) {
      throw new PackageManagerException(PackageManager.INSTALL_FAILED_INVALID_APK, e.getMessage());
    }
  }
}
