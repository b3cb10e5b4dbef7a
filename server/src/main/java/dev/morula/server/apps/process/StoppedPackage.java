package dev.morula.server.apps.process;

import android.content.pm.ApplicationInfo;
import android.os.UserHandle;
import org.jspecify.annotations.Nullable;

/**
 * What a force-stop ends.
 *
 * @param name null for every package, as when a user stops
 * @param userId a user, or {@code USER_ALL}
 */
public record StoppedPackage(@Nullable String name, int userId) {
  public boolean covers(String packageName, int uid) {
    return (name == null || name.equals(packageName))
        && (userId == UserHandle.USER_ALL || userId == UserHandle.getUserId(uid));
  }

  public boolean covers(ApplicationInfo app) {
    return covers(app.packageName, app.uid);
  }
}
