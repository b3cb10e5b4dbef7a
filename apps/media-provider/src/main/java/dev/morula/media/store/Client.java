package dev.morula.media.store;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.content.Context;
import android.content.Intent;
import android.content.PermissionChecker;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.database.DatabaseUtils;
import android.net.Uri;
import android.os.Build;
import android.os.UserHandle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who is asking, and what scoped storage lets them do. It lasts for one request. */
final class Client {
  private final Context context;
  final int uid;
  final String packageName;
  private final List<String> packages;
  private final @Nullable ApplicationInfo app;
  private final Map<String, Boolean> held = new HashMap<>();

  Client(Context context, int uid, @Nullable String claimedPackage) {
    this.context = context;
    this.uid = uid;
    PackageManager manager = context.getPackageManager();
    String[] names = isSystem() ? null : manager.getPackagesForUid(uid);
    packages = names == null ? List.of() : List.of(names);
    packageName =
        claimedPackage != null && (packages.isEmpty() || packages.contains(claimedPackage))
            ? claimedPackage
            : packages.stream().findFirst().orElse("android");
    try {
      app = packages.isEmpty() ? null : manager.getApplicationInfo(packageName, 0);
    } catch (PackageManager.NameNotFoundException e) {
      throw new SecurityException(packageName + " is not installed", e);
    }
  }

  boolean isSystem() {
    return UserHandle.isCore(uid) || uid == android.os.Process.myUid();
  }

  ApplicationInfo application() {
    return requireNonNullElse(app, context.getApplicationInfo());
  }

  int targetSdk() {
    return app == null ? Build.VERSION_CODES.CUR_DEVELOPMENT : app.targetSdkVersion;
  }

  /** Whether the app has opted out of scoped storage, as only one that targets 29 or less can. */
  boolean isLegacy() {
    return app != null
        && targetSdk() < Build.VERSION_CODES.R
        && app.hasRequestedLegacyExternalStorage();
  }

  boolean writesAll() {
    return isSystem()
        || (isLegacy() && holds(Manifest.permission.WRITE_EXTERNAL_STORAGE))
        || holds(Manifest.permission.MANAGE_EXTERNAL_STORAGE);
  }

  boolean readsAll() {
    return writesAll() || (isLegacy() && holds(Manifest.permission.READ_EXTERNAL_STORAGE));
  }

  boolean is(@Nullable String name) {
    return name != null && packages.contains(name);
  }

  /** The permission, and its op. */
  boolean holds(String permission) {
    return isSystem()
        || held.computeIfAbsent(
            permission,
            name ->
                PermissionChecker.checkPermissionForPreflight(
                        context, name, PermissionChecker.PID_UNKNOWN, uid, packageName)
                    == PermissionChecker.PERMISSION_GRANTED);
  }

  boolean hasGrant(Uri uri, boolean toWrite) {
    int mode =
        toWrite ? Intent.FLAG_GRANT_WRITE_URI_PERMISSION : Intent.FLAG_GRANT_READ_URI_PERMISSION;
    return context.checkUriPermission(uri, -1, uid, mode) == PackageManager.PERMISSION_GRANTED;
  }

  /** The condition on the rows that are the app's own. */
  String owned() {
    return "owner_package_name IN (" + names() + ")";
  }

  /** The condition on the rows that the app may read or write with no grant. */
  String reach(boolean toWrite) {
    if (toWrite ? writesAll() : readsAll()) {
      return "1";
    } else if (toWrite) {
      return owned();
    }
    List<Kind> kinds = new ArrayList<>();
    if (reads(Manifest.permission.READ_MEDIA_IMAGES)) {
      kinds.add(Kind.IMAGE);
    }
    if (reads(Manifest.permission.READ_MEDIA_VIDEO)) {
      kinds.addAll(List.of(Kind.VIDEO, Kind.SUBTITLE));
    }
    if (reads(Manifest.permission.READ_MEDIA_AUDIO)) {
      kinds.addAll(List.of(Kind.AUDIO, Kind.PLAYLIST, Kind.SUBTITLE));
    }
    String types =
        kinds.stream().map(kind -> String.valueOf(kind.mediaType)).collect(Collectors.joining(","));
    return "(volume_name = 'internal' OR is_ringtone = 1 OR is_alarm = 1 OR is_notification = 1 OR "
        + owned()
        + " OR (is_pending = 0 AND (media_type IN ("
        + types
        + ")"
        + (holds(Manifest.permission.READ_MEDIA_VISUAL_USER_SELECTED)
            ? " OR " + selected(false)
            : "")
        + ")))";
  }

  /** The condition on the rows that the user has chosen for the app, ever or the last time. */
  String selected(boolean latestOnly) {
    String ofApp = " FROM selected WHERE package IN (" + names() + ")";
    return "_id IN (SELECT file"
        + ofApp
        + (latestOnly ? " AND generation = (SELECT max(generation)" + ofApp + ")" : "")
        + ")";
  }

  private boolean reads(String permission) {
    return holds(permission)
        || (targetSdk() < Build.VERSION_CODES.TIRAMISU
            && holds(Manifest.permission.READ_EXTERNAL_STORAGE));
  }

  private String names() {
    return Stream.concat(packages.stream(), Stream.of(packageName))
        .distinct()
        .map(DatabaseUtils::sqlEscapeString)
        .collect(Collectors.joining(","));
  }
}
