package dev.morula.server.packages.state;

import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.os.Bundle;
import android.os.IRemoteCallback;
import android.os.RemoteCallbackList;
import android.os.UserHandle;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Stored;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.parsing.ParsedApk;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Holds the current {@link Packages}, and keeps them on disk. */
public final class PackageRegistry {
  private final Stored<Catalog> catalog;
  private final List<Consumer<PackageChange>> listeners = new CopyOnWriteArrayList<>();
  private final List<GrantListener> grantListeners = new CopyOnWriteArrayList<>();
  private final RemoteCallbackList<IRemoteCallback> monitors = new RemoteCallbackList<>();
  private final Map<Integer, Set<Integer>> contacts = new ConcurrentHashMap<>();

  /** Readers wait until {@code scan} is done, so the boot goes on meanwhile. */
  public PackageRegistry(PackageSettingsFile file, CompletableFuture<Catalog> scan) {
    catalog =
        new Stored<>(
            scan::join,
            next -> file.write(next.all().stream().map(InstalledPackage::setting).toList()));
  }

  /** The packages of the system user. What it says about a uid holds for any user's. */
  public Packages snapshot() {
    return snapshot(UserHandle.USER_SYSTEM);
  }

  public Packages snapshot(int userId) {
    return catalog().of(userId);
  }

  /** The packages of the user that a call names. */
  public Packages snapshot(Caller caller, int userId, String operation) {
    int user = snapshot().permissions().incomingUser(caller, userId, operation);
    if (user == UserHandle.USER_ALL) {
      throw new IllegalArgumentException(operation + " does not support special user #" + user);
    }
    return snapshot(user);
  }

  public Catalog catalog() {
    return catalog.get();
  }

  public Delegations delegations() {
    return catalog().delegations;
  }

  public Users users() {
    return catalog().users();
  }

  /** For the user controller alone. */
  public void setUsers(Set<Integer> running, Set<Integer> locked, int onScreen) {
    catalog.updateInMemory(
        now -> now.with(new Users(now.users().all(), running, locked, onScreen)));
  }

  public Visibility visibleTo(int uid) {
    return new Visibility(snapshot(), uid, contacts.getOrDefault(uid, Set.of()));
  }

  /** One app has turned to another, which may know of it from now on. */
  public void makeVisible(int recipientUid, int visibleUid) {
    if (recipientUid != visibleUid
        && UserHandle.isApp(recipientUid)
        && UserHandle.isApp(visibleUid)) {
      contacts
          .computeIfAbsent(recipientUid, _ -> ConcurrentHashMap.newKeySet())
          .add(UserHandle.getAppId(visibleUid));
    }
  }

  /** The listener is called on the thread that made the change, which waits for it. */
  public void addListener(Consumer<PackageChange> listener) {
    listeners.add(listener);
  }

  /** Hears of each runtime permission that is granted or revoked. */
  public interface GrantListener {
    void changed(String packageName, int uid, String permission);
  }

  public void addGrantListener(GrantListener listener) {
    grantListeners.add(listener);
  }

  private record Monitor(int uid, int userId) {}

  public void addMonitor(IRemoteCallback monitor, int uid, int userId) {
    monitors.register(monitor, new Monitor(uid, userId));
  }

  public void removeMonitor(IRemoteCallback monitor) {
    monitors.unregister(monitor);
  }

  /**
   * Hands a package broadcast to each {@code PackageMonitor}, which hears them without a receiver.
   */
  public void tellMonitors(Intent broadcast, int userId, IntPredicate mayKnow) {
    var result = new Bundle();
    result.putParcelable(
        PackageManager.EXTRA_PACKAGE_MONITOR_CALLBACK_RESULT, new Intent(broadcast));
    synchronized (monitors) {
      monitors.<Monitor>broadcast(
          (callback, monitor) -> {
            if (users().matching(monitor.userId()).contains(userId)
                && mayKnow.test(monitor.uid())) {
              Callbacks.tell(callback, target -> target.sendResult(result));
            }
          });
    }
  }

  /** As for the system user. */
  public void setStopped(String packageName, boolean stopped) {
    setStopped(packageName, UserHandle.USER_SYSTEM, stopped);
  }

  /** A stopped package gets no implicit broadcasts until one of its components is started. */
  public void setStopped(String packageName, int userId, boolean stopped) {
    InstalledPackage installed = snapshot(userId).find(packageName);
    if (installed != null && installed.state().stopped() != stopped) {
      edit(packageName, userId, state -> state.withStopped(stopped));
    }
  }

  /** A component of the app is about to run. Its start does not wait for the disk. */
  public void noteStarted(ApplicationInfo app) {
    int userId = UserHandle.getUserId(app.uid);
    InstalledPackage installed = snapshot(userId).find(app.packageName);
    if (installed != null && installed.state().stopped()) {
      catalog.updateLazily(
          editing(
              userId,
              (name, state) -> name.equals(app.packageName) ? state.withStopped(false) : state));
    }
  }

