package dev.morula.server.services.notification;

import android.Manifest;
import android.app.INotificationManager;
import android.content.ComponentName;
import android.content.pm.ParceledListSlice;
import android.service.notification.INotificationListener;
import android.service.notification.NotificationListenerService;
import android.service.notification.StatusBarNotification;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.services.managed.ManagedServices;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@code notification} service's calls from and about listeners. */
final class ListenerCalls extends INotificationManager.Default {
  private final Callers callers;

  private final Loop loop;
  private final PackageRegistry registry;
  private final Notifications notifications;
  private final NotificationListeners listeners;
  private final ManagedServices listenerServices;
  private final ZenMode zen;

  ListenerCalls(
      Loop loop,
      PackageRegistry registry,
      Notifications notifications,
      NotificationListeners listeners,
      ManagedServices listenerServices,
      ZenMode zen) {
    this.loop = loop;
    this.registry = registry;
    this.notifications = notifications;
    this.listeners = listeners;
    this.listenerServices = listenerServices;
    this.zen = zen;
    callers = new Callers(registry);
  }

  @Override
  public void requestBindListener(ComponentName name) {
    callers.own(name.getPackageName());
    loop.post(() -> listenerServices.setSnoozed(name, false));
  }

  @Override
  public void requestUnbindListenerComponent(ComponentName name) {
    callers.own(name.getPackageName());
    loop.post(() -> listenerServices.setSnoozed(name, true));
  }

  @Override
  public void requestUnbindListener(INotificationListener listener) {
    requestUnbindListenerComponent(listeners.enforceListening(listener));
  }

  @Override
  public int getHintsFromListener(INotificationListener listener) {
    return listeners.hints();
  }

  @Override
  public void requestHintsFromListener(INotificationListener listener, int hints) {
    listeners.setHints(listener, hints);
  }

  @Override
  public void clearRequestedListenerHints(INotificationListener listener) {
    listeners.setHints(listener, 0);
  }

  @Override
  public void snoozeNotificationUntilFromListener(
      INotificationListener listener, String key, long millis) {
    listeners.enforceListening(listener);
    notifications.snooze(key);
    loop.post(
        () -> loop.scheduleEvent(Duration.ofMillis(millis), () -> notifications.unsnooze(key)));
  }

  @Override
  public ParceledListSlice<StatusBarNotification> getSnoozedNotificationsFromListener(
      INotificationListener listener, int trim) {
    listeners.enforceListening(listener);
    return new ParceledListSlice<>(notifications.snoozed());
  }

  @Override
  public void setNotificationListenerAccessGrantedForUser(
      ComponentName name, int userId, boolean granted, boolean byUser) {
    listenerServices.setEnabled(callers.managed(name), granted);
  }

  @Override
  public int getInterruptionFilterFromListener(INotificationListener listener) {
    listeners.enforceListening(listener);
    return zen.filter();
  }

  @Override
  public void requestInterruptionFilterFromListener(INotificationListener listener, int filter) {
    listeners.enforceListening(listener);
    zen.setManual(filter);
  }

  @Override
  public void registerListener(INotificationListener listener, ComponentName name, int userId) {
    registry
        .snapshot()
        .permissions()
        .enforce(Manifest.permission.STATUS_BAR_SERVICE, Caller.current(), "registerListener");
    listeners.add(name, listener);
  }

  @Override
  public ParceledListSlice<StatusBarNotification> getActiveNotificationsFromListener(
      INotificationListener listener, String @Nullable [] keys, int trim) {
    listeners.enforceListening(listener);
    return new ParceledListSlice<>(notifications.posted().stream().filter(among(keys)).toList());
  }

  @Override
  public void cancelNotificationsFromListener(
      INotificationListener listener, String @Nullable [] keys) {
    listeners.enforceListening(listener);
    new Dismissals(notifications)
        .dismiss(
            among(keys).and(StatusBarNotification::isClearable),
            NotificationListenerService.REASON_LISTENER_CANCEL);
  }

  @Override
  public boolean isNotificationListenerAccessGranted(ComponentName name) {
    return loop.call(listenerServices::enabled).contains(name);
  }

  /** Null stands for all. */
  private static Predicate<StatusBarNotification> among(String @Nullable [] keys) {
    return posted -> keys == null || List.of(keys).contains(posted.getKey());
  }
}
