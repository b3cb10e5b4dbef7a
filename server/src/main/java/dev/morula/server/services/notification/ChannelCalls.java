package dev.morula.server.services.notification;

import android.Manifest;
import android.app.INotificationManager;
import android.app.NotificationChannel;
import android.app.NotificationChannelGroup;
import android.app.NotificationManager;
import android.content.Intent;
import android.content.pm.ParceledListSlice;
import android.os.UserHandle;
import dev.morula.server.packages.permission.RuntimePermissions;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@code notification} service's calls on channels, and on what the user has blocked. */
final class ChannelCalls extends INotificationManager.Default {
  private final Callers callers;
  private final LegacyPrompt prompt;
  private final Notifications notifications;
  private final RuntimePermissions permissions;
  private final Consumer<Intent> announce;

  ChannelCalls(
      Callers callers,
      Notifications notifications,
      RuntimePermissions permissions,
      LegacyPrompt prompt,
      Consumer<Intent> announce) {
    this.prompt = prompt;
    this.callers = callers;
    this.notifications = notifications;
    this.permissions = permissions;
    this.announce = announce;
  }

  @Override
  public boolean areNotificationsEnabled(String packageName) {
    return notifications.areEnabled(callers.own(packageName));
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
      notifications.createChannel(callers.own(packageName), (NotificationChannel) channel);
    }
    notifications.save(callers.own(packageName));
    prompt.consider();
  }

  @Override
  public @Nullable NotificationChannel getNotificationChannel(
      String callingPackage, int userId, String packageName, String id) {
    return notifications.channels(callers.own(packageName)).stream()
        .filter(channel -> channel.getId().equals(id))
        .findFirst()
        .orElse(null);
  }

  @Override
  public ParceledListSlice<NotificationChannel> getNotificationChannels(
      String callingPackage, String packageName, int userId) {
    return new ParceledListSlice<>(notifications.channels(callers.own(packageName)));
  }

  @Override
  public void deleteNotificationChannel(String packageName, String id) {
    notifications.deleteChannels(callers.own(packageName), channel -> channel.getId().equals(id));
    notifications.save(callers.own(packageName));
  }

  @Override
  @SuppressWarnings("rawtypes") // The interface's own type.
  public void createNotificationChannelGroups(String packageName, ParceledListSlice groups) {
    for (Object group : groups.getList()) {
      notifications.createGroup(callers.own(packageName), (NotificationChannelGroup) group);
    }
    notifications.save(callers.own(packageName));
  }

  @Override
  public @Nullable NotificationChannelGroup getNotificationChannelGroup(
      String packageName, String id) {
    return notifications.groups(callers.own(packageName)).stream()
        .filter(group -> group.getId().equals(id))
        .findFirst()
        .orElse(null);
  }

  @Override
  public ParceledListSlice<NotificationChannelGroup> getNotificationChannelGroups(
      String packageName) {
    return new ParceledListSlice<>(notifications.groups(callers.own(packageName)));
  }

  @Override
  public ParceledListSlice<NotificationChannelGroup> getNotificationChannelGroupsWithoutChannels(
      String packageName) {
    return getNotificationChannelGroups(packageName);
  }

  @Override
  public void deleteNotificationChannelGroup(String packageName, String id) {
    notifications.deleteGroup(callers.own(packageName), id);
    notifications.save(callers.own(packageName));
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
  public boolean areNotificationsEnabledForPackage(String packageName, int uid) {
    return notifications.areEnabled(callers.managed(packageName));
  }

  @Override
  public void setNotificationsEnabledForPackage(String packageName, int uid, boolean enabled) {
    permissions.choose(
        callers.managed(packageName),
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
    return new ParceledListSlice<>(notifications.channels(callers.managed(packageName)));
  }

  @Override
  public void updateNotificationChannelForPackage(
      String packageName, int uid, NotificationChannel channel) {
    boolean toggled = notifications.replaceChannel(callers.managed(packageName), channel);
    notifications.save(packageName);
    if (toggled) {
      tellOfBlock(
          packageName,
          new Intent(NotificationManager.ACTION_NOTIFICATION_CHANNEL_BLOCK_STATE_CHANGED)
              .putExtra(NotificationManager.EXTRA_NOTIFICATION_CHANNEL_ID, channel.getId()),
          channel.getImportance() == NotificationManager.IMPORTANCE_NONE);
    }
  }

  private void tellOfBlock(String packageName, Intent news, boolean blocked) {
    news.setPackage(packageName).putExtra(NotificationManager.EXTRA_BLOCKED_STATE, blocked);
    announce.accept(news);
  }
}