  public void setEnabledState(
      String packageName, int userId, String className, int state, boolean killApp) {
    InstalledPackage installed = snapshot(userId).get(packageName);
    boolean application = className.equals(UserState.APPLICATION);
    if (state < PackageManager.COMPONENT_ENABLED_STATE_DEFAULT
        || state > PackageManager.COMPONENT_ENABLED_STATE_DISABLED_UNTIL_USED) {
      throw new IllegalArgumentException("Invalid new component state: " + state);
    }
    if (!application && !installed.apk().declares(className)) {
      throw new IllegalArgumentException(
          "Component class " + className + " does not exist in " + packageName);
    }
    if (installed.setting().appId() == android.os.Process.SYSTEM_UID
        && state > PackageManager.COMPONENT_ENABLED_STATE_ENABLED) {
      throw new SecurityException("Cannot disable a protected package: " + packageName);
    }
    if (installed.state().enabledState(className) != state) {
      edit(packageName, userId, own -> own.withEnabledState(className, state));
      announce(
          new PackageChange.EnabledChanged(
              packageName, installed.uid(), application ? packageName : className, killApp));
    }
  }

  public void setGranted(String packageName, int userId, String permission, boolean granted) {
    Packages packages = snapshot(userId);
    InstalledPackage installed = packages.get(packageName);
    if (packages.permissions().info(permission) == null) {
      throw new IllegalArgumentException("Unknown permission: " + permission);
    }
    if (!installed.requests(permission)) {
      throw new SecurityException(
          "Package " + packageName + " has not requested permission " + permission);
    }
    if (!packages.permissions().isChangeable(permission)) {
      throw new SecurityException(
          "Permission "
              + permission
              + " requested by "
              + packageName
              + " is not a changeable permission type");
    }
    edit(packageName, userId, state -> state.withGrant(permission, granted));
    if (granted != installed.state().grants().contains(permission)) {
      grantListeners.forEach(
          listener -> listener.changed(packageName, installed.uid(), permission));
    }
    if (!granted && installed.state().grants().contains(permission)) {
      announce(new PackageChange.PermissionRevoked(packageName, installed.uid()));
    }
  }

  /** Records a choice, in place of any other for the same filter. */
  public void prefer(
      ComponentName activity, int userId, IntentFilter filter, List<ComponentName> among) {
    if (snapshot(userId).componentInfo(ComponentKind.ACTIVITY, activity, ParsedApk.ANY_DIRECT_BOOT)
        == null) {
      throw new IllegalArgumentException("No activity " + activity.flattenToShortString());
    }
    PreferredActivity choice = PreferredActivity.of(activity, filter, among);
    editAll(
        userId,
        (name, state) ->
            state.withPreferred(
                Stream.concat(
                        Stream.of(choice).filter(_ -> name.equals(activity.getPackageName())),
                        state.preferred().stream()
                            .filter(old -> !old.filterXml().equals(choice.filterXml())))
                    .toList()));
  }

  /** Makes an activity the user's Home, whatever others are installed later. */
  public void setHome(ComponentName activity, int userId) {
    if (snapshot(userId).resolver().homes().stream()
        .noneMatch(home -> home.activityInfo.getComponentName().equals(activity))) {
      throw new IllegalArgumentException(
          "Component " + activity.flattenToShortString() + " cannot be home on user " + userId);
    }
    var filter = new IntentFilter(Intent.ACTION_MAIN);
    filter.addCategory(Intent.CATEGORY_HOME);
    filter.addCategory(Intent.CATEGORY_DEFAULT);
    prefer(activity, userId, filter, List.of());
  }

  /** Changes what a user has of a package, if it is still there. */
  public void edit(String packageName, int userId, UnaryOperator<UserState> edit) {
    editAll(userId, (name, state) -> name.equals(packageName) ? edit.apply(state) : state);
  }

  private void editAll(int userId, BiFunction<String, UserState, UserState> edit) {
    update(editing(userId, edit));
  }

  private static UnaryOperator<Catalog> editing(
      int userId, BiFunction<String, UserState, UserState> edit) {
    return before ->
        before.edit(
            each ->
                each.setting().users().containsKey(userId)
                    ? each.setting()
                        .withState(userId, edit.apply(each.name(), each.setting().stateOf(userId)))
                    : each.setting());
  }

  public void update(UnaryOperator<Catalog> change) {
    catalog.update(change);
  }

  public void announce(PackageChange change) {
    listeners.forEach(listener -> listener.accept(change));
    if (change instanceof PackageChange.Removed) {
      // The next package to be installed may get this uid.
      contacts.remove(change.uid());
      contacts.values().forEach(known -> known.remove(UserHandle.getAppId(change.uid())));
    }
  }
}
