package dev.morula.server.packages.state;

import android.content.ComponentName;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageInfo;
import android.content.pm.ProviderInfo;
import android.os.UserHandle;
import dev.morula.server.packages.parsing.Component;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.parsing.ParsedApk;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One user's packages at one moment. Flags are {@code PackageManager}'s. */
public final class Packages {
  /** The package of the framework's own resources and permissions. */
  public static final String PLATFORM = ParsedApk.PLATFORM;

  /** The app that asks the user about permissions and installs. */
  public static final String PERMISSION_CONTROLLER = "com.android.permissioncontroller";

  /** The name under which the shell calls. It has no APK. */
  public static final String SHELL = "com.android.shell";

  private final Catalog catalog;
  private final Viewpoint viewpoint;
  private final SortedMap<String, InstalledPackage> byName = new TreeMap<>();
  private final Map<Integer, List<InstalledPackage>> byUid = new HashMap<>();
  private final Map<String, ComponentName> byAuthority = new HashMap<>();
  private final IntentResolver resolver = new IntentResolver(this);

  Packages(Catalog catalog, Viewpoint viewpoint) {
    this.catalog = catalog;
    this.viewpoint = viewpoint;
    matching(0).forEach(installed -> byName.put(installed.name(), installed));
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

  public Catalog catalog() {
    return catalog;
  }

  public int userId() {
    return viewpoint.userId();
  }

  public Users users() {
    return catalog.users();
  }

  /** The packages of another user at the same moment. */
  public Packages of(int userId) {
    return catalog.of(userId);
  }

  /** Whether the user runs, as it must for any of its components to be started. */
  public boolean isRunning() {
    return users().running().contains(userId());
  }

  /** In safe mode only the components of the image are found. */
  public boolean isSafeMode() {
    return viewpoint.safeMode();
  }

  public Stream<InstalledPackage> matching(long flags) {
    return catalog.all().stream().map(this::adopt).filter(each -> each.matches(flags));
  }

  public @Nullable InstalledPackage find(@Nullable String name, long flags) {
    InstalledPackage known = catalog.find(name);
    return known != null && adopt(known).matches(flags) ? adopt(known) : null;
  }

  private InstalledPackage adopt(InstalledPackage known) {
    return new InstalledPackage(known.apk(), known.setting(), viewpoint);
  }

  public Collection<InstalledPackage> all() {
    return byName.values();
  }

  public @Nullable InstalledPackage find(@Nullable String name) {
    return name == null ? null : byName.get(name);
  }

  public InstalledPackage get(@Nullable String name) {
    InstalledPackage installed = find(name);
    if (installed == null) {
      throw new IllegalArgumentException("Unknown package: " + name);
    }
    return installed;
  }

  public List<InstalledPackage> withUid(int uid) {
    int user = UserHandle.getUserId(uid);
    return (user == userId() ? this : of(user)).byUid.getOrDefault(uid, List.of());
  }

  public List<String> namesForUid(int uid) {
    return uid == android.os.Process.SHELL_UID
        ? List.of(SHELL)
        : withUid(uid).stream().map(InstalledPackage::name).toList();
  }

  public boolean isOfImage(int uid) {
    return withUid(uid).stream().anyMatch(InstalledPackage::isSystem);
  }

  public boolean haveOneSigner(int uid, int otherUid) {
    return withUid(uid).stream()
        .anyMatch(one -> withUid(otherUid).stream().anyMatch(one::isSignedLike));
  }

  /** Whether the package's manifest asks for the permission, granted or not. */
  public boolean requests(String packageName, String permission) {
    InstalledPackage installed = catalog.find(packageName);
    return installed != null && installed.requests(permission);
  }

  /** Throws unless a caller with {@code uid} may act in the name of {@code packageName}. */
  public void enforceOwner(int uid, @Nullable String packageName) {
    if (!UserHandle.isCore(uid)
        && (packageName == null || !namesForUid(uid).contains(packageName))) {
      throw new SecurityException(
          "Permission Denial: package=" + packageName + " does not belong to uid=" + uid);
    }
  }

  public @Nullable ApplicationInfo applicationInfo(@Nullable String name, long flags) {
    InstalledPackage installed = find(name, flags);
    return installed == null ? null : installed.applicationInfo(flags);
  }

  public @Nullable PackageInfo packageInfo(@Nullable String name, long flags) {
    InstalledPackage installed = find(name, flags);
    return installed == null ? null : packageInfo(installed, flags);
  }

  public PackageInfo packageInfo(InstalledPackage installed, long flags) {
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
    ProviderInfo info =
        name == null ? null : (ProviderInfo) componentInfo(ComponentKind.PROVIDER, name, flags);
    boolean shared =
        info != null
            && info.applicationInfo.isSystemApp()
            && (info.flags & ProviderInfo.FLAG_SINGLE_USER) != 0;
    return shared && userId() != UserHandle.USER_SYSTEM
        ? of(UserHandle.USER_SYSTEM).provider(authority, flags)
        : info;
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

  public List<ApplicationInfo> applications() {
    return all().stream().map(installed -> installed.applicationInfo(0)).toList();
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
    return action != null && catalog.protects(action);
  }

  public boolean areSignedAlike(String first, String second) {
    return get(first).isSignedLike(get(second));
  }

  public IntentResolver resolver() {
    return resolver;
  }

  public Permissions permissions() {
    return new Permissions(this);
  }

  /** Whether the uid's apps all target this SDK or a later one. */
  public boolean targetsAtLeast(int uid, int sdk) {
    return namesForUid(uid).stream()
        .map(name -> applicationInfo(name, 0))
        .allMatch(app -> app == null || app.targetSdkVersion >= sdk);
  }
}
