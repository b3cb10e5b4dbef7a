package dev.morula.server.pm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.FeatureInfo;
import android.content.pm.IPackageManager;
import android.content.pm.InstallSourceInfo;
import android.content.pm.InstrumentationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.ParceledListSlice;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.content.pm.SigningDetails;
import android.content.pm.VersionedPackage;
import android.os.IRemoteCallback;
import android.os.Parcelable;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code package} service. */
@Facade
@Ignores(
    reason = "They feed ART's optimiser, and there is no ART",
    methods = {
      "notifyPackageUse",
      "notifyDexLoad",
      "logAppProcessStartIfNeeded",
      "notifyPackagesReplacedReceived"
    })
@Ignores(
    reason = "No package can be instant, suspended or quarantined",
    methods = {"isInstantApp", "isPackageSuspendedForUser", "isPackageQuarantinedForUser"})
@Ignores(reason = "Every package is installed by the shell", methods = "getInstallerPackageName")
@Ignores(
    reason = "The device has no such app",
    methods = {
      "getDefaultTextClassifierPackageName",
      "getSystemTextClassifierPackageName",
      "getSdkSandboxPackageName"
    })
@Ignores(
    reason = "The device has no safe mode, and its image no upgrades",
    methods = {"isSafeMode", "isDeviceUpgrading"})
@Ignores(
    reason = "Settings are on disk before a call returns",
    methods = "flushPackageRestrictionsAsUser")
final class PackageManagerFacade extends IPackageManager.Default {
  private final PackageRegistry registry;

  PackageManagerFacade(PackageRegistry registry) {
    this.registry = registry;
  }

  @Override
  public boolean isPackageAvailable(String packageName, int userId) {
    return packages().find(packageName) != null;
  }

  @Override
  public @Nullable PackageInfo getPackageInfo(String packageName, long flags, int userId) {
    return packages().packageInfo(packageName, flags);
  }

  @Override
  public @Nullable PackageInfo getPackageInfoVersioned(
      VersionedPackage versioned, long flags, int userId) {
    return packages().packageInfo(versioned.getPackageName(), flags);
  }

  @Override
  public @Nullable ApplicationInfo getApplicationInfo(String packageName, long flags, int userId) {
    return packages().applicationInfo(packageName, flags);
  }

  @Override
  public int getPackageUid(String packageName, long flags, int userId) {
    InstalledPackage installed = packages().find(packageName);
    return installed == null ? android.os.Process.INVALID_UID : installed.uid();
  }

  @Override
  public int getTargetSdkVersion(String packageName) {
    InstalledPackage installed = packages().find(packageName);
    return installed == null ? -1 : installed.apk().manifest().getTargetSdkVersion();
  }

  @Override
  public String @Nullable [] getPackagesForUid(int uid) {
    List<String> names = packages().namesForUid(uid);
    return names.isEmpty() ? null : names.toArray(String[]::new);
  }

  @Override
  public @Nullable String getNameForUid(int uid) {
    List<InstalledPackage> sharers = packages().withUid(uid);
    if (sharers.isEmpty()) {
      return null;
    }
    String sharedUser = sharers.getFirst().apk().manifest().getSharedUserId();
    return sharedUser == null ? sharers.getFirst().name() : sharedUser + ":" + uid;
  }

  @Override
  public ParceledListSlice<PackageInfo> getInstalledPackages(long flags, int userId) {
    Packages packages = packages();
    return slice(
        packages.all().stream()
            .filter(p -> p.matches(flags))
            .map(p -> requireNonNull(packages.packageInfo(p.name(), flags))));
  }

  @Override
  public ParceledListSlice<ApplicationInfo> getInstalledApplications(long flags, int userId) {
    return slice(
        packages().all().stream().filter(p -> p.matches(flags)).map(p -> p.applicationInfo(flags)));
  }

  @Override
  public InstallSourceInfo getInstallSourceInfo(String packageName, int userId) {
    String initiator = packages().get(packageName).isSystem() ? null : Packages.SHELL;
    return new InstallSourceInfo(
        initiator,
        null,
        null,
        null,
        null,
        android.content.pm.PackageInstaller.PACKAGE_SOURCE_OTHER);
  }

  @Override
  public @Nullable ActivityInfo getActivityInfo(ComponentName name, long flags, int userId) {
    return (ActivityInfo) packages().componentInfo(ComponentKind.ACTIVITY, name, flags);
  }

