package dev.morula.server.packages.pm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.app.AppOpsManager;
import android.content.Context;
import android.content.pm.ApplicationInfo;
import android.content.pm.FeatureInfo;
import android.content.pm.IPackageInstaller;
import android.content.pm.IPackageManager;
import android.content.pm.InstallSourceInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.ParceledListSlice;
import android.content.pm.SharedLibraryInfo;
import android.content.pm.SigningDetails;
import android.content.pm.VersionedPackage;
import android.os.IRemoteCallback;
import android.os.ParcelableException;
import android.os.UserHandle;
import dev.morula.protocol.host.Mesa;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Part;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.install.PackageInstallerFacade;
import dev.morula.server.packages.parsing.SharedLibraries;
import dev.morula.server.packages.parsing.SystemFeatures;
import dev.morula.server.packages.state.CallersView;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.state.Permissions;
import dev.morula.server.packages.state.Visibility;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code package} service. It serves the calls on whole packages, and its parts the rest. */
@Facade
@Ignores(
    reason = "They feed ART's optimiser, and there is no ART",
    methods = {
      "notifyPackageUse",
      "notifyDexLoad",
      "logAppProcessStartIfNeeded",
      "notifyPackagesReplacedReceived"
    })
@Lacks(feature = "a stored theme for the splash screen", methods = "setSplashScreenTheme")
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
final class PackageManagerFacade extends IPackageManager.Default {

  @Part final PackageDetailCalls details;
  @Part final ComponentCalls components;
  @Part final PreferenceCalls preferences;
  private final PackageRegistry registry;
  private final CallersView view;
  private final SharedLibraries libraries;
  private final PackageInstallerFacade installer;
  private final Context context;

  PackageManagerFacade(
      PackageRegistry registry,
      SharedLibraries libraries,
      PackageInstallerFacade installer,
      Context context) {
    this.registry = registry;
    view = new CallersView(registry);
    details = new PackageDetailCalls(registry);
    components = new ComponentCalls(view);
    preferences = new PreferenceCalls(registry, view);
    this.context = context;
    this.libraries = libraries;
    this.installer = installer;
  }

  @Override
  public boolean isPackageAvailable(String packageName, int userId) {
    return view.find(packageName, 0, userId) != null;
  }

  @Override
  public @Nullable PackageInfo getPackageInfo(String packageName, long flags, int userId) {
    return view.visible().covers(packageName)
        ? view.packages(userId).packageInfo(packageName, flags)
        : null;
  }

  @Override
  public @Nullable PackageInfo getPackageInfoVersioned(
      VersionedPackage versioned, long flags, int userId) {
    return getPackageInfo(versioned.getPackageName(), flags, userId);
  }

  @Override
  public @Nullable ApplicationInfo getApplicationInfo(String packageName, long flags, int userId) {
    return view.visible().covers(packageName)
        ? view.packages(userId).applicationInfo(packageName, flags)
        : null;
  }

  @Override
  public int getPackageUid(String packageName, long flags, int userId) {
    InstalledPackage installed = view.find(packageName, flags, userId);
    return installed == null ? android.os.Process.INVALID_UID : installed.uid();
  }

  @Override
  public int getTargetSdkVersion(String packageName) {
    InstalledPackage installed = view.find(packageName, 0, UserHandle.getCallingUserId());
    return installed == null ? -1 : installed.apk().manifest().getTargetSdkVersion();
  }

  @Override
  public String @Nullable [] getPackagesForUid(int uid) {
    String[] names =
        view.ownPackages().namesForUid(uid).stream()
            .filter(name -> UserHandle.isCore(uid) || view.visible().covers(name))
            .toArray(String[]::new);
    return names.length == 0 ? null : names;
  }

  @Override
  public @Nullable String getNameForUid(int uid) {
    InstalledPackage first = firstWith(uid);
    if (first == null) {
      return null;
    }
    String sharedUser = first.apk().manifest().getSharedUserId();
    return sharedUser == null ? first.name() : sharedUser + ":" + first.setting().appId();
  }

  @Override
  public ParceledListSlice<PackageInfo> getInstalledPackages(long flags, int userId) {
    return infos(view.all(flags, userId), flags, userId);
  }

  @Override
  public ParceledListSlice<PackageInfo> getPackagesHoldingPermissions(
      String[] names, long flags, int userId) {
    Permissions permissions = view.packages(userId).permissions();
    return infos(
        view.all(flags, userId)
            .filter(
                each ->
                    Stream.of(names)
                        .anyMatch(
                            name ->
                                each.requests(name) && permissions.isGranted(name, each.uid()))),
        flags,
        userId);
  }

  private ParceledListSlice<PackageInfo> infos(
      Stream<InstalledPackage> chosen, long flags, int userId) {
    Packages packages = view.packages(userId);
    return CallersView.slice(chosen.map(each -> packages.packageInfo(each, flags)));
  }

  @Override
  public ParceledListSlice<ApplicationInfo> getInstalledApplications(long flags, int userId) {
    return CallersView.slice(view.all(flags, userId).map(each -> each.applicationInfo(flags)));
  }

  @Override
  public boolean[] canPackageQuery(String source, String[] targets, int userId) {
    Visibility theirs = registry.visibleTo(view.get(source, userId).uid());
    boolean[] answers = new boolean[targets.length];
    for (int i = 0; i < targets.length; i++) {
      if (view.find(targets[i], 0, userId) == null) {
        throw new ParcelableException(new PackageManager.NameNotFoundException(targets[i]));
      }
      answers[i] = theirs.covers(targets[i]);
    }
    return answers;
  }

