package dev.morula.server.notification;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.app.AppOpsManager;
import android.app.ITransientNotification;
import android.app.ITransientNotificationCallback;
import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationChannelGroup;
import android.app.NotificationManager;
import android.content.AttributionSource;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.ParceledListSlice;
import android.os.Build;
import android.os.IBinder;
import android.os.UserHandle;
import android.service.notification.StatusBarNotification;
import android.widget.Toast;
import dev.morula.server.appops.AppOps;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.managed.ManagedServices;
import dev.morula.server.pm.PackageState;
import dev.morula.server.pm.RuntimePermissions;
import dev.morula.server.statusbar.StatusBar;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code notification} service. */
final class NotificationManagerFacade extends ListenerCalls {
  private final ToastQueue toasts;

  private final StateFile delegates;

  NotificationManagerFacade(
      SystemContext system,
      Notifications notifications,
      NotificationListeners listeners,
      ManagedServices listenerServices,
      ToastQueue toasts,
      ZenMode zen) {
    super(system, notifications, listeners, listenerServices, zen);
    delegates = PackageState.open(system, "notification_delegates");
    this.toasts = toasts;
  }

  @Override
  public boolean enqueueTextToast(
      String packageName,
      IBinder token,
      CharSequence text,
      int duration,
      boolean isUiContext,
      int displayId,
      @Nullable ITransientNotificationCallback callback) {
    StatusBar systemUi = system.localServices().get(StatusBar.class);
    int uid = Caller.current().uid();
    return enqueue(
        packageName,
        token,
        duration,
        new ToastQueue.Presenter() {
          @Override
          public boolean show(IBinder windowToken) {
            return systemUi.tell(
                bar ->
                    bar.showToast(
                        uid, packageName, token, text, windowToken, duration, callback, displayId));
          }

          @Override
          public void hide() {
            systemUi.tell(bar -> bar.hideToast(packageName, token));
          }
        });
  }

  @Override
  public boolean enqueueToast(
      String packageName,
      IBinder token,
      ITransientNotification toast,
      int duration,
      boolean isUiContext,
      int displayId) {
    return enqueue(
        packageName,
        token,
        duration,
        new ToastQueue.Presenter() {
          @Override
          public boolean show(IBinder windowToken) {
            Callbacks.tell(toast, app -> app.show(windowToken));
            return toast.asBinder().isBinderAlive();
          }

          @Override
          public void hide() {
            Callbacks.tell(toast, ITransientNotification::hide);
          }
        });
  }

  private boolean enqueue(
      String packageName, IBinder token, int duration, ToastQueue.Presenter presenter) {
    var toast =
        new ToastQueue.Toast(own(packageName), token, duration == Toast.LENGTH_LONG, presenter);
    return system.loop().call(() -> toasts.enqueue(toast));
  }

  @Override
  public void cancelToast(String packageName, IBinder token) {
    system.loop().post(() -> toasts.cancel(token));
  }

  @Override
  public void enqueueNotificationWithTag(
      String packageName,
      String opPackage,
      @Nullable String tag,
      int id,
      Notification notification,
      int userId) {
    ApplicationInfo app =
        requireNonNull(registry.snapshot().applicationInfo(poster(packageName, opPackage), 0));
    notification.flags &= ~Notification.FLAG_FOREGROUND_SERVICE;
    if (notification.fullScreenIntent != null
        && app.targetSdkVersion >= Build.VERSION_CODES.Q
        && !app.isSystemApp()
        && !mayUseFullScreenIntent()) {
      notification.fullScreenIntent = null;
    }
    notifications.post(app, Caller.current().pid(), tag, id, notification);
  }

  @Override
  public void cancelNotificationWithTag(
      String packageName, String opPackage, @Nullable String tag, int id, int userId) {
    notifications.cancel(
        poster(packageName, opPackage),
        posted -> posted.getId() == id && Objects.equals(posted.getTag(), tag));
  }

  @Override
  public void cancelAllNotifications(String packageName, int userId) {
    notifications.cancel(own(packageName), posted -> true);
  }

  @Override
  public ParceledListSlice<StatusBarNotification> getAppActiveNotifications(
      String packageName, int userId) {
    return new ParceledListSlice<>(notifications.posted(own(packageName)));
  }

  @Override
  public boolean areNotificationsEnabled(String packageName) {
    return notifications.areEnabled(own(packageName));
  }

  @Override
  public int getPackageImportance(String packageName) {
    return areNotificationsEnabled(packageName)
        ? NotificationManager.IMPORTANCE_DEFAULT
        : NotificationManager.IMPORTANCE_NONE;
  }

  @Override
  @SuppressWarnings("rawtypes") // The interface's own type.
  public void createNotificationChannels(String packageName, ParceledListSlice channels) {
    for (Object channel : channels.getList()) {
      notifications.createChannel(own(packageName), (NotificationChannel) channel);
    }
  }

