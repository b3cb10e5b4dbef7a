package test.junit3;

import android.app.Service;
import android.content.Intent;
import android.os.IBinder;
import android.test.ServiceTestCase;

public final class CounterTest extends ServiceTestCase<CounterTest.Counter> {
  /** Counts its starts. */
  public static final class Counter extends Service {
    int starts;

    @Override
    public int onStartCommand(Intent intent, int flags, int id) {
      starts++;
      return START_NOT_STICKY;
    }

    @Override
    public IBinder onBind(Intent intent) {
      return null;
    }
  }

  public CounterTest() {
    super(Counter.class);
  }

  public void testStartsReachOneService() {
    startService(new Intent());
    startService(new Intent());
    assertEquals(2, getService().starts);
  }
}