  @Override
  public @Nullable ActivityInfo getReceiverInfo(ComponentName name, long flags, int userId) {
    return (ActivityInfo) packages().componentInfo(ComponentKind.RECEIVER, name, flags);
  }

  @Override
  public @Nullable ServiceInfo getServiceInfo(ComponentName name, long flags, int userId) {
    return (ServiceInfo) packages().componentInfo(ComponentKind.SERVICE, name, flags);
  }

  @Override
  public @Nullable ProviderInfo getProviderInfo(ComponentName name, long flags, int userId) {
    return (ProviderInfo) packages().componentInfo(ComponentKind.PROVIDER, name, flags);
  }

  @Override
  public @Nullable InstrumentationInfo getInstrumentationInfoAsUser(
      ComponentName name, int flags, int userId) {
    return instrumentations(flags)
        .filter(info -> name.equals(new ComponentName(info.packageName, info.name)))
        .findFirst()
        .orElse(null);
  }

  @Override
  public ParceledListSlice<InstrumentationInfo> queryInstrumentationAsUser(
      @Nullable String target, int flags, int userId) {
    return slice(
        instrumentations(flags)
            .filter(info -> target == null || target.equals(info.targetPackage)));
  }

  @Override
  public PackageManager.@Nullable Property getPropertyAsUser(
      String property, String packageName, @Nullable String className, int userId) {
    InstalledPackage installed = packages().find(packageName);
    if (installed == null) {
      return null;
    }
    if (className == null) {
      return installed.apk().manifest().getProperties().get(property);
    }
    for (ComponentKind kind : ComponentKind.values()) {
      Component component = installed.apk().component(kind, className);
      if (component != null) {
        return component.declared().getProperties().get(property);
      }
    }
    return null;
  }

  @Override
  public @Nullable ResolveInfo resolveIntent(
      Intent intent, @Nullable String type, long flags, int userId) {
    return packages().resolver().resolveActivity(intent, type, flags);
  }

  @Override
  public @Nullable ResolveInfo resolveService(
      Intent intent, @Nullable String type, long flags, int userId) {
    List<ResolveInfo> matches =
        packages().resolver().query(ComponentKind.SERVICE, intent, type, flags);
    return matches.isEmpty() ? null : matches.getFirst();
  }

  @Override
  public @Nullable ProviderInfo resolveContentProvider(String authority, long flags, int userId) {
    return packages().provider(authority, flags);
  }

  @Override
  public ParceledListSlice<ResolveInfo> queryIntentActivities(
      Intent intent, @Nullable String type, long flags, int userId) {
    return query(ComponentKind.ACTIVITY, intent, type, flags);
  }

  @Override
  public ParceledListSlice<ResolveInfo> queryIntentReceivers(
      Intent intent, @Nullable String type, long flags, int userId) {
    return query(ComponentKind.RECEIVER, intent, type, flags);
  }

  @Override
  public ParceledListSlice<ResolveInfo> queryIntentServices(
      Intent intent, @Nullable String type, long flags, int userId) {
    return query(ComponentKind.SERVICE, intent, type, flags);
  }

  @Override
  public ParceledListSlice<ResolveInfo> queryIntentContentProviders(
      Intent intent, @Nullable String type, long flags, int userId) {
    return query(ComponentKind.PROVIDER, intent, type, flags);
  }

  @Override
  public ParceledListSlice<ProviderInfo> queryContentProviders(
      @Nullable String processName, int uid, long flags, @Nullable String metaDataKey) {
    return slice(
        packages().all().stream()
            .flatMap(
                installed ->
                    installed.apk().components(ComponentKind.PROVIDER).stream()
                        .filter(
                            provider ->
                                installed.matches(provider.template(), flags)
                                    && (metaDataKey == null
                                        || provider
                                            .declared()
                                            .getMetaData()
                                            .containsKey(metaDataKey)))
                        .map(provider -> (ProviderInfo) installed.componentInfo(provider, flags)))
            .filter(
                provider ->
                    processName == null
                        || (processName.equals(provider.processName)
                            && provider.applicationInfo.uid == uid)));
  }

  @Override
  public String getPermissionControllerPackageName() {
    return "com.android.permissioncontroller";
  }

  @Override
  public void registerPackageMonitorCallback(IRemoteCallback monitor, int userId) {
    registry.monitors.add(monitor);
  }

  @Override
  public void unregisterPackageMonitorCallback(IRemoteCallback monitor) {
    registry.monitors.remove(monitor);
  }

