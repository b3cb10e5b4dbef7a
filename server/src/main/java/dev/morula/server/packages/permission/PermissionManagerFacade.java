package dev.morula.server.packages.permission;

import android.Manifest;
import android.companion.virtual.VirtualDeviceManager;
import android.content.AttributionSourceState;
import android.content.Context;
import android.content.pm.PackageManager;
import android.content.pm.ParceledListSlice;
import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import android.content.pm.permission.SplitPermissionInfoParcelable;
import android.os.Binder;
import android.os.Build;
import android.os.IBinder;
import android.os.UserHandle;
import android.permission.IOnPermissionsChangeListener;
import android.permission.IPermissionManager;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.parsing.SplitPermissions;
import dev.morula.server.packages.state.CallersView;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.state.Permissions;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code permissionmgr} service. */
@Facade
@Ignores(reason = "There is no device policy", methods = "isPermissionRevokedByPolicy")
@Refuses(
    reason = "Only an app's installer may ask for this",
    unless = Manifest.permission.WHITELIST_RESTRICTED_PERMISSIONS,
    methods = {
      "getAllowlistedRestrictedPermissions",
      "addAllowlistedRestrictedPermission",
      "removeAllowlistedRestrictedPermission",
      "setAutoRevokeExempted",
      "isAutoRevokeExempted"
    })
public final class PermissionManagerFacade extends IPermissionManager.Default {
  private final PackageRegistry registry;
  private final RuntimePermissions runtime;
  private final Callbacks<IOnPermissionsChangeListener> listeners = new Callbacks<>();

  public PermissionManagerFacade(PackageRegistry registry, RuntimePermissions runtime) {
    this.registry = registry;
    this.runtime = runtime;
    registry.addGrantListener(
        (_, uid, _) ->
            listeners.tell(
                listener ->
                    listener.onPermissionsChanged(
                        uid, VirtualDeviceManager.PERSISTENT_DEVICE_ID_DEFAULT)));
  }

  @Override
  public void addOnPermissionsChangeListener(IOnPermissionsChangeListener listener) {
    permissions()
        .enforce(
            Manifest.permission.OBSERVE_GRANT_REVOKE_PERMISSIONS,
            Caller.current(),
            "addOnPermissionsChangeListener");
    listeners.add(listener);
  }

  @Override
  public void removeOnPermissionsChangeListener(IOnPermissionsChangeListener listener) {
    listeners.remove(listener);
  }

  @Override
  public void startOneTimePermissionSession(
      String packageName, int deviceId, int userId, long timeout, long afterDeath) {
    permissions()
        .enforce(
            Manifest.permission.MANAGE_ONE_TIME_PERMISSION_SESSIONS,
            Caller.current(),
            "startOneTimePermissionSession");
    runtime.start(
        new RuntimePermissions.OneTimeSession(
            packageName,
            packages(userId).get(packageName).uid(),
            Duration.ofMillis(timeout),
            Duration.ofMillis(afterDeath)));
  }

  @Override
  public int checkPermission(String packageName, String permission, String device, int userId) {
    InstalledPackage installed = packages(userId).find(packageName);
    return installed == null
        ? PackageManager.PERMISSION_DENIED
        : permissions().check(permission, installed.uid());
  }

  @Override
  public int checkUidPermission(int uid, String permission, int deviceId) {
    return permissions().check(permission, uid);
  }

  @Override
  public @Nullable PermissionInfo getPermissionInfo(
      String permission, String packageName, int flags) {
    PermissionInfo info = permissions().info(permission);
    return info == null ? null : new PermissionInfo(info);
  }

  @Override
  public void grantRuntimePermission(
      String packageName, String permission, String device, int userId) {
    permissions()
        .enforce(
            Manifest.permission.GRANT_RUNTIME_PERMISSIONS,
            Caller.current(),
            "grantRuntimePermission");
    registry.setGranted(packageName, packages(userId).userId(), permission, true);
  }

  @Override
  public void revokeRuntimePermission(
      String packageName, String permission, String device, int userId, String reason) {
    permissions()
        .enforce(
            Manifest.permission.REVOKE_RUNTIME_PERMISSIONS,
            Caller.current(),
            "revokeRuntimePermission");
    registry.setGranted(packageName, packages(userId).userId(), permission, false);
  }

