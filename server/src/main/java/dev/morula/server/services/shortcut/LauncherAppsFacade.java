package dev.morula.server.services.shortcut;

import android.Manifest;
import android.app.ActivityManager;
import android.app.AppGlobals;
import android.app.IApplicationThread;
import android.app.PendingIntent;
import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentSender;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ILauncherApps;
import android.content.pm.IOnAppsChangedListener;
import android.content.pm.IPackageInstallerCallback;
import android.content.pm.IncrementalStatesInfo;
import android.content.pm.LauncherActivityInfoInternal;
import android.content.pm.LauncherApps;
import android.content.pm.LauncherUserInfo;
import android.content.pm.ParceledListSlice;
import android.content.pm.ResolveInfo;
import android.content.pm.ShortcutInfo;
import android.content.pm.ShortcutQueryWrapper;
import android.graphics.Rect;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.os.UserHandle;
import android.os.UserManager;
import android.provider.Settings;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Refuses;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.intent.ActivityStarts;
import dev.morula.server.apps.intent.PendingIntentRecord;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.io.FileNotFoundException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code launcherapps} service. */
@Facade
@Ignores(
    reason = "No package is suspended, hidden or limited",
    methods = {
      "getSuspendedPackageLauncherExtras",
      "shouldHideFromSuggestions",
      "getAppUsageLimit"
    })
@SuppressWarnings("rawtypes")
@Ignores(
    reason = "There is no app market, private space or archived app",
    methods = {
      "getAppMarketActivityIntent",
      "getPrivateSpaceSettingsIntent",
      "setArchiveCompatibilityOptions",
      "startSessionDetailsActivityAsUser"
    })
@Lacks(feature = "a shortcut's icon by URI", methods = "getShortcutIconUri")
@Refuses(
    reason = "This needs android.permission.START_TASKS_FROM_RECENTS",
    unless = Manifest.permission.START_TASKS_FROM_RECENTS,
    methods = "getShortcutIntent")
final class LauncherAppsFacade extends ILauncherApps.Default {
  private final ActivityStarts activities;
  private final PackageRegistry registry;
  private final Shortcuts dynamic;
  private final ManifestShortcuts manifest;
  private final Callbacks<IOnAppsChangedListener> listeners;

  LauncherAppsFacade(
      PackageRegistry registry,
      ActivityStarts activities,
      Shortcuts dynamic,
      ManifestShortcuts manifest,
      Callbacks<IOnAppsChangedListener> listeners) {
    this.activities = activities;
    this.registry = registry;
    this.dynamic = dynamic;
    this.manifest = manifest;
    this.listeners = listeners;
  }

  @Override
  public void addOnAppsChangedListener(String caller, IOnAppsChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeOnAppsChangedListener(IOnAppsChangedListener listener) {
    listeners.remove(listener);
  }

  @Override
  public List<UserHandle> getUserProfiles() {
    return List.of(Binder.getCallingUserHandle());
  }

  @Override
  public ParceledListSlice getLauncherActivities(
      String caller, @Nullable String packageName, UserHandle user) {
    return new ParceledListSlice<>(
        manifest.launcherActivities(packageName).stream().map(it -> describe(it, user)).toList());
  }

  @Override
  public @Nullable LauncherActivityInfoInternal resolveLauncherActivityInternal(
      String caller, ComponentName name, UserHandle user) {
    return registry.snapshot().componentInfo(ComponentKind.ACTIVITY, name, 0)
            instanceof ActivityInfo activity
        ? describe(activity, user)
        : null;
  }

  private static LauncherActivityInfoInternal describe(ActivityInfo activity, UserHandle user) {
    return new LauncherActivityInfoInternal(
        activity, new IncrementalStatesInfo(false, 1, 0), user, false);
  }

  @Override
  public boolean isActivityEnabled(String caller, ComponentName name, UserHandle user) {
    return resolveLauncherActivityInternal(caller, name, user) != null;
  }

  @Override
  public boolean isPackageEnabled(String caller, String packageName, UserHandle user) {
    ApplicationInfo app = getApplicationInfo(caller, packageName, 0, user);
    return app != null && app.enabled;
  }

  @Override
  public @Nullable ApplicationInfo getApplicationInfo(
      String caller, String packageName, int flags, UserHandle user) {
    return registry.snapshot().applicationInfo(packageName, flags);
  }

  @Override
  public void startActivityAsUser(
      IApplicationThread thread,
      String caller,
      @Nullable String tag,
      ComponentName name,
      @Nullable Rect bounds,
      @Nullable Bundle options,
      UserHandle user) {
    registry.snapshot().enforceOwner(Caller.current().uid(), caller);
    start(
        caller,
        Caller.current().uid(),
        List.of(Intent.makeMainActivity(name).addFlags(Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED)),
        bounds);
  }

  @Override
  public void showAppDetailsAsUser(
      IApplicationThread thread,
      String caller,
      @Nullable String tag,
      ComponentName name,
      @Nullable Rect bounds,
      @Nullable Bundle options,
      UserHandle user) {
    registry.snapshot().enforceOwner(Caller.current().uid(), caller);
    var details =
        new Intent(
            Settings.ACTION_APPLICATION_DETAILS_SETTINGS,
            Uri.fromParts("package", name.getPackageName(), null));
    start(
        caller,
        Caller.current().uid(),
        List.of(details.addFlags(Intent.FLAG_ACTIVITY_CLEAR_TASK)),
        bounds);
  }

  @Override
  public boolean hasShortcutHostPermission(String caller) {
    Packages packages = registry.snapshot();
    packages.enforceOwner(Caller.current().uid(), caller);
    ResolveInfo home =
        packages
            .resolver()
            .resolveActivity(
                new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_HOME), null, 0);
    return (home != null && home.activityInfo.packageName.equals(caller))
        || packages
            .permissions()
            .isGranted(Manifest.permission.ACCESS_SHORTCUTS, Caller.current().uid());
  }

