package dev.morula.server.services.notification;

import android.Manifest;
import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationChannelGroup;
import android.app.NotificationManager;
import android.content.pm.ApplicationInfo;
import android.os.Build;
import android.os.UserHandle;
import android.service.notification.NotificationListenerService;
import android.service.notification.StatusBarNotification;
import android.util.Slog;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.packages.permission.RuntimePermissions;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Every package's channels and notifications. A local service, safe on any thread. */
public final class Notifications {
  private static final String TAG = "NotificationService";

  /** AOSP's {@code NotificationManagerService.MAX_PACKAGE_NOTIFICATIONS}. */
  private static final int MAX_PER_PACKAGE = 50;

  private static final int MAX_CHANNELS_PER_PACKAGE = 5000;

  /** Hears of each change, in order. It must not wait for another process. */
  interface Listener {
    void posted(StatusBarNotification posted);

    /** The reason is one of {@code NotificationListenerService.REASON_*}. */
    void removed(StatusBarNotification removed, int reason);
  }

  private record Key(@Nullable String tag, int id) {}

  private static final class OfPackage {
    final Map<String, NotificationChannel> channels = new LinkedHashMap<>();
    final Map<String, NotificationChannelGroup> groups = new LinkedHashMap<>();
    final Map<Key, StatusBarNotification> posted = new LinkedHashMap<>();
    final Map<Key, StatusBarNotification> snoozed = new LinkedHashMap<>();
    boolean hasPosted;
  }

  private final PackageRegistry registry;
  private final ChannelStore store;

  @GuardedBy("this")
  private final Map<String, OfPackage> packages = new TreeMap<>();

  @GuardedBy("this")
  private final List<Listener> listeners = new ArrayList<>();

  Notifications(PackageRegistry registry, ChannelStore store) {
    this.store = store;
    this.registry = registry;
  }

  synchronized void addListener(Listener listener) {
    listeners.add(listener);
  }

  /** An app that predates channels has one that follows its notification's priority. */
  synchronized NotificationChannel channelOf(StatusBarNotification posted) {
    Notification notification = posted.getNotification();
    NotificationChannel channel =
        of(posted.getPackageName()).channels.get(notification.getChannelId());
    int importance =
        Math.clamp(
            NotificationManager.IMPORTANCE_DEFAULT + notification.priority,
            NotificationManager.IMPORTANCE_MIN,
            NotificationManager.IMPORTANCE_HIGH);
    return channel != null
        ? channel
        : new NotificationChannel(
            NotificationChannel.DEFAULT_CHANNEL_ID, "Uncategorized", importance);
  }

  /** Removes the notifications that pass the test, and with a group's summary the group. */
  synchronized void remove(Predicate<StatusBarNotification> which, int reason) {
    for (StatusBarNotification posted : posted()) {
      if (which.test(posted) && of(posted.getPackageName()).posted.values().remove(posted)) {
        listeners.forEach(listener -> listener.removed(posted, reason));
        if (posted.getNotification().isGroupSummary()) {
          remove(
              child ->
                  child.getGroupKey().equals(posted.getGroupKey())
                      && !child.getNotification().isForegroundService(),
              NotificationListenerService.REASON_GROUP_SUMMARY_CANCELED);
        }
      }
    }
  }

  /** Puts a notification away until {@link #unsnooze}. An update meanwhile waits with it. */
  synchronized void snooze(String key) {
    for (StatusBarNotification posted : posted()) {
      if (posted.getKey().equals(key)) {
        remove(posted::equals, NotificationListenerService.REASON_SNOOZED);
        of(posted.getPackageName()).snoozed.put(new Key(posted.getTag(), posted.getId()), posted);
      }
    }
  }

  synchronized void unsnooze(String key) {
    for (StatusBarNotification due : snoozed()) {
      if (due.getKey().equals(key)) {
        OfPackage own = of(due.getPackageName());
        own.snoozed.values().remove(due);
        own.posted.put(new Key(due.getTag(), due.getId()), due);
        listeners.forEach(listener -> listener.posted(due));
      }
    }
  }

