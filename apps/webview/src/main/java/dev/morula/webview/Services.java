package dev.morula.webview;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import java.util.function.Consumer;
import java.util.function.Function;

/** Calls a service of Morula's own that has one method. */
final class Services {
  private Services() {}

  static <T> T call(String name, Consumer<Parcel> argument, Function<Parcel, T> result) {
    Parcel data = Parcel.obtain();
    Parcel reply = Parcel.obtain();
    try {
      argument.accept(data);
      ServiceManager.getService(name).transact(IBinder.FIRST_CALL_TRANSACTION, data, reply, 0);
      reply.readException();
      return result.apply(reply);
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    } finally {
      data.recycle();
      reply.recycle();
    }
  }
}
