package dev.morula.runtime.surface;

import static java.util.Objects.requireNonNull;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.view.SurfaceControl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SurfaceFlinger's Binder interface, which has one call. */
public abstract class SurfaceComposer extends Binder implements IInterface {
  public static final String SERVICE = "SurfaceFlinger";

  /** Lets SurfaceFlinger notice this process's death. */
  private static final IBinder CLIENT = new Binder();

  /** The number by which a {@link LayerChange} names a layer. */
  public static long layerOf(SurfaceControl control) {
    return LayerHandle.idOf(control.mNativeObject);
  }

  /** Applies the changes as one, and closes their memory. */
  protected abstract void onTransaction(IBinder client, List<LayerChange> changes);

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
    onTransaction(data.readStrongBinder(), LayerChange.readAll(data));
    requireNonNull(reply).writeNoException();
    return true;
  }

  static void apply(List<LayerChange> changes) {
    if (changes.isEmpty()) {
      return;
    }
    Parcel data = Parcel.obtain();
    Parcel reply = Parcel.obtain();
    try {
      data.writeStrongBinder(CLIENT);
      LayerChange.writeAll(changes, data);
      ServiceManager.getService(SERVICE).transact(FIRST_CALL_TRANSACTION, data, reply, 0);
      reply.readException();
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    } finally {
      data.recycle();
      reply.recycle();
    }
  }
}
