package dev.morula.systemui;

import static java.util.Objects.requireNonNull;

import android.os.RemoteException;
import android.view.IWindowManager;
import android.view.WindowManagerGlobal;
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

  static IWindowManager windowManager() {
    return requireNonNull(WindowManagerGlobal.getWindowManagerService());
  }

  static void run(Order order) {
    call(
        () -> {
          order.give();
          return true;
        });
  }
}
