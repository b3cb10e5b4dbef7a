package test.probe;

import android.app.Service;
import android.app.ZygotePreload;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.os.Binder;
import android.os.IBinder;

/** A sticky service that never calls {@code startForeground}. */
public class Worker extends Service {
  @Override
  public int onStartCommand(Intent intent, int flags, int startId) {
    Commands.log("Worker started " + (intent == null ? "again" : "first"));
    return START_STICKY;
  }

  @Override
  public IBinder onBind(Intent intent) {
    return null;
  }

  @Override
  public void onTaskRemoved(Intent root) {
    Commands.log("Task removed");
  }

  /** Reads the URI that it is started with, and stops. */
  public static class Reader extends Worker {
    @Override
    public int onStartCommand(Intent intent, int flags, int startId) {
      Commands.log(
          "Reader read "
              + Checks.outcome(() -> ProviderChecks.read(this, intent.getData().getAuthority())));
      stopSelf();
      return START_NOT_STICKY;
    }
  }

  /** Tells its uid, and what the preload class has left. */
  public static class Preloaded extends Worker implements ZygotePreload {
    private static String preloadedFor;

    @Override
    public void doPreload(ApplicationInfo app) {
      preloadedFor = app.packageName;
    }

    @Override
    public IBinder onBind(Intent intent) {
      return new Binder() {
        @Override
        protected boolean onTransact(
            int code, android.os.Parcel data, android.os.Parcel reply, int flags) {
          reply.writeString(android.os.Process.myUid() + " " + preloadedFor);
          return true;
        }
      };
    }
  }

  public static class Isolated extends Worker {
    @Override
    public void onCreate() {
      Commands.log("Isolated " + android.os.Process.isIsolated());
    }
  }
}
