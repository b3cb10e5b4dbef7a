package dev.morula.server.packages.user;

import android.Manifest;
import android.app.ActivityManager;
import android.app.IActivityManager;
import android.app.IStopUserCallback;
import android.content.pm.UserInfo;
import android.os.UserHandle;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Permissions;
import dev.morula.server.packages.state.Users;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls on users. */
public final class UserCalls extends IActivityManager.Default {
  private final PackageRegistry registry;
  private final UserRequests requests;

  public UserCalls(PackageRegistry registry, UserRequests requests) {
    this.registry = registry;
    this.requests = requests;
  }

  @Override
  public int getCurrentUserId() {
    return registry.users().current();
  }

  @Override
  public @Nullable UserInfo getCurrentUser() {
    return users("getCurrentUser()").find(getCurrentUserId());
  }

  @Override
  public boolean isUserRunning(int userId, int flags) {
    Users users = registry.users();
    int wrongState =
        users.locked().contains(userId)
            ? ActivityManager.FLAG_AND_UNLOCKED | ActivityManager.FLAG_AND_UNLOCKING_OR_UNLOCKED
            : ActivityManager.FLAG_AND_LOCKED;
    return users.running().contains(userId) && (flags & wrongState) == 0;
  }

  @Override
  public int handleIncomingUser(
      int pid,
      int uid,
      int userId,
      boolean allowAll,
      boolean requireFull,
      String name,
      String callerPackage) {
    var caller = new Caller(pid, uid);
    return allowAll
        ? permissions().incomingUser(caller, userId, name)
        : registry.snapshot(caller, userId, name).userId();
  }

  @Override
  public boolean switchUser(int userId) {
    return users("switchUser()").start(userId, /* foreground= */ true);
  }

  @Override
  public boolean startUserInBackground(int userId) {
    return users("startUser()").start(userId, /* foreground= */ false);
  }

  @Override
  public int stopUserWithCallback(int userId, @Nullable IStopUserCallback callback) {
    CompletableFuture<Void> stopped = users("stopUser()").stop(userId);
    if (stopped == null) {
      return userId == UserHandle.USER_SYSTEM
          ? ActivityManager.USER_OP_ERROR_IS_SYSTEM
          : ActivityManager.USER_OP_IS_CURRENT;
    }
    if (callback != null) {
      var _ =
          stopped.thenRun(() -> Callbacks.tell(callback, waiting -> waiting.userStopped(userId)));
    }
    return ActivityManager.USER_OP_SUCCESS;
  }

  private UserRequests users(String operation) {
    permissions()
        .enforce(Manifest.permission.INTERACT_ACROSS_USERS_FULL, Caller.current(), operation);
    return requests;
  }

  private Permissions permissions() {
    return registry.snapshot().permissions();
  }
}
