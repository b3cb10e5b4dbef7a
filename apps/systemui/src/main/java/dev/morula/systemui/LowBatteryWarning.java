package dev.morula.systemui;

import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.BatteryManager;
import com.android.systemui.R;

/** Keeps a notification up while the battery is low and not charging. */
final class LowBatteryWarning extends BroadcastReceiver implements Component {
  /** AOSP's {@code config_lowBatteryWarningLevel}. */
  static final int LOW_PERCENT = 20;

  private static final String CHANNEL = "battery";

  private final Context context;
  private boolean warned;

  LowBatteryWarning(Context context) {
    this.context = context;
  }

  @Override
  public void start() {
    context.registerReceiver(this, new IntentFilter(Intent.ACTION_BATTERY_CHANGED));
  }

  @Override
  public void onReceive(Context receiver, Intent battery) {
    int percent = battery.getIntExtra(BatteryManager.EXTRA_LEVEL, 100);
    boolean low =
        percent <= LOW_PERCENT && battery.getIntExtra(BatteryManager.EXTRA_PLUGGED, 0) == 0;
    NotificationManager notifications = context.getSystemService(NotificationManager.class);
    if (low) {
      CharSequence title = context.getText(R.string.battery_low);
      notifications.createNotificationChannel(
          new NotificationChannel(CHANNEL, title, NotificationManager.IMPORTANCE_HIGH));
      notifications.notify(
          0,
          new Notification.Builder(context, CHANNEL)
              .setSmallIcon(R.drawable.battery_alert)
              .setContentTitle(title)
              .setContentText(context.getString(R.string.battery_left, percent))
              .setOnlyAlertOnce(true)
              .build());
    } else if (warned) {
      notifications.cancel(0);
    }
    warned = low;
  }
}
