package test.hurdles;

import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.Service;
import android.content.Intent;
import android.os.IBinder;

/** Stays in the foreground until it is stopped. */
public class Playback extends Service {
  @Override
  public int onStartCommand(Intent intent, int flags, int id) {
    getSystemService(NotificationManager.class)
        .createNotificationChannel(
            new NotificationChannel("play", "Playback", NotificationManager.IMPORTANCE_LOW));
    startForeground(
        1,
        new Notification.Builder(this, "play")
            .setSmallIcon(android.R.drawable.ic_media_play)
            .build());
    return START_NOT_STICKY;
  }

  @Override
  public IBinder onBind(Intent intent) {
    return null;
  }
}
