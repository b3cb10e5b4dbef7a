package dev.morula.permissions;

import android.os.Binder;
import android.os.UserHandle;
import android.permission.PermissionControllerService;
import android.permission.RuntimePermissionPresentationInfo;
import android.permission.RuntimePermissionUsageInfo;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** What an app asks of the permission controller without a screen. */
public final class ControllerService extends PermissionControllerService {
  @Override
  public void onGetGroupOfPlatformPermission(String permission, Consumer<String> answer) {
    PermissionGroup group = PermissionGroup.of(permission);
    answer.accept(group == null ? null : group.platformName());
  }

  @Override
  public void onGetPlatformPermissionsForGroup(String name, Consumer<List<String>> answer) {
    answer.accept(
        Stream.of(PermissionGroup.values())
            .filter(group -> group.platformName().equals(name))
            .flatMap(group -> group.permissions().stream())
            .toList());
  }

  @Override
  public void onRevokeSelfPermissionsOnKill(
      String packageName, List<String> permissions, Runnable done) {
    Binder.withCleanCallingIdentity(
        () -> {
          for (AppGroup group : AppGroup.of(this, packageName)) {
            List<String> given = group.declared.stream().filter(permissions::contains).toList();
            if (!given.isEmpty()) {
              // Neither precise nor background location outlives the approximate one.
              group.revokeOnKill(given.contains(AppGroup.COARSE) ? group.declared : given);
            }
          }
        });
    done.run();
  }

  @Override
  public void onRevokeRuntimePermissions(
      Map<String, List<String>> requests,
      boolean dryRun,
      int reason,
      String caller,
      Consumer<Map<String, List<String>>> answer) {
    throw forSystem("revokeRuntimePermissions");
  }

  @Override
  public void onGetRuntimePermissionsBackup(UserHandle user, OutputStream backup, Runnable done) {
    throw forSystem("getRuntimePermissionBackup");
  }

  @Override
  public void onGetAppPermissions(
      String packageName, Consumer<List<RuntimePermissionPresentationInfo>> answer) {
    throw forSystem("getAppPermissions");
  }

  @Override
  public void onRevokeRuntimePermission(String packageName, String permission, Runnable done) {
    throw forSystem("revokeRuntimePermission");
  }

  @Override
  public void onCountPermissionApps(List<String> permissions, int flags, IntConsumer answer) {
    throw forSystem("countPermissionApps");
  }

  @Override
  public void onGetPermissionUsages(
      boolean countSystem, long millis, Consumer<List<RuntimePermissionUsageInfo>> answer) {
    throw forSystem("getPermissionUsages");
  }

  @Override
  public void onGrantOrUpgradeDefaultRuntimePermissions(Runnable done) {
    throw forSystem("grantOrUpgradeDefaultRuntimePermissions");
  }

  @Override
  public void onSetRuntimePermissionGrantStateByDeviceAdmin(
      String caller, String packageName, String permission, int state, Consumer<Boolean> answer) {
    throw forSystem("setRuntimePermissionGrantStateByDeviceAdmin");
  }

  /** No public API leads to these. */
  private static UnsupportedOperationException forSystem(String method) {
    return new UnsupportedOperationException(
        "Morula does not support PermissionControllerManager." + method);
  }
}
