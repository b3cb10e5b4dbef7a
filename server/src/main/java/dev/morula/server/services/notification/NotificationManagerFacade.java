package dev.morula.server.services.notification;

import static java.util.Objects.requireNonNull;

import android.app.AppOpsManager;
import android.app.INotificationManager;
import android.app.Notification;
import android.content.AttributionSource;
import android.content.pm.ApplicationInfo;
import android.content.pm.ParceledListSlice;
import android.os.Build;
import android.service.notification.StatusBarNotification;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Part;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Caller;
import dev.morula.server.core.StateFile;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code notification} service. */
@Facade
@Ignores(
    reason = "They feed statistics and a listener's filter in Settings",
    methods = {
      "incrementCounter",
      "setNotificationsShownFromListener",
      "migrateNotificationFilter"
    })
@Ignores(
    reason = "Android ignores it from a listener that targets Android 5 or later",
    methods = "cancelNotificationFromListener")
@Refuses(
    reason = "The listener does not have access: it has no companion device",
    methods = {
      "getNotificationChannelsFromPrivilegedListener",
      "getNotificationChannelGroupsFromPrivilegedListener",
      "updateNotificationChannelFromPrivilegedListener",
      "createConversationNotificationChannelForPackageFromPrivilegedListener"
    })
@Ignores(reason = "A toast's window token ends when it is hidden", methods = "finishToken")
@Ignores(
    reason = "The device has no bubbles, promoted notifications, assistant or suspended apps",
    methods = {
      "getBubblePreferenceForPackage",
      "canBePromoted",
      "isNotificationAssistantAccessGranted",
      "shouldHideSilentStatusIcons",
      "areBubblesAllowed",
      "areBubblesEnabled",
      "isPackagePaused"
    })
final class NotificationManagerFacade extends INotificationManager.Default {
  @Part final ZenCalls zenCalls;
  @Part final ListenerCalls listenerCalls;
  @Part final ToastCalls toastCalls;
  @Part final ChannelCalls channelCalls;
  private final PackageRegistry registry;
  private final Callers callers;
  private final Notifications notifications;
  private final AppOps appOps;
  private final StateFile delegates;

  NotificationManagerFacade(
      PackageRegistry registry,
      Notifications notifications,
      AppOps appOps,
      StateFile delegates,
      ZenCalls zenCalls,
      ListenerCalls listenerCalls,
      ToastCalls toastCalls,
      ChannelCalls channelCalls) {
    this.registry = registry;
    this.notifications = notifications;
    this.appOps = appOps;
    this.delegates = delegates;
    this.zenCalls = zenCalls;
    this.listenerCalls = listenerCalls;
    this.toastCalls = toastCalls;
    this.channelCalls = channelCalls;
    callers = new Callers(registry);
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
    notifications.cancel(callers.own(packageName), posted -> true);
  }

  @Override
  public ParceledListSlice<StatusBarNotification> getAppActiveNotifications(
      String packageName, int userId) {
    return new ParceledListSlice<>(notifications.posted(callers.own(packageName)));
  }

  @Override
  public boolean canUseFullScreenIntent(AttributionSource source) {
    return mayUseFullScreenIntent();
  }

  private boolean mayUseFullScreenIntent() {
    return appOps.allows(AppOpsManager.OP_USE_FULL_SCREEN_INTENT, Caller.current().uid());
  }

  @Override
  public void setNotificationDelegate(String packageName, @Nullable String delegate) {
    String owner = callers.own(packageName);
    delegates.edit(all -> all.compute(owner, (_, _) -> delegate));
  }

  @Override
  public @Nullable String getNotificationDelegate(String packageName) {
    return delegates.values().get(callers.own(packageName));
  }

  @Override
  public boolean canNotifyAsPackage(String caller, String target, int userId) {
    return callers.own(caller).equals(target) || caller.equals(delegates.values().get(target));
  }

  /** The package that a notification is posted for, by itself or by its delegate. */
  private String poster(String packageName, String caller) {
    return !caller.equals(packageName) && canNotifyAsPackage(caller, packageName, 0)
        ? packageName
        : callers.own(packageName);
  }
}