  synchronized List<StatusBarNotification> snoozed() {
    return packages.values().stream().flatMap(own -> own.snoozed.values().stream()).toList();
  }

  @GuardedBy("this")
  private void removeOf(String packageName, Predicate<StatusBarNotification> which, int reason) {
    of(packageName).snoozed.values().removeIf(which);
    remove(posted -> posted.getPackageName().equals(packageName) && which.test(posted), reason);
  }

  /** An app that predates runtime permissions is allowed until the user says no. */
  boolean areEnabled(String packageName) {
    Packages installed = registry.snapshot();
    ApplicationInfo app = installed.applicationInfo(packageName, 0);
    return app != null
        && ((app.targetSdkVersion < Build.VERSION_CODES.M || app.isSystemApp())
            ? !RuntimePermissions.isRefused(
                installed, packageName, Manifest.permission.POST_NOTIFICATIONS)
            : installed.permissions().isGranted(Manifest.permission.POST_NOTIFICATIONS, app.uid));
  }

  /**
   * Creates a channel. Of one that exists, the app may change only the words and lower importance.
   */
  synchronized void createChannel(String packageName, NotificationChannel channel) {
    OfPackage own = of(packageName);
    if (channel.getGroup() != null && !own.groups.containsKey(channel.getGroup())) {
      throw new IllegalArgumentException("NotificationChannelGroup doesn't exist");
    }
    NotificationChannel existing = own.channels.get(channel.getId());
    if (existing != null) {
      existing.setName(channel.getName());
      existing.setDescription(channel.getDescription());
      if (existing.getUserLockedFields() == 0) {
        existing.setImportance(Math.min(existing.getImportance(), channel.getImportance()));
      }
    } else if (own.channels.size() >= MAX_CHANNELS_PER_PACKAGE) {
      throw new IllegalStateException("Limit exceed; cannot create more channels");
    } else {
      own.channels.put(channel.getId(), channel);
    }
  }

  /** Takes the user's changes to a channel. Returns whether they block or unblock it. */
  synchronized boolean replaceChannel(String packageName, NotificationChannel channel) {
    NotificationChannel old = of(packageName).channels.replace(channel.getId(), channel);
    boolean blocked = channel.getImportance() == NotificationManager.IMPORTANCE_NONE;
    removeOf(
        packageName,
        posted -> blocked && channel.getId().equals(posted.getNotification().getChannelId()),
        NotificationListenerService.REASON_CHANNEL_BANNED);
    return old != null && blocked != (old.getImportance() == NotificationManager.IMPORTANCE_NONE);
  }

  synchronized void deleteChannels(String packageName, Predicate<NotificationChannel> which) {
    OfPackage own = of(packageName);
    own.channels.values().removeIf(which);
    removeOf(
        packageName,
        posted ->
            posted.getNotification().getChannelId() != null
                && !own.channels.containsKey(posted.getNotification().getChannelId()),
        NotificationListenerService.REASON_CHANNEL_REMOVED);
  }

  synchronized List<NotificationChannel> channels(String packageName) {
    return List.copyOf(of(packageName).channels.values());
  }

  synchronized void createGroup(String packageName, NotificationChannelGroup group) {
    of(packageName).groups.put(group.getId(), group);
  }

  synchronized void deleteGroup(String packageName, String id) {
    of(packageName).groups.remove(id);
    deleteChannels(packageName, channel -> id.equals(channel.getGroup()));
  }

  synchronized List<NotificationChannelGroup> groups(String packageName) {
    return List.copyOf(of(packageName).groups.values());
  }

  /** Whether the notification has a small icon, and a channel if its app needs one. */
  public synchronized boolean isWellFormed(ApplicationInfo app, Notification notification) {
    return notification.getSmallIcon() != null
        && (app.targetSdkVersion < Build.VERSION_CODES.O
            || of(app.packageName).channels.containsKey(notification.getChannelId()));
  }

