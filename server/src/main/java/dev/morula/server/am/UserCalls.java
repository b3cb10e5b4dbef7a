package dev.morula.server.am;

import android.app.ActivityManager;
import android.os.UserHandle;

/** The {@code activity} service's calls on users. */
abstract class UserCalls extends ProcessCalls {
  UserCalls(ActivityManagerParts parts) {
    super(parts);
  }

  @Override
  public int getCurrentUserId() {
    return UserHandle.USER_SYSTEM;
  }

  @Override
  public boolean isUserRunning(int userId, int flags) {
    return userId == UserHandle.USER_SYSTEM && (flags & ActivityManager.FLAG_AND_LOCKED) == 0;
  }
}
