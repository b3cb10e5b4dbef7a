package dev.morula.clock;

import static java.util.Objects.requireNonNull;

import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import com.android.deskclock.R;

/** Posts the notification of an alarm that is due, and serves its buttons. */
public final class Ringer extends BroadcastReceiver {
  static final String RING = "ring";
  private static final String SNOOZE = "snooze";
  private static final String DISMISS = "dismiss";
  private static final String CHANNEL = "ringing";

  static PendingIntent pending(Context context, String action, Alarm alarm) {
    return requireNonNull(
        PendingIntent.getBroadcast(
            context,
            0,
            new Intent(context, Ringer.class)
                .setAction(action)
                .setIdentifier(String.valueOf(alarm.id())),
            PendingIntent.FLAG_IMMUTABLE));
  }

  @Override
  public void onReceive(Context context, Intent intent) {
    var alarms = new Alarms(context);
    for (Alarm alarm : alarms.all()) {
      if (String.valueOf(alarm.id()).equals(intent.getIdentifier())) {
        switch (String.valueOf(intent.getAction())) {
          case SNOOZE -> alarms.snooze(alarm, Alarms.SNOOZE);
          case DISMISS -> alarms.dismiss(alarm);
          default -> ring(context, alarms, alarm);
        }
      }
    }
  }

  private static void ring(Context context, Alarms alarms, Alarm alarm) {
    NotificationManager notifications = context.getSystemService(NotificationManager.class);
    notifications.createNotificationChannel(
        new NotificationChannel(
            CHANNEL, context.getText(R.string.ringing), NotificationManager.IMPORTANCE_HIGH));
    var notification =
        new Notification.Builder(context, CHANNEL)
            .setSmallIcon(android.R.drawable.ic_lock_idle_alarm)
            .setCategory(Notification.CATEGORY_ALARM)
            .setContentTitle(alarms.titleOf(alarm))
            .setContentText(
                alarm.isTimer() ? context.getText(R.string.time_is_up) : alarms.timeOf(alarm))
            .setContentIntent(ClockActivity.pending(context))
            .setDeleteIntent(pending(context, DISMISS, alarm));
    if (!alarm.isTimer()) {
      notification.addAction(0, context.getText(R.string.snooze), pending(context, SNOOZE, alarm));
    }
    notifications.notify(
        alarm.id(),
        notification
            .addAction(0, context.getText(R.string.dismiss), pending(context, DISMISS, alarm))
            .build());
  }
}
