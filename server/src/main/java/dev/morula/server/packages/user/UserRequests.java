package dev.morula.server.packages.user;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.content.Intent;
import android.content.pm.UserInfo;
import android.os.UserHandle;
import android.os.UserManager;
import android.text.TextUtils;
import android.util.Slog;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.install.PackageInstaller;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Checks what is asked of users, and takes it to the loop. A local service, safe on any thread. */
public final class UserRequests {
  /** The device's {@code config_multiuserMaximumUsers}. */
  static final int MAX_USERS = 8;

  private final Loop loop;
  private final UserController controller;
  private final UserRecords records;
  private final PackageInstaller installer;
  private final Broadcasts broadcasts;

  /** An id is not given out again before a reboot, since processes may still remember it. */
  private final Set<Integer> removed = ConcurrentHashMap.newKeySet();

  UserRequests(
      Loop loop,
      UserController controller,
      UserRecords records,
      PackageInstaller installer,
      Broadcasts broadcasts) {
    this.loop = loop;
    this.controller = controller;
    this.records = records;
    this.installer = installer;
    this.broadcasts = broadcasts;
  }

  public @Nullable UserInfo find(int userId) {
    return records.find(userId);
  }

  /** Starts the users that a boot starts, and removes those that were not meant to outlast one. */
  public void systemReady() throws IOException {
    for (UserInfo user : records.all()) {
      if (user.isEphemeral() || !user.isEnabled()) {
        erase(user.id);
      }
    }
    if (records.mainUser() == UserHandle.USER_NULL) {
      create("Owner", 0);
    }
    start(UserHandle.USER_SYSTEM, /* foreground= */ false);
    start(records.mainUser(), /* foreground= */ true);
  }

  public void finishBooting() {
    loop.post(controller::finishBooting);
  }

  synchronized UserInfo create(String name, int flags) throws IOException {
    if (records.all().size() >= MAX_USERS) {
      throw new IllegalArgumentException(
          "Cannot add user. Maximum user limit is reached: " + MAX_USERS);
    }
    int id = UserHandle.MIN_SECONDARY_USER_ID;
    while (records.find(id) != null || removed.contains(id)) {
      id++;
    }
    records.add(
        id,
        requireNonNull(TextUtils.trimToSize(name, UserManager.MAX_USER_NAME_LENGTH)),
        flags & (UserInfo.FLAG_GUEST | UserInfo.FLAG_EPHEMERAL | UserInfo.FLAG_ADMIN));
    installer.addUser(id);
    announce(Intent.ACTION_USER_ADDED, id);
    return requireNonNull(records.find(id));
  }

  /** Returns false if there is no such user, or none who could be on screen. */
  public boolean start(int userId, boolean foreground) {
    return loop.call(
        () -> {
          UserInfo user = records.find(userId);
          boolean possible = user != null && user.isEnabled() && (user.isFull() || !foreground);
          if (possible) {
            controller.start(userId, foreground);
          }
          return possible;
        });
  }

  /** Null for the system user and the current one, who cannot stop. */
  public @Nullable CompletableFuture<Void> stop(int userId) {
    var stopped = new CompletableFuture<Void>();
    return loop.<@Nullable CompletableFuture<Void>>call(
        () -> {
          if (!controller.canStop(userId)) {
            return null;
          }
          controller.stop(userId, () -> stopped.complete(null));
          return stopped;
        });
  }

  /** Stops a user and erases all that it has. Null if the user cannot be removed. */
  @Nullable CompletableFuture<Void> remove(int userId) {
    CompletableFuture<Void> stopped =
        loop.<@Nullable CompletableFuture<Void>>call(
            () -> {
              boolean possible =
                  records.find(userId) != null
                      && userId != records.mainUser()
                      && controller.canStop(userId);
              return possible && records.addFlag(userId, UserInfo.FLAG_DISABLED)
                  ? stop(userId)
                  : null;
            });
    return stopped == null
        ? null
        : stopped.thenRunAsync(
            () -> {
              try {
                erase(userId);
              } catch (IOException e) {
                Slog.e("UserManagerService", "Cannot erase user " + userId, e);
                throw new UncheckedIOException(e);
              }
            },
            task -> Thread.ofPlatform().name("RemoveUser").start(task));
  }

  private void erase(int userId) throws IOException {
    removed.add(userId);
    // A start that was waiting for the stop may have brought the user back.
    requireNonNull(stop(userId)).join();
    installer.removeUser(userId);
    records.remove(userId);
    announce(Intent.ACTION_USER_REMOVED, userId);
  }

  private void announce(String action, int userId) {
    loop.post(
        () ->
            broadcasts.send(
                UserController.about(action, userId).requiring(Manifest.permission.MANAGE_USERS)));
  }

  /** As {@code dumpsys user} names it; {@code -1} for a user who is not running. */
  public String stateOf(int userId) {
    return loop.call(() -> Objects.toString(controller.stateOf(userId), "-1"));
  }
}