  @Override
  public @Nullable NotificationChannel getNotificationChannel(
      String callingPackage, int userId, String packageName, String id) {
    return notifications.channels(own(packageName)).stream()
        .filter(channel -> channel.getId().equals(id))
        .findFirst()
        .orElse(null);
  }

  @Override
  public ParceledListSlice<NotificationChannel> getNotificationChannels(
      String callingPackage, String packageName, int userId) {
    return new ParceledListSlice<>(notifications.channels(own(packageName)));
  }

  @Override
  public void deleteNotificationChannel(String packageName, String id) {
    notifications.deleteChannels(own(packageName), channel -> channel.getId().equals(id));
  }

  @Override
  @SuppressWarnings("rawtypes") // The interface's own type.
  public void createNotificationChannelGroups(String packageName, ParceledListSlice groups) {
    for (Object group : groups.getList()) {
      notifications.createGroup(own(packageName), (NotificationChannelGroup) group);
    }
  }

  @Override
  public @Nullable NotificationChannelGroup getNotificationChannelGroup(
      String packageName, String id) {
    return notifications.groups(own(packageName)).stream()
        .filter(group -> group.getId().equals(id))
        .findFirst()
        .orElse(null);
  }

  @Override
  public ParceledListSlice<NotificationChannelGroup> getNotificationChannelGroups(
      String packageName) {
    return new ParceledListSlice<>(notifications.groups(own(packageName)));
  }

  @Override
  public ParceledListSlice<NotificationChannelGroup> getNotificationChannelGroupsWithoutChannels(
      String packageName) {
    return getNotificationChannelGroups(packageName);
  }

  @Override
  public void deleteNotificationChannelGroup(String packageName, String id) {
    notifications.deleteGroup(own(packageName), id);
  }

  @Override
  public @Nullable NotificationChannel getConversationNotificationChannel(
      String callingPackage,
      int userId,
      String packageName,
      String id,
      boolean orParent,
      @Nullable String conversation) {
    return orParent || conversation == null
        ? getNotificationChannel(callingPackage, userId, packageName, id)
        : null;
  }

  @Override
  public boolean canUseFullScreenIntent(AttributionSource source) {
    return mayUseFullScreenIntent();
  }

  private boolean mayUseFullScreenIntent() {
    return system
        .localServices()
        .get(AppOps.class)
        .allows(AppOpsManager.OP_USE_FULL_SCREEN_INTENT, Caller.current().uid());
  }

  @Override
  public boolean areNotificationsEnabledForPackage(String packageName, int uid) {
    return notifications.areEnabled(managed(packageName));
  }

  @Override
  public void setNotificationsEnabledForPackage(String packageName, int uid, boolean enabled) {
    system
        .localServices()
        .get(RuntimePermissions.class)
        .choose(
            managed(packageName),
            UserHandle.getUserId(uid),
            Manifest.permission.POST_NOTIFICATIONS,
            enabled);
    if (!enabled) {
      notifications.cancelAll(packageName);
    }
    tellOfBlock(
        packageName, new Intent(NotificationManager.ACTION_APP_BLOCK_STATE_CHANGED), !enabled);
  }

  @Override
  public ParceledListSlice<NotificationChannel> getNotificationChannelsForPackage(
      String packageName, int uid, boolean includeDeleted) {
    return new ParceledListSlice<>(notifications.channels(managed(packageName)));
  }

  @Override
  public void updateNotificationChannelForPackage(
      String packageName, int uid, NotificationChannel channel) {
    if (notifications.replaceChannel(managed(packageName), channel)) {
      tellOfBlock(
          packageName,
          new Intent(NotificationManager.ACTION_NOTIFICATION_CHANNEL_BLOCK_STATE_CHANGED)
              .putExtra(NotificationManager.EXTRA_NOTIFICATION_CHANNEL_ID, channel.getId()),
          channel.getImportance() == NotificationManager.IMPORTANCE_NONE);
    }
  }

  private void tellOfBlock(String packageName, Intent news, boolean blocked) {
    news.setPackage(packageName).putExtra(NotificationManager.EXTRA_BLOCKED_STATE, blocked);
    system
        .loop()
        .post(() -> system.localServices().get(Broadcasts.class).send(Broadcast.fromSystem(news)));
  }

  @Override
  public void setNotificationDelegate(String packageName, @Nullable String delegate) {
    String owner = own(packageName);
    delegates.edit(all -> all.compute(owner, (_, _) -> delegate));
  }

  @Override
  public @Nullable String getNotificationDelegate(String packageName) {
    return delegates.values().get(own(packageName));
  }

  @Override
  public boolean canNotifyAsPackage(String caller, String target, int userId) {
    return own(caller).equals(target) || caller.equals(delegates.values().get(target));
  }

  /** The package that a notification is posted for, by itself or by its delegate. */
  private String poster(String packageName, String caller) {
    return !caller.equals(packageName) && canNotifyAsPackage(caller, packageName, 0)
        ? packageName
        : own(packageName);
  }
}
