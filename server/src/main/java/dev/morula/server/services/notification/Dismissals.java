package dev.morula.server.services.notification;

import android.app.Notification;
import android.app.PendingIntent;
import android.os.Binder;
import android.service.notification.NotificationListenerService;
import android.service.notification.StatusBarNotification;
import android.util.Slog;
import dev.morula.server.windows.statusbar.StatusBar;
import java.util.List;
import java.util.function.Predicate;

/** What becomes of a notification that the user taps or swipes away. */
record Dismissals(Notifications notifications) implements StatusBar.NotificationDelegate {
  @Override
  public void clicked(String key) {
    notifications.remove(
        posted ->
            posted.getKey().equals(key)
                && (posted.getNotification().flags & Notification.FLAG_AUTO_CANCEL) != 0
                && !posted.getNotification().isForegroundService(),
        NotificationListenerService.REASON_CLICK);
  }

  @Override
  public void cleared(String key) {
    dismiss(posted -> posted.getKey().equals(key), NotificationListenerService.REASON_CANCEL);
  }

  @Override
  public void clearedAll() {
    dismiss(StatusBarNotification::isClearable, NotificationListenerService.REASON_CANCEL_ALL);
  }

  void dismiss(Predicate<StatusBarNotification> which, int reason) {
    List<StatusBarNotification> dismissed = notifications.posted().stream().filter(which).toList();
    notifications.remove(dismissed::contains, reason);
    for (StatusBarNotification posted : dismissed) {
      PendingIntent onDelete = posted.getNotification().deleteIntent;
      if (onDelete != null) {
        Binder.withCleanCallingIdentity(() -> send(onDelete));
      }
    }
  }

  private static void send(PendingIntent intent) {
    try {
      intent.send();
    } catch (PendingIntent.CanceledException e) {
      Slog.w("NotificationService", "A notification's delete intent was cancelled", e);
    }
  }
}
