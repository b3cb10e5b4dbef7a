package dev.morula.permissions;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.app.ActivityManager;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageItemInfo;
import android.content.pm.PackageManager;
import android.content.pm.PermissionInfo;
import android.os.Build;
import android.permission.PermissionManager;
import android.provider.MediaStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The permissions of one group that an app has declared, and what the user has said to them. */
final class AppGroup {
  static final String FINE = Manifest.permission.ACCESS_FINE_LOCATION;
  static final String COARSE = Manifest.permission.ACCESS_COARSE_LOCATION;
  private static final String SELECTED = Manifest.permission.READ_MEDIA_VISUAL_USER_SELECTED;
  private static final int USER_SET = PackageManager.FLAG_PERMISSION_USER_SET;
  private static final int USER_FIXED = PackageManager.FLAG_PERMISSION_USER_FIXED;
  private static final int ONE_TIME = PackageManager.FLAG_PERMISSION_ONE_TIME;
  private static final int REVOKED_COMPAT = PackageManager.FLAG_PERMISSION_REVOKED_COMPAT;

  // AOSP's Utils.ONE_TIME_PERMISSIONS_TIMEOUT_MILLIS and ONE_TIME_PERMISSIONS_KILLED_DELAY_MILLIS.
  private static final Duration ONE_TIME_TIMEOUT = Duration.ofMinutes(1);
  private static final Duration KILLED_DELAY = Duration.ofSeconds(5);

  final ApplicationInfo app;

  /** The platform's name for the group, or the name of a permission that is in none. */
  final String name;

  final @Nullable PermissionGroup kind;
  final List<String> declared = new ArrayList<>();
  private final Context context;
  private final PackageManager packages;
  private boolean knowsOfSelection;

  private AppGroup(
      Context context, ApplicationInfo app, String name, @Nullable PermissionGroup kind) {
    this.context = context;
    this.app = app;
    this.name = name;
    this.kind = kind;
    packages = context.getPackageManager();
  }

  /** Empty if the package is gone. */
  static List<AppGroup> of(Context context, @Nullable String packageName) {
    PackageManager packages = context.getPackageManager();
    PackageInfo installed;
    try {
      installed =
          packages.getPackageInfo(String.valueOf(packageName), PackageManager.GET_PERMISSIONS);
    } catch (PackageManager.NameNotFoundException e) {
      return List.of();
    }
    ApplicationInfo app = requireNonNull(installed.applicationInfo);
    Map<String, AppGroup> groups = new LinkedHashMap<>();
    String[] requested = requireNonNullElse(installed.requestedPermissions, new String[0]);
    for (int i = 0; i < requested.length; i++) {
      String permission = requested[i];
      PermissionInfo info = info(packages, permission);
      PermissionGroup own = PermissionGroup.of(permission);
      boolean old = app.targetSdkVersion < Build.VERSION_CODES.TIRAMISU;
      // Android 13 split storage by the kind of media. An app gets the side that it targets.
      if (info == null || !info.isRuntime() || (own == PermissionGroup.STORAGE && !old)) {
        continue;
      }
      PermissionGroup kind =
          old
                  && (own == PermissionGroup.READ_MEDIA_AURAL
                      || own == PermissionGroup.READ_MEDIA_VISUAL)
              ? PermissionGroup.STORAGE
              : own;
      AppGroup group =
          groups.computeIfAbsent(
              kind == null ? permission : kind.platformName(),
              name -> new AppGroup(context, app, name, kind));
      group.declared.add(permission);
      group.knowsOfSelection |=
          permission.equals(SELECTED)
              && (requireNonNull(installed.requestedPermissionsFlags)[i]
                      & PackageInfo.REQUESTED_PERMISSION_IMPLICIT)
                  == 0;
    }
    return List.copyOf(groups.values());
  }

  private static @Nullable PermissionInfo info(PackageManager packages, String permission) {
    try {
      return packages.getPermissionInfo(permission, 0);
    } catch (PackageManager.NameNotFoundException undefined) {
      return null;
    }
  }

  /** What has the group's label and icon. */
  PackageItemInfo item() {
    try {
      return kind == null
          ? packages.getPermissionInfo(name, 0)
          : packages.getPermissionGroupInfo(name, 0);
    } catch (PackageManager.NameNotFoundException gone) {
      return app;
    }
  }

  static boolean isBackground(String permission) {
    return permission.equals(Manifest.permission.ACCESS_BACKGROUND_LOCATION)
        || permission.equals(Manifest.permission.BODY_SENSORS_BACKGROUND);
  }