  @Override
  public @Nullable String getInstallerPackageName(String packageName) {
    return view.get(packageName, UserHandle.getCallingUserId()).setting().installerName();
  }

  @Override
  public @Nullable InstallSourceInfo getInstallSourceInfo(String packageName, int userId) {
    InstalledPackage installed = view.find(packageName, 0, userId);
    if (installed == null) {
      return null;
    }
    String installerName = installed.setting().installerName();
    return new InstallSourceInfo(
        installed.isSystem() ? null : requireNonNullElse(installerName, Packages.SHELL),
        null,
        null,
        installerName,
        null,
        android.content.pm.PackageInstaller.PACKAGE_SOURCE_OTHER);
  }

  @Override
  public IPackageInstaller getPackageInstaller() {
    return installer;
  }

  @Override
  public boolean canRequestPackageInstalls(String packageName, int userId) {
    if (!view.get(packageName, userId).requests(Manifest.permission.REQUEST_INSTALL_PACKAGES)) {
      throw new SecurityException(
          "Need to declare " + Manifest.permission.REQUEST_INSTALL_PACKAGES + " to call this api");
    }
    return requireNonNull(context.getSystemService(AppOpsManager.class))
            .checkOpNoThrow(
                AppOpsManager.OP_REQUEST_INSTALL_PACKAGES,
                view.get(packageName, userId).uid(),
                packageName)
        == AppOpsManager.MODE_ALLOWED;
  }

  @Override
  public String getPermissionControllerPackageName() {
    return Packages.PERMISSION_CONTROLLER;
  }

  @Override
  public boolean isSafeMode() {
    return view.ownPackages().isSafeMode();
  }

  @Override
  public void registerPackageMonitorCallback(IRemoteCallback monitor, int userId) {
    Caller caller = Caller.current();
    registry.addMonitor(
        monitor,
        caller.uid(),
        view.ownPackages()
            .permissions()
            .incomingUser(caller, userId, "registerPackageMonitorCallback"));
  }

  @Override
  public void unregisterPackageMonitorCallback(IRemoteCallback monitor) {
    registry.removeMonitor(monitor);
  }

  @Override
  public boolean isProtectedBroadcast(String action) {
    return view.ownPackages().isProtectedBroadcast(action);
  }

  @Override
  public boolean hasSystemFeature(String name, int version) {
    return name != null && version <= 0 && SystemFeatures.NAMES.contains(name);
  }

  @Override
  public ParceledListSlice<FeatureInfo> getSystemAvailableFeatures() {
    // The feature with no name is the version of OpenGL ES.
    var gles = new FeatureInfo();
    gles.reqGlEsVersion = Mesa.glesVersion();
    return new ParceledListSlice<>(
        Stream.concat(SystemFeatures.infos().stream(), Stream.of(gles)).toList());
  }

  @Override
  public String[] getSystemSharedLibraryNames() {
    return SharedLibraries.NAMES.toArray(String[]::new);
  }

  @Override
  public ParceledListSlice<SharedLibraryInfo> getSharedLibraries(
      String packageName, long flags, int userId) {
    return CallersView.slice(SharedLibraries.NAMES.stream().map(libraries::describe));
  }

  @Override
  public int checkPermission(String permission, String packageName, int userId) {
    InstalledPackage installed = view.find(packageName, 0, userId);
    return installed == null
        ? PackageManager.PERMISSION_DENIED
        : checkUidPermission(permission, installed.uid());
  }

  @Override
  public int checkUidPermission(String permission, int uid) {
    return view.ownPackages().permissions().check(permission, uid);
  }

  @Override
  public int checkSignatures(String first, String second, int userId) {
    return compareSigners(view.find(first, 0, userId), view.find(second, 0, userId));
  }

  @Override
  public int checkUidSignatures(int first, int second) {
    return compareSigners(firstWith(first), firstWith(second));
  }

  @Override
  public boolean hasSigningCertificate(String packageName, byte[] certificate, int type) {
    return isSignedWith(
        view.find(packageName, 0, UserHandle.getCallingUserId()), certificate, type);
  }

  @Override
  public boolean hasUidSigningCertificate(int uid, byte[] certificate, int type) {
    return isSignedWith(firstWith(uid), certificate, type);
  }

  private @Nullable InstalledPackage firstWith(int uid) {
    return view.ownPackages().withUid(uid).stream()
        .filter(view.visible()::covers)
        .findFirst()
        .orElse(null);
  }

  private static boolean isSignedWith(
      @Nullable InstalledPackage installed, byte[] certificate, int type) {
    SigningDetails signing = installed == null ? SigningDetails.UNKNOWN : installed.apk().signing();
    return type == PackageManager.CERT_INPUT_SHA256
        ? signing.hasSha256Certificate(certificate)
        : signing.hasCertificate(certificate);
  }

  private static int compareSigners(
      @Nullable InstalledPackage first, @Nullable InstalledPackage second) {
    if (first == null || second == null) {
      return PackageManager.SIGNATURE_UNKNOWN_PACKAGE;
    }
    return first.isSignedLike(second)
        ? PackageManager.SIGNATURE_MATCH
        : PackageManager.SIGNATURE_NO_MATCH;
  }
}