  @Override
  public int getPermissionFlags(String packageName, String permission, String device, int userId) {
    permissions()
        .enforce(
            Manifest.permission.GRANT_RUNTIME_PERMISSIONS, Caller.current(), "getPermissionFlags");
    return packages(userId).get(packageName).state().flagsOf(permission);
  }

  @Override
  public void updatePermissionFlags(
      String packageName,
      String permission,
      int mask,
      int values,
      boolean checkPolicy,
      String device,
      int userId) {
    permissions()
        .enforce(
            Manifest.permission.GRANT_RUNTIME_PERMISSIONS,
            Caller.current(),
            "updatePermissionFlags");
    registry.edit(
        packageName,
        packages(userId).userId(),
        state -> state.withPermissionFlags(permission, mask, values));
  }

  /**
   * True after one refusal. After a second the user cannot be asked, so nothing needs explaining.
   * From Android 11, background location is always to be explained.
   */
  @Override
  public boolean shouldShowRequestPermissionRationale(
      String packageName, String permission, int deviceId, int userId) {
    InstalledPackage installed = packages(userId).get(packageName);
    return getPermissionRequestState(packageName, permission, deviceId)
            == Context.PERMISSION_REQUEST_STATE_REQUESTABLE
        && ((installed.state().flagsOf(permission) & PackageManager.FLAG_PERMISSION_USER_SET) != 0
            || (permission.equals(Manifest.permission.ACCESS_BACKGROUND_LOCATION)
                && installed.apk().manifest().getTargetSdkVersion() >= Build.VERSION_CODES.R));
  }

  @Override
  public int getPermissionRequestState(String packageName, String permission, int deviceId) {
    InstalledPackage installed = packages(UserHandle.getCallingUserId()).get(packageName);
    if (permissions().isGranted(permission, installed.uid())) {
      return Context.PERMISSION_REQUEST_STATE_GRANTED;
    }
    boolean askable =
        installed.requests(permission)
            && permissions().isRuntime(permission)
            && (installed.state().flagsOf(permission) & PackageManager.FLAG_PERMISSION_USER_FIXED)
                == 0;
    return askable
        ? Context.PERMISSION_REQUEST_STATE_REQUESTABLE
        : Context.PERMISSION_REQUEST_STATE_UNREQUESTABLE;
  }

  @Override
  public List<SplitPermissionInfoParcelable> getSplitPermissions() {
    return SplitPermissions.ALL.stream()
        .map(
            split ->
                new SplitPermissionInfoParcelable(
                    split.getSplitPermission(), split.getNewPermissions(), split.getTargetSdk()))
        .toList();
  }

  /** The token vouches that the source's uid and package were checked. */
  @Override
  public IBinder registerAttributionSource(AttributionSourceState source) {
    int uid = Caller.current().uid();
    if (!UserHandle.isCore(uid) && source.uid != uid) {
      throw new SecurityException(
          "Cannot register attribution source for uid:" + source.uid + " from uid:" + uid);
    }
    registry.snapshot().enforceOwner(uid, source.packageName);
    return new AttributionToken(source.uid, source.packageName);
  }

  @Override
  public boolean isRegisteredAttributionSource(AttributionSourceState source) {
    return source.token instanceof AttributionToken token
        && token.uid == source.uid
        && Objects.equals(token.packageName, source.packageName);
  }

  @Override
  public ParceledListSlice<PermissionGroupInfo> getAllPermissionGroups(int flags) {
    return CallersView.slice(new PermissionGroupIndex(registry.catalog()).groups());
  }

  @Override
  public @Nullable PermissionGroupInfo getPermissionGroupInfo(String name, int flags) {
    return new PermissionGroupIndex(registry.catalog()).group(name);
  }

  @Override
  public @Nullable ParceledListSlice<PermissionInfo> queryPermissionsByGroup(
      @Nullable String group, int flags) {
    var index = new PermissionGroupIndex(registry.catalog());
    return group != null && index.group(group) == null
        ? null
        : CallersView.slice(index.permissions().filter(info -> Objects.equals(info.group, group)));
  }

  private Packages packages(int userId) {
    return registry.snapshot(Caller.current(), userId, "a call on permissions");
  }

  private Permissions permissions() {
    return registry.snapshot().permissions();
  }

  private static final class AttributionToken extends Binder {
    final int uid;
    final @Nullable String packageName;

    AttributionToken(int uid, @Nullable String packageName) {
      this.uid = uid;
      this.packageName = packageName;
    }
  }
}
