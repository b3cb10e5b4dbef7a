package test.probe;

import android.app.Service;
import android.content.Intent;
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

  public static class Isolated extends Worker {
    @Override
    public void onCreate() {
      Commands.log("Isolated " + android.os.Process.isIsolated());
    }
  }
}