  @Override
  public ParceledListSlice getShortcuts(
      String caller, ShortcutQueryWrapper query, UserHandle user) {
    int kinds = query.getQueryFlags();
    Stream<String> packages =
        query.getPackage() != null
            ? Stream.of(query.getPackage())
            : manifest.launcherActivities(null).stream().map(it -> it.packageName).distinct();
    return new ParceledListSlice<>(
        packages
            .flatMap(name -> all(caller, name))
            .filter(
                it ->
                    (kinds
                            & (it.isDynamic()
                                ? LauncherApps.ShortcutQuery.FLAG_MATCH_DYNAMIC
                                : LauncherApps.ShortcutQuery.FLAG_MATCH_MANIFEST))
                        != 0)
            .filter(
                it -> query.getShortcutIds() == null || query.getShortcutIds().contains(it.getId()))
            .filter(
                it -> query.getActivity() == null || query.getActivity().equals(it.getActivity()))
            .map(it -> it.clone(ShortcutInfo.CLONE_REMOVE_FOR_LAUNCHER))
            .toList());
  }

  @Override
  public boolean startShortcut(
      String caller,
      String packageName,
      @Nullable String tag,
      String id,
      @Nullable Rect bounds,
      @Nullable Bundle options,
      int userId) {
    ApplicationInfo publisher = registry.snapshot().applicationInfo(packageName, 0);
    ShortcutInfo shortcut =
        all(caller, packageName).filter(it -> it.getId().equals(id)).findAny().orElse(null);
    Intent[] intents = shortcut == null ? null : shortcut.getIntents();
    if (publisher == null || intents == null) {
      return false;
    }
    start(packageName, publisher.uid, List.of(intents), bounds);
    return true;
  }

  @Override
  public @Nullable ParcelFileDescriptor getShortcutIconFd(
      String caller, String packageName, String id, int userId) {
    enforceHost(caller);
    try {
      return ParcelFileDescriptor.open(
          dynamic.iconOf(packageName, id).toFile(), ParcelFileDescriptor.MODE_READ_ONLY);
    } catch (FileNotFoundException none) {
      return null;
    }
  }

  @Override
  public LauncherUserInfo getLauncherUserInfo(UserHandle user) {
    return new LauncherUserInfo.Builder(UserManager.USER_TYPE_FULL_SYSTEM, user.getIdentifier())
        .build();
  }

  @Override
  public List<String> getPreInstalledSystemPackages(UserHandle user) {
    return registry.snapshot().applications().stream()
        .filter(ApplicationInfo::isSystemApp)
        .map(app -> app.packageName)
        .toList();
  }

  @Override
  public ParceledListSlice getShortcutConfigActivities(
      String caller, @Nullable String packageName, UserHandle user) {
    Intent create = new Intent(Intent.ACTION_CREATE_SHORTCUT).setPackage(packageName);
    return new ParceledListSlice<>(
        registry.snapshot().resolver().query(ComponentKind.ACTIVITY, create, null, 0).stream()
            .map(it -> describe(it.activityInfo, user))
            .toList());
  }

  @Override
  public IntentSender getShortcutConfigActivityIntent(
      String caller, ComponentName name, UserHandle user) {
    enforceHost(caller);
    Intent create = new Intent(Intent.ACTION_CREATE_SHORTCUT).setComponent(name);
    return Binder.withCleanCallingIdentity(
        () ->
            PendingIntent.getActivity(manifest.context(), 0, create, PendingIntent.FLAG_IMMUTABLE)
                .getIntentSender());
  }

  /** A shortcut still starts for as long as its app publishes it. */
  @Override
  public void pinShortcuts(String caller, String packageName, List<String> ids, UserHandle user) {
    enforceHost(caller);
    Unsupported.report("pinning a shortcut");
  }

  @Override
  public void registerPackageInstallerCallback(String caller, IPackageInstallerCallback callback)
      throws RemoteException {
    AppGlobals.getPackageManager()
        .getPackageInstaller()
        .registerCallback(callback, Caller.current().userId());
  }

  @Override
  public ParceledListSlice getAllSessions(String caller) throws RemoteException {
    return AppGlobals.getPackageManager()
        .getPackageInstaller()
        .getAllSessions(Caller.current().userId());
  }

  private Stream<ShortcutInfo> all(String caller, String packageName) {
    enforceHost(caller);
    return Stream.concat(
        Binder.withCleanCallingIdentity(() -> manifest.of(packageName)).stream(),
        dynamic.of(packageName).stream());
  }

  private void enforceHost(String caller) {
    if (!hasShortcutHostPermission(caller)) {
      throw new SecurityException("Caller can't access shortcut information");
    }
  }

  /** Starts activities with a package's own rights, as its pending intent would. */
  private void start(String packageName, int uid, List<Intent> intents, @Nullable Rect bounds) {
    intents.getFirst().addFlags(Intent.FLAG_ACTIVITY_NEW_TASK).setSourceBounds(bounds);
    var key =
        new PendingIntentRecord.Key(
            ActivityManager.INTENT_SENDER_ACTIVITY,
            packageName,
            uid,
            null,
            null,
            0,
            new Intent.FilterComparison(intents.getLast()),
            null,
            0,
            /* creatorAllowsStarts= */ true);
    activities.startPending(key, intents, Caller.current(), /* options= */ null);
  }
}
