package dev.morula.server.services.notification;

import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.content.ComponentName;
import android.content.pm.ResolveInfo;
import android.os.IBinder;
import android.service.notification.INotificationListener;
import android.service.notification.NotificationListenerService;
import android.service.notification.NotificationRankingUpdate;
import android.service.notification.StatusBarNotification;
import dev.morula.server.core.Callbacks;
import dev.morula.server.services.managed.ManagedServices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** SystemUI, and the apps' services that may read notifications. Thread-safe. */
final class NotificationListeners implements Notifications.Listener, ManagedServices.Owner {
  private final Notifications notifications;
  private final ZenMode zen;
  private final Map<ComponentName, INotificationListener> listeners = new ConcurrentHashMap<>();
  private final Map<ComponentName, Integer> hints = new ConcurrentHashMap<>();

  NotificationListeners(Notifications notifications, ZenMode zen) {
    this.notifications = notifications;
    this.zen = zen;
    zen.addListener(() -> tell(listener -> listener.onInterruptionFilterChanged(zen.filter())));
  }

  void add(ComponentName name, INotificationListener listener) {
    listeners.put(name, listener);
    Callbacks.tell(listener, it -> it.onListenerConnected(ranking()));
  }

  /** A listener's own Binder is its leave to read and cancel. Returns its name. */
  ComponentName enforceListening(INotificationListener caller) {
    return listeners.entrySet().stream()
        .filter(known -> known.getValue().asBinder().equals(caller.asBinder()))
        .map(Map.Entry::getKey)
        .findAny()
        .orElseThrow(
            () ->
                new SecurityException(
                    "Disallowed call from unknown notification listener: " + caller));
  }

  /** What all listeners together ask for, as {@code NotificationListenerService.HINT_*}. */
  int hints() {
    return hints.values().stream().reduce(0, (a, b) -> a | b);
  }

  void setHints(INotificationListener caller, int asked) {
    hints.put(enforceListening(caller), asked);
    tell(listener -> listener.onListenerHintsChanged(hints()));
  }

  @Override
  public void connected(ResolveInfo service, IBinder binder) {
    add(service.serviceInfo.getComponentName(), INotificationListener.Stub.asInterface(binder));
  }

  @Override
  public void disconnected(ComponentName name) {
    listeners.remove(name);
    hints.remove(name);
  }

  @Override
  public void posted(StatusBarNotification posted) {
    tell(listener -> listener.onNotificationPostedFull(posted, ranking()));
  }

  @Override
  public void removed(StatusBarNotification removed, int reason) {
    tell(listener -> listener.onNotificationRemovedFull(removed, ranking(), null, reason));
  }

  private void tell(Callbacks.Call<INotificationListener> call) {
    listeners.values().forEach(listener -> Callbacks.tell(listener, call));
  }

  /** The important come first, and among equals the latest. */
  private NotificationRankingUpdate ranking() {
    List<StatusBarNotification> order = new ArrayList<>(notifications.posted());
    order.sort(
        Comparator.<StatusBarNotification>comparingInt(
                posted -> notifications.channelOf(posted).getImportance())
            .thenComparingLong(StatusBarNotification::getPostTime)
            .reversed());
    var rankings = new NotificationListenerService.Ranking[order.size()];
    for (int rank = 0; rank < rankings.length; rank++) {
      NotificationChannel channel = notifications.channelOf(order.get(rank));
      rankings[rank] = new NotificationListenerService.Ranking();
      rankings[rank].populate(
          order.get(rank).getKey(),
          rank,
          zen.letsThrough(order.get(rank).getNotification().category, channel.canBypassDnd()),
          NotificationListenerService.Ranking.VISIBILITY_NO_OVERRIDE,
          0,
          channel.getImportance(),
          null,
          null,
          channel,
          null,
          null,
          channel.canShowBadge(),
          0,
          false,
          0,
          false,
          null,
          null,
          false,
          false,
          false,
          null,
          0,
          false,
          NotificationManager.IMPORTANCE_UNSPECIFIED,
          false,
          null);
    }
    return new NotificationRankingUpdate(rankings);
  }
}
