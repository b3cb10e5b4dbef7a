package dev.morula.server.apps.uri;

import android.app.IActivityManager;
import android.app.IApplicationThread;
import android.content.ContentResolver;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.IBinder;
import android.os.UserHandle;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls on URI grants. */
public final class UriPermissionCalls extends IActivityManager.Default {
  private final PackageRegistry registry;
  private final UriGrants uriGrants;

  public UriPermissionCalls(PackageRegistry registry, UriGrants uriGrants) {
    this.registry = registry;
    this.uriGrants = uriGrants;
  }

  @Override
  public int checkUriPermission(
      Uri uri, int pid, int uid, int mode, int userId, @Nullable IBinder callerToken) {
    return uid == android.os.Process.ROOT_UID
            || (Intent.isAccessUriMode(mode) && uriGrants.allow(uid, uri, mode))
        ? PackageManager.PERMISSION_GRANTED
        : PackageManager.PERMISSION_DENIED;
  }

  @Override
  public int[] checkUriPermissions(
      List<Uri> uris, int pid, int uid, int mode, int userId, @Nullable IBinder callerToken) {
    return uris.stream()
        .mapToInt(uri -> checkUriPermission(uri, pid, uid, mode, userId, callerToken))
        .toArray();
  }

  @Override
  public int checkContentUriPermissionFull(Uri uri, int pid, int uid, int mode, int userId) {
    if (!ContentResolver.SCHEME_CONTENT.equals(uri.getScheme()) || !Intent.isAccessUriMode(mode)) {
      throw new IllegalArgumentException(
          "This API only supports content URIs, to read or to write");
    }
    return uriGrants.allowsFully(uid, uri, mode)
        ? PackageManager.PERMISSION_GRANTED
        : PackageManager.PERMISSION_DENIED;
  }

  @Override
  public void grantUriPermission(
      IApplicationThread thread, String targetPackage, Uri uri, int mode, int userId) {
    ApplicationInfo target =
        registry.snapshot(UserHandle.getCallingUserId()).applicationInfo(targetPackage, 0);
    if (target != null) {
      uriGrants.grant(Caller.current().uid(), target.uid, uri, mode, null);
    }
  }

  @Override
  public void revokeUriPermission(
      IApplicationThread thread, @Nullable String targetPackage, Uri uri, int mode, int userId) {
    uriGrants.revoke(
        Caller.current().uid(),
        uid ->
            targetPackage == null || registry.snapshot().namesForUid(uid).contains(targetPackage),
        uri,
        mode);
  }
}
