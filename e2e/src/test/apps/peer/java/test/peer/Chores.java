package test.peer;

import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.Service;
import android.content.Intent;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.SystemClock;
import android.util.Log;

/** A service that logs its life, and does what an intent's action or a call's code says. */
public class Chores extends Service {
  static void log(String message) {
    Log.i("Peer", message);
  }

  @Override
  public int onStartCommand(Intent intent, int flags, int startId) {
    String action = String.valueOf(intent.getAction());
    log("Chore " + action + " flags=" + flags);
    if (action.startsWith("type")) {
      getSystemService(NotificationManager.class)
          .createNotificationChannel(
              new NotificationChannel("work", "Work", NotificationManager.IMPORTANCE_LOW));
      try {
        startForeground(
            1,
            new Notification.Builder(this, "work")
                .setSmallIcon(android.R.drawable.ic_dialog_info)
                .build(),
            Integer.parseInt(action.substring(4)));
        log("In the foreground as " + getForegroundServiceType());
      } catch (SecurityException e) {
        log(e.getMessage());
      }
    } else if (action.equals("hang")) {
      SystemClock.sleep(Long.MAX_VALUE / 2);
    } else if (action.equals("share")) {
      startService(
          new Intent()
              .setClassName("test.probe", "test.probe.Worker$Reader")
              .setData(Vault.SECRET)
              .addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION));
    }
    return action.equals("redeliver") ? START_REDELIVER_INTENT : START_NOT_STICKY;
  }

  @Override
  public IBinder onBind(Intent intent) {
    return new Binder() {
      @Override
      protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
        if (code == 2) {
          android.os.Process.killProcess(android.os.Process.myPid());
        }
        reply.writeString("called by " + getPackageManager().getNameForUid(getCallingUid()));
        return true;
      }
    };
  }

  @Override
  public boolean onUnbind(Intent intent) {
    log("Unbound");
    return true;
  }

  @Override
  public void onRebind(Intent intent) {
    log("Rebound");
  }

  @Override
  public void onDestroy() {
    log("Chores destroyed");
  }
}
