package dev.morula.systemui;

import android.app.KeyguardManager;
import android.app.Notification;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.os.Handler;
import android.os.Looper;
import android.os.RemoteException;
import android.os.UserHandle;
import android.service.notification.NotificationListenerService;
import android.service.notification.StatusBarNotification;
import android.util.Log;
import com.android.internal.policy.IKeyguardDismissCallback;
import com.android.internal.statusbar.IStatusBarService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The notifications that are posted, in the system's order, and what the user can do to them. */
final class NotificationFeed extends NotificationListenerService implements Component {
  private final Context context;
  private final IStatusBarService service;
  private final Handler main = new Handler(Looper.getMainLooper());
  private final Map<String, StatusBarNotification> byKey = new HashMap<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private Consumer<StatusBarNotification> onUrgent = posted -> {};

  NotificationFeed(Context context, IStatusBarService service) {
    this.context = context;
    this.service = service;
  }

  @Override
  public void start() throws RemoteException {
    registerAsSystemService(
        context, new ComponentName(context, NotificationFeed.class), UserHandle.USER_ALL);
  }

  void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Names who hears of a notification that should interrupt the user. */
  void setOnUrgent(Consumer<StatusBarNotification> listener) {
    onUrgent = listener;
  }

  /** Those of at least this importance. A group's summary stands in only for a group with none. */
  List<StatusBarNotification> atLeast(int importance) {
    List<StatusBarNotification> shown = new ArrayList<>();
    for (String key : byKey.isEmpty() ? new String[0] : getCurrentRanking().getOrderedKeys()) {
      StatusBarNotification posted = byKey.get(key);
      if (posted != null && importanceOf(posted) >= importance && !isSummaryOfOthers(posted)) {
        shown.add(posted);
      }
    }
    return shown;
  }

  boolean has(StatusBarNotification posted) {
    return byKey.containsKey(posted.getKey());
  }

  CharSequence appName(StatusBarNotification posted) {
    try {
      PackageManager packages = context.getPackageManager();
      return packages.getApplicationInfo(posted.getPackageName(), 0).loadLabel(packages);
    } catch (PackageManager.NameNotFoundException justRemoved) {
      return posted.getPackageName();
    }
  }

  void clicked(StatusBarNotification posted) {
    Remote.run(() -> service.onNotificationClick(posted.getKey(), null));
  }

  void dismiss(StatusBarNotification posted) {
    Remote.run(
        () ->
            service.onNotificationClear(
                posted.getPackageName(), posted.getUserId(), posted.getKey(), 0, 0, null));
  }

  void dismissAll() {
    Remote.run(() -> service.onClearAllNotifications(UserHandle.USER_ALL));
  }

  /** Sends an app's intent. One that opens an activity waits until the device is unlocked. */
  void send(PendingIntent intent, @Nullable Intent fillIn, Runnable afterwards) {
    Runnable send =
        () -> {
          send(intent, fillIn);
          afterwards.run();
        };
    if (!intent.isActivity()
        || !context.getSystemService(KeyguardManager.class).isKeyguardLocked()) {
      send.run();
      return;
    }
    var onUnlock =
        new IKeyguardDismissCallback.Stub() {
          @Override
          public void onDismissSucceeded() {
            main.post(send);
          }

          @Override
          public void onDismissError() {
            main.post(send);
          }

          @Override
          public void onDismissCancelled() {}
        };
    Remote.run(() -> Remote.windowManager().dismissKeyguard(onUnlock, null));
  }

  void send(PendingIntent intent, @Nullable Intent fillIn) {
    try {
      intent.send(context, 0, fillIn);
    } catch (PendingIntent.CanceledException e) {
      Log.w("SystemUI", "A notification's intent was cancelled", e);
    }
  }

  @Override
  public void onListenerConnected() {
    for (StatusBarNotification posted : getActiveNotifications()) {
      byKey.put(posted.getKey(), posted);
    }
    if (!byKey.isEmpty()) {
      listeners.forEach(Runnable::run);
    }
  }

  @Override
  public void onNotificationPosted(StatusBarNotification posted) {
    boolean update = byKey.put(posted.getKey(), posted) != null;
    listeners.forEach(Runnable::run);
    boolean quiet =
        update && (posted.getNotification().flags & Notification.FLAG_ONLY_ALERT_ONCE) != 0;
    var ranking = new Ranking();
    if (!quiet
        && getCurrentRanking().getRanking(posted.getKey(), ranking)
        && ranking.matchesInterruptionFilter()
        && ranking.getImportance() >= NotificationManager.IMPORTANCE_HIGH) {
      onUrgent.accept(posted);
    }
  }

  @Override
  public void onNotificationRemoved(StatusBarNotification removed) {
    byKey.remove(removed.getKey());
    listeners.forEach(Runnable::run);
  }

  private int importanceOf(StatusBarNotification posted) {
    var ranking = new Ranking();
    return getCurrentRanking().getRanking(posted.getKey(), ranking)
        ? ranking.getImportance()
        : NotificationManager.IMPORTANCE_NONE;
  }

  private boolean isSummaryOfOthers(StatusBarNotification posted) {
    return posted.getNotification().isGroupSummary()
        && byKey.values().stream()
            .anyMatch(
                other -> !other.equals(posted) && other.getGroupKey().equals(posted.getGroupKey()));
  }
}
