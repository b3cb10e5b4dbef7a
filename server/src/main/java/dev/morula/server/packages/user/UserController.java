package dev.morula.server.packages.user;

import android.Manifest;
import android.content.Intent;
import android.os.UserHandle;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.core.Events;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Starts, unlocks, switches and stops users. A local service, which belongs to the loop. */
public final class UserController {
  /** AOSP's {@code config_multiuserMaxRunningUsers}. */
  static final int MAX_RUNNING = 3;

  /** What users need of the device. */
  interface Device {
    void publish(Set<Integer> running, Set<Integer> locked, int current);

    void send(Broadcast broadcast);

    void killProcessesOf(int userId);

    /** Returns true the first time in the user's life. */
    boolean markInitialized(int userId);
  }

  /** The states of AOSP's {@code UserState} in which a user can rest. */
  enum State {
    BOOTING,
    RUNNING_LOCKED,
    RUNNING_UNLOCKED,
    STOPPING
  }

  private static final class Running {
    State state = State.BOOTING;
    boolean locked;
    final List<Runnable> whenStopped = new ArrayList<>();
  }

  private final Device device;
  private final Events events;
  private final List<UserListener> listeners = new CopyOnWriteArrayList<>();

  /** The one that was used longest ago comes first. */
  private final SequencedMap<Integer, Running> running = new LinkedHashMap<>();

  private volatile IntPredicate hasCredential = _ -> false;
  private int current = UserHandle.USER_SYSTEM;
  private boolean bootCompleted;

  UserController(Device device, Events events) {
    this.device = device;
    this.events = events;
  }

  /** Safe on any thread. */
  public void addListener(UserListener listener) {
    listeners.add(listener);
  }

  /**
   * A user who passes the test stays locked after its start, until {@link #unlock}. Safe on any
   * thread.
   */
  public void setLockPolicy(IntPredicate hasCredential) {
    this.hasCredential = hasCredential;
  }

  @Nullable State stateOf(int userId) {
    Running user = running.get(userId);
    return user == null ? null : user.state;
  }

  /** Starts a user, or once it has finished stopping. */
  void start(int userId, boolean foreground) {
    Running user = running.get(userId);
    if (user != null && user.state == State.STOPPING) {
      user.whenStopped.add(() -> start(userId, foreground));
      return;
    }
    if (user == null) {
      user = new Running();
      if (userId != UserHandle.USER_SYSTEM) {
        Unsupported.report("a user's own notifications, clipboard, accounts and shared storage");
      }
      user.locked = hasCredential.test(userId);
      running.put(userId, user);
      publish();
      events.write("uc_start_user_internal", userId);
      // AOSP sends these two in this order, whatever their names suggest.
      device.send(about(Intent.ACTION_USER_STARTED, userId).toUser(userId));
      device.send(
          about(Intent.ACTION_USER_STARTING, userId)
              .requiring(Manifest.permission.INTERACT_ACROSS_USERS));
    }
    running.putLast(userId, user);
    if (foreground && userId != current) {
      int previous = current;
      current = userId;
      publish();
      events.write("uc_switch_user", userId);
      device.send(about(Intent.ACTION_USER_BACKGROUND, previous).toUser(previous));
      device.send(about(Intent.ACTION_USER_FOREGROUND, userId).toUser(userId));
      device.send(
          about(Intent.ACTION_USER_SWITCHED, userId).requiring(Manifest.permission.MANAGE_USERS));
      listeners.forEach(listener -> listener.switched(previous, userId));
    }
    advance(userId, user);
    stopSurplus(userId);
  }

  private void stopSurplus(int spared) {
    List<Integer> staying =
        running.keySet().stream().filter(id -> stateOf(id) != State.STOPPING).toList();
    staying.stream()
        .filter(id -> id != spared && canStop(id))
        .limit(Math.max(0, staying.size() - MAX_RUNNING))
        .toList()
        .forEach(id -> stop(id, () -> {}));
  }

  /** The user's credential has been given. Returns false if the user is not running. */
  public boolean unlock(int userId) {
    Running user = running.get(userId);
    if (user == null || user.state == State.STOPPING) {
      return false;
    }
    if (user.locked) {
      user.locked = false;
      publish();
      listeners.forEach(listener -> listener.unlocked(userId));
      advance(userId, user);
    }
    return true;
  }

  void finishBooting() {
    bootCompleted = true;
    new TreeMap<>(running).forEach(this::advance);
  }

  private void advance(int userId, Running user) {
    if (bootCompleted && user.state == State.BOOTING) {
      enter(userId, user, State.RUNNING_LOCKED);
      device.send(
          toManifests(Intent.ACTION_LOCKED_BOOT_COMPLETED, userId)
              .requiring(Manifest.permission.RECEIVE_BOOT_COMPLETED));
    }
    if (user.state == State.RUNNING_LOCKED && !user.locked) {
      enter(userId, user, State.RUNNING_UNLOCKED);
      device.send(about(Intent.ACTION_USER_UNLOCKED, userId).toUser(userId));
      if (device.markInitialized(userId)) {
        device.send(toManifests(Intent.ACTION_USER_INITIALIZE, userId));
      }
      device.send(
          toManifests(Intent.ACTION_BOOT_COMPLETED, userId)
              .requiring(Manifest.permission.RECEIVE_BOOT_COMPLETED));
    }
  }

  boolean canStop(int userId) {
    return userId != UserHandle.USER_SYSTEM && userId != current;
  }

  /**
   * Warns the apps of a user who {@linkplain #canStop can stop}, and ends them when they have
   * heard.
   */
  void stop(int userId, Runnable whenStopped) {
    Running user = running.get(userId);
    if (user == null) {
      whenStopped.run();
      return;
    }
    user.whenStopped.add(whenStopped);
    if (user.state != State.STOPPING) {
      enter(userId, user, State.STOPPING);
      Broadcast shutdown =
          about(Intent.ACTION_SHUTDOWN, userId)
              .toUser(userId)
              .then(() -> finishStopping(userId, user));
      device.send(
          about(Intent.ACTION_USER_STOPPING, userId)
              .requiring(Manifest.permission.INTERACT_ACROSS_USERS)
              .then(() -> device.send(shutdown)));
    }
  }

  private void finishStopping(int userId, Running user) {
    running.remove(userId);
    publish();
    device.killProcessesOf(userId);
    events.write("uc_finish_user_stopped", userId);
    device.send(about(Intent.ACTION_USER_STOPPED, userId));
    listeners.forEach(listener -> listener.stopped(userId));
    user.whenStopped.forEach(Runnable::run);
  }

  private void enter(int userId, Running user, State state) {
    user.state = state;
    events.write("am_user_state_changed", userId, state.name());
  }

  private void publish() {
    device.publish(
        running.keySet(),
        running.entrySet().stream()
            .filter(entry -> entry.getValue().locked)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet()),
        current);
  }

  static Broadcast about(String action, int userId) {
    return Broadcast.fromSystem(
        intent(action, userId).addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY));
  }

  private static Broadcast toManifests(String action, int userId) {
    return Broadcast.fromSystem(
            intent(action, userId)
                .addFlags(Intent.FLAG_RECEIVER_NO_ABORT | Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND))
        .toUser(userId);
  }

  private static Intent intent(String action, int userId) {
    return new Intent(action)
        .putExtra(Intent.EXTRA_USER_HANDLE, userId)
        .putExtra(Intent.EXTRA_USER, UserHandle.of(userId));
  }
}
