package dev.morula.server.pm;

import android.content.ComponentName;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageInfo;
import android.content.pm.ProviderInfo;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The installed packages at one moment. Flags are {@code PackageManager}'s. */
public final class Packages {
  /** The package of the framework's own resources and permissions. */
  public static final String PLATFORM = "android";

  /** The name under which the shell calls. It has no APK. */
  public static final String SHELL = "com.android.shell";

  private final SortedMap<String, InstalledPackage> byName = new TreeMap<>();
  private final Map<Integer, List<InstalledPackage>> byUid = new HashMap<>();
  private final Map<String, ComponentName> byAuthority = new HashMap<>();

  Packages(Collection<InstalledPackage> packages) {
    for (InstalledPackage installed : packages) {
      byName.put(installed.name(), installed);
    }
    for (InstalledPackage installed : byName.values()) {
      byUid.computeIfAbsent(installed.uid(), uid -> new ArrayList<>()).add(installed);
      for (Component provider : installed.apk().components(ComponentKind.PROVIDER)) {
        for (String authority : authoritiesOf((ProviderInfo) provider.template())) {
          byAuthority.putIfAbsent(
              authority, new ComponentName(installed.name(), provider.className()));
        }
      }
    }
  }

  public static List<String> authoritiesOf(ProviderInfo provider) {
    return provider.authority == null ? List.of() : List.of(provider.authority.split(";", 0));
  }

  Packages with(InstalledPackage added) {
    var packages = new ArrayList<>(all());
    packages.add(added);
    return new Packages(packages);
  }

  Packages without(String name) {
    return new Packages(all().stream().filter(other -> !other.name().equals(name)).toList());
  }

  Collection<InstalledPackage> all() {
    return byName.values();
  }

  @Nullable InstalledPackage find(@Nullable String name) {
    return name == null ? null : byName.get(name);
  }

  InstalledPackage get(@Nullable String name) {
    InstalledPackage installed = find(name);
    if (installed == null) {
      throw new IllegalArgumentException("Unknown package: " + name);
    }
    return installed;
  }

  List<InstalledPackage> withUid(int uid) {
    return byUid.getOrDefault(uid, List.of());
  }

  /** The uid for a new package: that of its shared user, or the lowest that is free. */
  int uidFor(ParsedApk apk) {
    String sharedUser = apk.manifest().getSharedUserId();
    if ("android.uid.system".equals(sharedUser)) {
      return android.os.Process.SYSTEM_UID;
    }
    for (InstalledPackage other : all()) {
      if (sharedUser != null && sharedUser.equals(other.apk().manifest().getSharedUserId())) {
        return other.uid();
      }
    }
    int uid = android.os.Process.FIRST_APPLICATION_UID;
    while (byUid.containsKey(uid)) {
      uid++;
    }
    return uid;
  }

  public List<String> namesForUid(int uid) {
    return uid == android.os.Process.SHELL_UID
        ? List.of(SHELL)
        : withUid(uid).stream().map(InstalledPackage::name).toList();
  }

  /** Whether the package's manifest asks for the permission, granted or not. */
  public boolean requests(String packageName, String permission) {
    InstalledPackage installed = find(packageName);
    return installed != null && installed.requests(permission);
  }

  /** Throws unless a caller with {@code uid} may act in the name of {@code packageName}. */
  public void enforceOwner(int uid, @Nullable String packageName) {
    if (uid >= android.os.Process.FIRST_APPLICATION_UID
        && (packageName == null || !namesForUid(uid).contains(packageName))) {
      throw new SecurityException(
          "Permission Denial: package=" + packageName + " does not belong to uid=" + uid);
    }
  }

  public @Nullable ApplicationInfo applicationInfo(@Nullable String name, long flags) {
    InstalledPackage installed = find(name);
    return installed == null || !installed.matches(flags) ? null : installed.applicationInfo(flags);
  }

  public @Nullable PackageInfo packageInfo(@Nullable String name, long flags) {
    InstalledPackage installed = find(name);
    if (installed == null || !installed.matches(flags)) {
      return null;
    }
    PackageInfo info = installed.packageInfo(flags);
    for (int i = 0;
        info.requestedPermissions != null && i < info.requestedPermissions.length;
        i++) {
      if (permissions().isGranted(info.requestedPermissions[i], installed.uid())) {
        info.requestedPermissionsFlags[i] |= PackageInfo.REQUESTED_PERMISSION_GRANTED;
      }
    }
    return info;
  }

  public @Nullable ComponentInfo componentInfo(ComponentKind kind, ComponentName name, long flags) {
    InstalledPackage installed = find(name.getPackageName());
    Component component =
        installed == null ? null : installed.apk().component(kind, name.getClassName());
    return installed == null || component == null || !installed.matches(component.template(), flags)
        ? null
        : installed.componentInfo(component, flags);
  }

  public @Nullable ProviderInfo provider(@Nullable String authority, long flags) {
    ComponentName name = byAuthority.get(authority);
    return name == null ? null : (ProviderInfo) componentInfo(ComponentKind.PROVIDER, name, flags);
  }

  /** The providers that a process hosts, in the order in which it installs them. */
  public List<ProviderInfo> providersOf(String processName, int uid) {
    List<ProviderInfo> providers = new ArrayList<>();
    for (InstalledPackage installed : withUid(uid)) {
      for (Component provider : installed.apk().components(ComponentKind.PROVIDER)) {
        if (processName.equals(provider.template().processName)
            && installed.matches(provider.template(), 0)) {
          providers.add((ProviderInfo) installed.componentInfo(provider, 0));
        }
      }
    }
    providers.sort((a, b) -> Integer.compare(b.initOrder, a.initOrder));
    return providers;
  }

  /** The system apps that run from the boot on, apart from those inside system_server. */
  public List<ApplicationInfo> persistentApps() {
    return all().stream()
        .filter(
            installed ->
                installed.apk().manifest().isPersistent()
                    && installed.isEnabled()
                    && !installed.name().equals(PLATFORM))
        .map(installed -> installed.applicationInfo(0))
        .toList();
  }

  /** Whether only the system may send this action. */
  public boolean isProtectedBroadcast(@Nullable String action) {
    return action != null && all().stream().anyMatch(installed -> installed.apk().protects(action));
  }

  public IntentResolver resolver() {
    return new IntentResolver(this);
  }

  public Permissions permissions() {
    return new Permissions(this);
  }
}