  /** Posts or replaces a notification, or logs why it is dropped. */
  public synchronized void post(
      ApplicationInfo app, int pid, @Nullable String tag, int id, Notification notification) {
    if (notification.getSmallIcon() == null) {
      throw new IllegalArgumentException(
          "Invalid notification (no valid small icon): " + notification);
    }
    String name = app.packageName;
    OfPackage own = of(name);
    own.hasPosted |= app.targetSdkVersion < Build.VERSION_CODES.O;
    var key = new Key(tag, id);
    StatusBarNotification replaced = own.posted.get(key);
    if (!isWellFormed(app, notification)) {
      Slog.e(
          TAG,
          "No Channel found for pkg="
              + name
              + ", channelId="
              + notification.getChannelId()
              + ", id="
              + id
              + ", tag="
              + tag);
    } else if (!areEnabled(name)) {
      Slog.e(TAG, "Suppressing notification from package " + name + " by user request.");
    } else if (replaced == null && own.posted.size() >= MAX_PER_PACKAGE) {
      Slog.e(
          TAG,
          "Package has already posted or enqueued "
              + MAX_PER_PACKAGE
              + " notifications.  Not showing more.  package="
              + name);
    } else {
      notification.flags |=
          replaced == null
              ? 0
              : replaced.getNotification().flags & Notification.FLAG_FOREGROUND_SERVICE;
      if (app.targetSdkVersion >= Build.VERSION_CODES.VANILLA_ICE_CREAM
          && notification.isMediaNotification()) {
        notification.flags |= Notification.FLAG_NO_CLEAR;
      }
      var posted =
          new StatusBarNotification(
              name,
              name,
              id,
              tag,
              app.uid,
              pid,
              notification,
              UserHandle.SYSTEM,
              null,
              DeviceClock.currentTimeMillis());
      if (own.snoozed.replace(key, posted) == null
          && channelOf(posted).getImportance() != NotificationManager.IMPORTANCE_NONE) {
        own.posted.put(key, posted);
        listeners.forEach(listener -> listener.posted(posted));
      }
    }
  }

  /** Cancels as an app does, which cannot remove a foreground service's notification. */
  synchronized void cancel(String packageName, Predicate<StatusBarNotification> which) {
    removeOf(
        packageName,
        which.and(posted -> !posted.getNotification().isForegroundService()),
        NotificationListenerService.REASON_APP_CANCEL);
  }

  /** A service has left the foreground. Its notification goes, or stays as an ordinary one. */
  public synchronized void endForeground(String packageName, int id, boolean remove) {
    StatusBarNotification posted = of(packageName).posted.get(new Key(null, id));
    if (posted != null && remove) {
      remove(posted::equals, NotificationListenerService.REASON_APP_CANCEL);
    } else if (posted != null) {
      posted.getNotification().flags &=
          ~(Notification.FLAG_FOREGROUND_SERVICE | Notification.FLAG_USER_INITIATED_JOB);
      listeners.forEach(listener -> listener.posted(posted));
    }
  }

  synchronized List<StatusBarNotification> posted(String packageName) {
    return List.copyOf(of(packageName).posted.values());
  }

  synchronized List<StatusBarNotification> posted() {
    return packages.values().stream().flatMap(own -> own.posted.values().stream()).toList();
  }

  synchronized void cancelAll(String packageName) {
    removeOf(packageName, _ -> true, NotificationListenerService.REASON_PACKAGE_CHANGED);
  }

  synchronized void forget(String packageName) {
    cancelAll(packageName);
    packages.put(packageName, new OfPackage());
    save(packageName);
  }

  @GuardedBy("this")
  private OfPackage of(String packageName) {
    return packages.computeIfAbsent(
        packageName,
        _ -> {
          var own = new OfPackage();
          store
              .channels(packageName)
              .forEach(channel -> own.channels.put(channel.getId(), channel));
          store.groups(packageName).forEach(group -> own.groups.put(group.getId(), group));
          return own;
        });
  }

  synchronized void save(String packageName) {
    store.write(packageName, of(packageName).channels.values(), of(packageName).groups.values());
  }

  /** Whether the app has made a channel, or has tried to post without one. */
  synchronized boolean isInUse(String packageName) {
    return !of(packageName).channels.isEmpty() || of(packageName).hasPosted;
  }
}
