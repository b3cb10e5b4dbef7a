package dev.morula.systemui;

import android.os.RemoteException;
import org.jspecify.annotations.Nullable;

/** A call to system_server, which SystemUI does not outlive. */
interface Remote<T extends @Nullable Object> {
  T make() throws RemoteException;

  /** The same, with no result. */
  interface Order {
    void give() throws RemoteException;
  }

  static <T extends @Nullable Object> T call(Remote<T> call) {
    try {
      return call.make();
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
  }

  static void run(Order order) {
    call(
        () -> {
          order.give();
          return true;
        });
  }
}
