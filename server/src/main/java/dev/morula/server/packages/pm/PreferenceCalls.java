package dev.morula.server.packages.pm;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.content.ComponentName;
import android.content.IntentFilter;
import android.content.pm.IPackageManager;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.os.Binder;
import android.os.UserHandle;
import dev.morula.server.packages.state.CallersView;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.PreferredActivity;
import dev.morula.server.packages.state.UserState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code package} service's calls on what is enabled, and on the user's preferred activities.
 */
final class PreferenceCalls extends IPackageManager.Default {
  private final PackageRegistry registry;
  private final CallersView view;

  PreferenceCalls(PackageRegistry registry, CallersView view) {
    this.registry = registry;
    this.view = view;
  }

  @Override
  public boolean isPackageStoppedForUser(String packageName, int userId) {
    return view.get(packageName, userId).state().stopped();
  }

  @Override
  public int getApplicationEnabledSetting(String packageName, int userId) {
    return view.get(packageName, userId).state().enabledState(UserState.APPLICATION);
  }

  @Override
  public int getComponentEnabledSetting(ComponentName name, int userId) {
    return view.get(name.getPackageName(), userId).state().enabledState(name.getClassName());
  }

  @Override
  public void setApplicationEnabledSetting(
      String packageName, int state, int flags, int userId, String callingPackage) {
    setEnabledState(view.get(packageName, userId), UserState.APPLICATION, state, flags);
  }

  @Override
  public void setComponentEnabledSetting(
      ComponentName name, int state, int flags, int userId, String callingPackage) {
    setEnabledState(view.get(name.getPackageName(), userId), name.getClassName(), state, flags);
  }

  @Override
  public void setComponentEnabledSettings(
      List<PackageManager.ComponentEnabledSetting> settings, int userId, String callingPackage) {
    for (PackageManager.ComponentEnabledSetting setting : settings) {
      setEnabledState(
          view.get(setting.getPackageName(), userId),
          requireNonNullElse(setting.getClassName(), UserState.APPLICATION),
          setting.getEnabledState(),
          setting.getEnabledFlags());
    }
  }

  private void setEnabledState(InstalledPackage target, String className, int state, int flags) {
    if (target.uid() != Binder.getCallingUid()) {
      view.enforce(
          Manifest.permission.CHANGE_COMPONENT_ENABLED_STATE,
          "changing a component of " + target.name());
    }
    registry.setEnabledState(
        target.name(),
        target.viewpoint().userId(),
        className,
        state,
        (flags & PackageManager.DONT_KILL_APP) == 0);
  }

  @Override
  public void addPreferredActivity(
      IntentFilter filter,
      int match,
      ComponentName @Nullable [] among,
      ComponentName activity,
      int userId,
      boolean removeExisting) {
    view.enforce(Manifest.permission.SET_PREFERRED_APPLICATIONS, "addPreferredActivity");
    registry.prefer(
        activity,
        view.packages(userId).userId(),
        filter,
        among == null ? List.of() : List.of(among));
  }

  @Override
  public void replacePreferredActivity(
      IntentFilter filter,
      int match,
      ComponentName @Nullable [] among,
      ComponentName activity,
      int userId) {
    addPreferredActivity(filter, match, among, activity, userId, true);
  }

  @Override
  public void clearPackagePreferredActivities(String packageName) {
    if (!view.ownPackages().namesForUid(Binder.getCallingUid()).contains(packageName)) {
      view.enforce(
          Manifest.permission.SET_PREFERRED_APPLICATIONS, "clearPackagePreferredActivities");
    }
    registry.edit(
        packageName, UserHandle.getCallingUserId(), state -> state.withPreferred(List.of()));
  }

  @Override
  public int getPreferredActivities(
      List<IntentFilter> filters, List<ComponentName> activities, @Nullable String packageName) {
    for (InstalledPackage installed :
        view.all(0, UserHandle.getCallingUserId())
            .filter(each -> packageName == null || packageName.equals(each.name()))
            .toList()) {
      for (PreferredActivity choice : installed.state().preferred()) {
        filters.add(choice.filter());
        activities.add(new ComponentName(installed.name(), choice.className()));
      }
    }
    return activities.size();
  }

  @Override
  public @Nullable ComponentName getHomeActivities(List<ResolveInfo> candidates) {
    view.ownPackages().resolver().homes().stream()
        .filter(view.visible()::covers)
        .forEach(candidates::add);
    ResolveInfo home = view.ownPackages().resolver().home();
    return home == null ? null : home.activityInfo.getComponentName();
  }

  @Override
  public void setHomeActivity(ComponentName activity, int userId) {
    view.enforce(Manifest.permission.SET_PREFERRED_APPLICATIONS, "setHomeActivity");
    registry.setHome(activity, view.packages(userId).userId());
  }
}
