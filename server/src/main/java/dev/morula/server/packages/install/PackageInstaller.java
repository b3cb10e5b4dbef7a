package dev.morula.server.packages.install;

import static java.util.Objects.requireNonNull;

import android.os.UserHandle;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.packages.parsing.ApkParser;
import dev.morula.server.packages.parsing.PackageManagerException;
import dev.morula.server.packages.parsing.ParsedApk;
import dev.morula.server.packages.state.Catalog;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.Installer;
import dev.morula.server.packages.state.PackageChange;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.PackageSetting;
import dev.morula.server.packages.state.Permissions;
import dev.morula.server.packages.state.UserState;
import dev.morula.server.packages.state.Users;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Installs, uninstalls and clears packages, one at a time. */
public final class PackageInstaller {
  private final Installer installer;
  private final ImageFolder image;
  private final PackageRegistry registry;

  public PackageInstaller(Installer installer, ImageFolder image, PackageRegistry registry) {
    this.installer = installer;
    this.image = image;
    this.registry = registry;
  }

  InstallSession createSession(InstallRequest request) throws IOException {
    // The boot scan deletes unknown folders, so it must be over first.
    registry.snapshot();
    return new InstallSession(installer.device(), request);
  }

  /** Installs the session's package and returns its name, or leaves the device as it was. */
  synchronized String commit(InstallSession session) throws PackageManagerException, IOException {
    InstalledPackage candidate;
    InstalledPackage replaced;
    try {
      candidate = examine(session);
      replaced = registry.catalog().find(candidate.name());
      for (int user : candidate.setting().users().keySet()) {
        if (replaced == null || !replaced.setting().users().containsKey(user)) {
          createFreshData(candidate.name(), user);
        }
      }
      registry.update(
          catalog ->
              catalog.with(candidate.with(withUsers(candidate, catalog, session.request()))));
    } catch (PackageManagerException | IOException | RuntimeException e) {
      session.abandon();
      throw e;
    }
    String name = candidate.name();
    boolean killApp = !session.request().options().contains(InstallOption.DONT_KILL_APP);
    for (int user : new TreeSet<>(candidate.setting().users().keySet())) {
      int uid = UserHandle.getUid(user, candidate.setting().appId());
      if (replaced != null && replaced.setting().stateOf(user).installed()) {
        if (killApp) {
          installer.clearCodeCache(name, user);
        }
        registry.announce(new PackageChange.Replaced(name, uid, killApp));
      } else if (candidate.setting().stateOf(user).installed()) {
        registry.announce(new PackageChange.Added(name, uid));
      }
    }
    // A process that lives on still loads classes from the old code, which the next boot deletes.
    if (replaced != null && killApp) {
      deleteCode(replaced);
    }
    return name;
  }

  private InstalledPackage examine(InstallSession session)
      throws PackageManagerException, IOException {
    InstallRequest request = session.request();
    Catalog catalog = registry.catalog();
    Path code = session.seal(catalog.find(request.inheritFrom()));
    ParsedApk apk = new ApkParser(image).parseInstalled(code);
    apk.verify();
    InstalledPackage existing = catalog.find(apk.name());
    long now = DeviceClock.currentTimeMillis();
    var setting =
        new PackageSetting(
            apk.name(),
            existing == null ? catalog.appIdFor(apk) : existing.setting().appId(),
            InstallSession.appFolder(installer.device()).relativize(code).toString(),
            existing == null ? now : existing.setting().firstInstallTime(),
            now,
            request.installerName(),
            request.options().contains(InstallOption.FORCE_QUERYABLE),
            Map.of());
    var candidate = new InstalledPackage(apk, setting, catalog.device());
    new InstallRules(catalog, candidate, request.options()).check();
    return candidate.with(withUsers(candidate, catalog, request));
  }

  /** The candidate's setting, with the states that its users have now and those that it adds. */
  private static PackageSetting withUsers(
      InstalledPackage candidate, Catalog catalog, InstallRequest request) {
    InstalledPackage existing = catalog.find(candidate.name());
    Permissions permissions = catalog.with(candidate).of(UserHandle.USER_SYSTEM).permissions();
    PackageSetting setting = candidate.setting();
    for (int user : catalog.users().all()) {
      boolean wanted = catalog.users().matching(request.userId()).contains(user);
      boolean grantAll =
          wanted && request.options().contains(InstallOption.GRANT_RUNTIME_PERMISSIONS);
      if (wanted || (existing != null && existing.setting().users().containsKey(user))) {
        UserState state = existing == null ? UserState.ABSENT : existing.setting().stateOf(user);
        Set<String> grants =
            candidate.apk().manifest().getRequestedPermissions().stream()
                .filter(
                    name ->
                        state.grants().contains(name) || (grantAll && permissions.isRuntime(name)))
                .collect(Collectors.toSet());
        setting =
            setting.withState(
                user, state.withGrants(grants).withInstalled(wanted || state.installed()));
      }
    }
    return setting;
  }