  @Override
  public boolean isProtectedBroadcast(String action) {
    return packages().isProtectedBroadcast(action);
  }

  @Override
  public boolean hasSystemFeature(String name, int version) {
    return name != null && version <= 0 && SystemFeatures.NAMES.contains(name);
  }

  @Override
  public ParceledListSlice<FeatureInfo> getSystemAvailableFeatures() {
    return new ParceledListSlice<>(SystemFeatures.infos());
  }

  @Override
  public String[] getSystemSharedLibraryNames() {
    return SharedLibraries.NAMES.toArray(String[]::new);
  }

  @Override
  public int checkPermission(String permission, String packageName, int userId) {
    Packages packages = packages();
    InstalledPackage installed = packages.find(packageName);
    return installed == null
        ? PackageManager.PERMISSION_DENIED
        : packages.permissions().check(permission, installed.uid());
  }

  @Override
  public int checkUidPermission(String permission, int uid) {
    return packages().permissions().check(permission, uid);
  }

  @Override
  public int checkSignatures(String first, String second, int userId) {
    return compareSigners(packages().find(first), packages().find(second));
  }

  @Override
  public int checkUidSignatures(int first, int second) {
    return compareSigners(
        packages().withUid(first).stream().findFirst().orElse(null),
        packages().withUid(second).stream().findFirst().orElse(null));
  }

  @Override
  public boolean hasSigningCertificate(String packageName, byte[] certificate, int type) {
    InstalledPackage installed = packages().find(packageName);
    if (installed == null) {
      return false;
    }
    SigningDetails signing = installed.apk().signing();
    return type == PackageManager.CERT_INPUT_SHA256
        ? signing.hasSha256Certificate(certificate)
        : signing.hasCertificate(certificate);
  }

  @Override
  public boolean isPackageStoppedForUser(String packageName, int userId) {
    return packages().get(packageName).setting().stopped();
  }

  @Override
  public int getApplicationEnabledSetting(String packageName, int userId) {
    return packages().get(packageName).setting().enabledState(PackageSetting.APPLICATION);
  }

  @Override
  public int getComponentEnabledSetting(ComponentName name, int userId) {
    return packages().get(name.getPackageName()).setting().enabledState(name.getClassName());
  }

  @Override
  public void setApplicationEnabledSetting(
      String packageName, int state, int flags, int userId, String callingPackage) {
    setEnabledState(packageName, PackageSetting.APPLICATION, state, flags);
  }

  @Override
  public void setComponentEnabledSetting(
      ComponentName name, int state, int flags, int userId, String callingPackage) {
    setEnabledState(name.getPackageName(), name.getClassName(), state, flags);
  }

  @Override
  public void setComponentEnabledSettings(
      List<PackageManager.ComponentEnabledSetting> settings, int userId, String callingPackage) {
    for (PackageManager.ComponentEnabledSetting setting : settings) {
      setEnabledState(
          setting.getPackageName(),
          requireNonNullElse(setting.getClassName(), PackageSetting.APPLICATION),
          setting.getEnabledState(),
          setting.getEnabledFlags());
    }
  }

  private void setEnabledState(String packageName, String className, int state, int flags) {
    Caller caller = Caller.current();
    if (packages().get(packageName).uid() != caller.uid()) {
      packages()
          .permissions()
          .enforce(
              Manifest.permission.CHANGE_COMPONENT_ENABLED_STATE,
              caller,
              "changing a component of " + packageName);
    }
    registry.setEnabledState(
        packageName, className, state, (flags & PackageManager.DONT_KILL_APP) == 0);
  }

  private Packages packages() {
    return registry.snapshot();
  }

  private ParceledListSlice<ResolveInfo> query(
      ComponentKind kind, Intent intent, @Nullable String type, long flags) {
    return new ParceledListSlice<>(packages().resolver().query(kind, intent, type, flags));
  }

  private Stream<InstrumentationInfo> instrumentations(int flags) {
    return packages().all().stream()
        .filter(installed -> !installed.apk().manifest().getInstrumentations().isEmpty())
        .flatMap(
            installed ->
                Stream.of(
                    installed.packageInfo(flags | PackageManager.GET_INSTRUMENTATION)
                        .instrumentation));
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

  private static <T extends Parcelable> ParceledListSlice<T> slice(Stream<T> items) {
    return new ParceledListSlice<>(items.toList());
  }
}
