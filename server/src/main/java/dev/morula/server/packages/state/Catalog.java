package dev.morula.server.packages.state;

import dev.morula.server.packages.parsing.ParsedApk;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every package of every user at one moment, with what does not depend on who looks. */
public final class Catalog {
  private final Viewpoint device;
  private final Users users;
  private final SortedMap<String, InstalledPackage> byName = new TreeMap<>();
  private final Map<String, InstalledPackage> byAppPermission = new HashMap<>();
  private final List<ParsedApk> protectors = new ArrayList<>();
  private final Map<Integer, Packages> views = new ConcurrentHashMap<>();

  /** Shared by all the catalogs of a boot. */
  final Delegations delegations;

  public Catalog(Viewpoint device, Users users, Collection<InstalledPackage> packages) {
    this(new Delegations(), device, users, packages);
  }

  private Catalog(
      Delegations delegations,
      Viewpoint device,
      Users users,
      Collection<InstalledPackage> packages) {
    this.delegations = delegations;
    this.device = device;
    this.users = users;
    packages.forEach(installed -> byName.put(installed.name(), installed));
    for (InstalledPackage installed : byName.values()) {
      if (installed.isSystem()) {
        protectors.add(installed.apk());
      }
      if (!installed.name().equals(Packages.PLATFORM)) {
        installed
            .apk()
            .permissions()
            .keySet()
            .forEach(name -> byAppPermission.putIfAbsent(name, installed));
      }
    }
  }

  public Packages of(int userId) {
    return users.all().contains(userId) ? views.computeIfAbsent(userId, this::view) : view(userId);
  }

  private Packages view(int userId) {
    return new Packages(this, device.of(userId, users.locked().contains(userId)));
  }

  public Viewpoint device() {
    return device;
  }

  public Users users() {
    return users;
  }

  public Collection<InstalledPackage> all() {
    return byName.values();
  }

  public @Nullable InstalledPackage find(@Nullable String name) {
    return name == null ? null : byName.get(name);
  }

  public Catalog with(Users changed) {
    return new Catalog(delegations, device, changed, all());
  }

  public Catalog with(InstalledPackage added) {
    return new Catalog(
        delegations, device, users, Stream.concat(all().stream(), Stream.of(added)).toList());
  }

  public Catalog without(String name) {
    return new Catalog(
        delegations,
        device,
        users,
        all().stream().filter(other -> !other.name().equals(name)).toList());
  }

  /** Edits every setting. An installed package of which no user has anything then is gone. */
  public Catalog edit(Function<InstalledPackage, PackageSetting> edit) {
    return new Catalog(
        delegations,
        device,
        users,
        all().stream()
            .map(each -> each.with(edit.apply(each)))
            .filter(each -> each.isSystem() || !each.setting().users().isEmpty())
            .toList());
  }

  /** The app id for a new package: that of its shared user, or the lowest that is free. */
  public int appIdFor(ParsedApk apk) {
    String sharedUser = apk.manifest().getSharedUserId();
    if ("android.uid.system".equals(sharedUser)) {
      return android.os.Process.SYSTEM_UID;
    }
    Set<Integer> taken = new HashSet<>();
    for (InstalledPackage other : all()) {
      if (sharedUser != null && sharedUser.equals(other.apk().manifest().getSharedUserId())) {
        return other.setting().appId();
      }
      taken.add(other.setting().appId());
    }
    int appId = android.os.Process.FIRST_APPLICATION_UID;
    while (taken.contains(appId)) {
      appId++;
    }
    return appId;
  }

  public @Nullable InstalledPackage definerOf(String permission) {
    InstalledPackage platform = find(Packages.PLATFORM);
    return platform != null && platform.apk().permissions().containsKey(permission)
        ? platform
        : byAppPermission.get(permission);
  }

  boolean protects(String action) {
    return protectors.stream().anyMatch(apk -> apk.protects(action));
  }
}
