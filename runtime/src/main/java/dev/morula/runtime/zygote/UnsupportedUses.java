package dev.morula.runtime.zygote;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.util.Log;
import org.jspecify.annotations.Nullable;

/** Carries a process's uses of what is unsupported to system_server, which counts them. */
public abstract class UnsupportedUses extends Binder implements IInterface {
  public static final String SERVICE = "unsupported";

  protected abstract void onUse(String what);

  @Override
  public final IBinder asBinder() {
    return this;
  }

  @Override
  protected final boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags)
      throws RemoteException {
    if (code != FIRST_CALL_TRANSACTION) {
      return super.onTransact(code, data, reply, flags);
    }
    onUse(String.valueOf(data.readString8()));
    return true;
  }

  static void report(String what) {
    Log.w("Morula", "Unsupported: " + what);
    IBinder counter = ServiceManager.checkService(SERVICE);
    Parcel data = Parcel.obtain();
    try {
      data.writeString8(what);
      if (counter != null) {
        // Two-way, because the process may be about to die of it.
        counter.transact(FIRST_CALL_TRANSACTION, data, null, 0);
      }
    } catch (RemoteException systemIsGone) {
      // The log has it.
    } finally {
      data.recycle();
    }
  }
}
