package bench.ping;

import android.app.Service;
import android.content.Intent;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;

/** Answers each call with the number in it. */
public final class Pong extends Service {
  @Override
  public IBinder onBind(Intent intent) {
    return new Binder() {
      @Override
      protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
        reply.writeInt(data.readInt());
        return true;
      }
    };
  }
}