  List<String> foreground() {
    return declared.stream().filter(permission -> !isBackground(permission)).toList();
  }

  List<String> background() {
    return declared.stream().filter(AppGroup::isBackground).toList();
  }

  boolean offersOneTime() {
    return kind == PermissionGroup.LOCATION
        || kind == PermissionGroup.CAMERA
        || kind == PermissionGroup.MICROPHONE;
  }

  boolean offersSelection() {
    return kind == PermissionGroup.READ_MEDIA_VISUAL && declared.contains(SELECTED);
  }

  boolean holds(String permission) {
    return packages.checkPermission(permission, app.packageName)
        == PackageManager.PERMISSION_GRANTED;
  }

  boolean holdsAny(List<String> permissions) {
    return permissions.stream().anyMatch(this::holds);
  }

  /** Whether the app sees only the photos that the user has selected. */
  boolean isLimited() {
    return offersSelection()
        && holds(SELECTED)
        && wholeLibrary().stream()
            .noneMatch(permission -> holds(permission) && !has(permission, REVOKED_COMPAT));
  }

  boolean isOneTime() {
    return foreground().stream().anyMatch(permission -> has(permission, ONE_TIME));
  }

  boolean wasRefused(String permission) {
    return !holds(permission) && has(permission, USER_SET);
  }

  boolean isFixed(String permission) {
    return has(permission, USER_FIXED);
  }

  void grant(List<String> permissions) {
    permissions.forEach(permission -> set(permission, true, USER_SET));
  }

  void grantOnce(List<String> permissions) {
    permissions.forEach(permission -> set(permission, true, ONE_TIME));
    startSession(KILLED_DELAY);
  }

  /** An app that predates the selection believes, for this once, that it may read everything. */
  void grantSelection() {
    grant(declared.stream().filter(permission -> !wholeLibrary().contains(permission)).toList());
    wholeLibrary()
        .forEach(
            permission ->
                set(
                    permission,
                    !knowsOfSelection,
                    knowsOfSelection ? USER_SET : ONE_TIME | REVOKED_COMPAT));
    startSession(KILLED_DELAY);
  }

  /** A refusal in the dialog. The second is final. */
  void refuse(List<String> permissions) {
    for (String permission : permissions) {
      if (!holds(permission)) {
        set(permission, false, wasRefused(permission) ? USER_SET | USER_FIXED : USER_SET);
      }
    }
  }

  void revoke(List<String> permissions, boolean askEveryTime) {
    permissions.forEach(permission -> set(permission, false, askEveryTime ? ONE_TIME : USER_SET));
  }

  void revokeOnKill(List<String> permissions) {
    permissions.stream().filter(this::holds).forEach(permission -> set(permission, true, ONE_TIME));
    startSession(Duration.ZERO);
  }

  /** The photo picker, in which the user selects what the app may see. */
  Intent selectionIntent() {
    boolean images = declared.contains(Manifest.permission.READ_MEDIA_IMAGES);
    boolean videos = declared.contains(Manifest.permission.READ_MEDIA_VIDEO);
    return new Intent(MediaStore.ACTION_USER_SELECT_IMAGES_FOR_APP)
        .putExtra(Intent.EXTRA_UID, app.uid)
        .setType(images == videos ? null : images ? "image/*" : "video/*");
  }

  private List<String> wholeLibrary() {
    return Stream.of(Manifest.permission.READ_MEDIA_IMAGES, Manifest.permission.READ_MEDIA_VIDEO)
        .filter(declared::contains)
        .toList();
  }

  private void startSession(Duration afterDeath) {
    requireNonNull(context.getSystemService(PermissionManager.class))
        .startOneTimePermissionSession(
            app.packageName,
            ONE_TIME_TIMEOUT.toMillis(),
            afterDeath.toMillis(),
            ActivityManager.RunningAppProcessInfo.IMPORTANCE_FOREGROUND,
            ActivityManager.RunningAppProcessInfo.IMPORTANCE_FOREGROUND_SERVICE);
  }

  private boolean has(String permission, int flag) {
    return (packages.getPermissionFlags(permission, app.packageName, context.getUser()) & flag)
        != 0;
  }

  private void set(String permission, boolean granted, int flags) {
    packages.updatePermissionFlags(
        permission,
        app.packageName,
        USER_SET | USER_FIXED | ONE_TIME | REVOKED_COMPAT,
        flags,
        context.getUser());
    if (granted) {
      packages.grantRuntimePermission(app.packageName, permission, context.getUser());
    } else {
      packages.revokeRuntimePermission(app.packageName, permission, context.getUser());
    }
  }
}
