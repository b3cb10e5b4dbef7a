package bench.ping;

import android.app.Activity;
import android.content.ComponentName;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.util.Log;

/** Times Binder calls to another process, and logs each batch's mean in nanoseconds. */
public final class Ping extends Activity implements ServiceConnection {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    bindService(
        new Intent(this, Pong.class), BIND_AUTO_CREATE, task -> new Thread(task).start(), this);
  }

  @Override
  public void onServiceConnected(ComponentName name, IBinder pong) {
    int calls = getIntent().getIntExtra("calls", 1);
    for (int batch = getIntent().getIntExtra("batches", 1); batch > 0; batch--) {
      long start = System.nanoTime();
      for (int call = 0; call < calls; call++) {
        roundTrip(pong, call);
      }
      Log.i("Ping", Long.toString((System.nanoTime() - start) / calls));
    }
  }

  @Override
  public void onServiceDisconnected(ComponentName name) {}

  private static void roundTrip(IBinder pong, int number) {
    Parcel data = Parcel.obtain();
    Parcel reply = Parcel.obtain();
    try {
      data.writeInt(number);
      pong.transact(IBinder.FIRST_CALL_TRANSACTION, data, reply, 0);
      if (reply.readInt() != number) {
        throw new IllegalStateException("A wrong answer to " + number);
      }
    } catch (RemoteException e) {
      throw new IllegalStateException(e);
    } finally {
      data.recycle();
      reply.recycle();
    }
  }
}