  /** Gives a user a package that is on the device already. Returns false if there is none. */
  public synchronized boolean installExisting(String packageName, int userId) throws IOException {
    InstalledPackage existing = registry.catalog().find(packageName);
    if (existing != null && !existing.setting().stateOf(userId).installed()) {
      if (!existing.setting().users().containsKey(userId)) {
        createFreshData(packageName, userId);
      }
      setState(packageName, userId, existing.setting().stateOf(userId).withInstalled(true));
      registry.announce(
          new PackageChange.Added(
              packageName, UserHandle.getUid(userId, existing.setting().appId())));
    }
    return existing != null;
  }

  /**
   * Takes a package from a user, or from all. A package of the image can only be taken from one
   * user at a time. Returns false if nothing could be removed.
   */
  public synchronized boolean uninstall(String packageName, int userId, boolean keepData)
      throws IOException {
    InstalledPackage installed = registry.catalog().find(packageName);
    if (installed == null
        || (installed.isSystem()
            && (userId == UserHandle.USER_ALL
                || installed.setting().appId() == android.os.Process.SYSTEM_UID))) {
      return false;
    }
    List<Integer> users =
        registry.users().matching(userId).stream()
            .filter(installed.setting().users()::containsKey)
            .toList();
    for (int user : users) {
      int uid = UserHandle.getUid(user, installed.setting().appId());
      if (keepData) {
        setState(
            packageName,
            user,
            installed.setting().stateOf(user).withInstalled(false).withStopped(true));
        registry.announce(new PackageChange.RemovedKeepingData(packageName, uid));
      } else {
        setState(packageName, user, null);
        registry.announce(new PackageChange.Removed(packageName, uid));
        installer.destroyAppData(packageName, user);
      }
    }
    deleteCodeIfGone(installed);
    return !users.isEmpty();
  }

  /** Stops a package and erases its data and grants. The system's own packages are refused. */
  public synchronized boolean clearData(String packageName, int userId) throws IOException {
    InstalledPackage installed = registry.snapshot(userId).find(packageName);
    if (installed == null || installed.setting().appId() == android.os.Process.SYSTEM_UID) {
      return false;
    }
    registry.announce(new PackageChange.ClearingData(packageName, installed.uid()));
    createFreshData(packageName, userId);
    registry.edit(packageName, userId, UserState::withoutAnswers);
    registry.announce(new PackageChange.DataCleared(packageName, installed.uid()));
    return true;
  }

  public synchronized boolean clearCaches(String packageName, int userId) throws IOException {
    boolean installed = registry.snapshot(userId).find(packageName) != null;
    if (installed) {
      installer.clear(packageName, userId, "cache", "code_cache");
    }
    return installed;
  }

  /** Makes a user exist, with the packages of the image. */
  public synchronized void addUser(int userId) throws IOException {
    installer.destroyUserData(userId);
    for (InstalledPackage each : registry.catalog().all()) {
      if (each.isSystem()) {
        installer.createAppData(each.name(), userId);
      }
    }
    registry.update(
        catalog ->
            withUser(catalog, userId, true)
                .edit(
                    each ->
                        each.isSystem()
                            ? each.setting().withState(userId, UserState.fresh(true))
                            : each.setting()));
  }

  /** Erases a stopped user's packages and data. */
  public synchronized void removeUser(int userId) throws IOException {
    List<InstalledPackage> known = List.copyOf(registry.catalog().all());
    registry.update(
        catalog ->
            withUser(catalog, userId, false).edit(each -> each.setting().withState(userId, null)));
    for (InstalledPackage each : known) {
      if (each.setting().users().containsKey(userId)) {
        registry.announce(
            new PackageChange.Removed(
                each.name(), UserHandle.getUid(userId, each.setting().appId())));
        deleteCodeIfGone(each);
      }
    }
    installer.destroyUserData(userId);
  }

  private static Catalog withUser(Catalog catalog, int userId, boolean exists) {
    Users users = catalog.users();
    Set<Integer> all = new HashSet<>(users.all());
    all.add(userId);
    all.removeIf(user -> user == userId && !exists);
    return catalog.with(new Users(all, users.running(), users.locked(), users.current()));
  }

  private void setState(String packageName, int userId, @Nullable UserState state) {
    registry.update(
        catalog ->
            catalog.edit(
                each ->
                    each.name().equals(packageName)
                        ? each.setting().withState(userId, state)
                        : each.setting()));
  }

  /** An uninstall that was cut short may have left another signer's data. */
  private void createFreshData(String packageName, int userId) throws IOException {
    installer.destroyAppData(packageName, userId);
    installer.createAppData(packageName, userId);
  }

  private void deleteCodeIfGone(InstalledPackage installed) throws IOException {
    if (registry.catalog().find(installed.name()) == null) {
      deleteCode(installed);
    }
  }

  private void deleteCode(InstalledPackage installed) throws IOException {
    Path code = Path.of(requireNonNull(installed.setting().codeFolder()));
    FileTrees.delete(InstallSession.appFolder(installer.device()).resolve(code.getName(0)));
  }
}
