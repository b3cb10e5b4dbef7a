package dev.morula.server.am;

import android.content.res.Configuration;
import dev.morula.server.config.GlobalConfiguration;

/**
 * The {@code activity} service. Its superclasses serve one subject each, and it serves the rest.
 */
final class ActivityManagerFacade extends PendingIntentCalls {
  ActivityManagerFacade(ActivityManagerParts parts) {
    super(parts);
  }

  @Override
  public Configuration getConfiguration() {
    return localServices.get(GlobalConfiguration.class).get();
  }

  @Override
  public int checkPermission(String permission, int pid, int uid) {
    return permissions().check(permission, uid);
  }

  @Override
  public int checkPermissionForDevice(String permission, int pid, int uid, int deviceId) {
    return permissions().check(permission, uid);
  }
}
