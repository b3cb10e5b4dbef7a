package dev.morula.browser;

import android.app.Service;
import android.content.Intent;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells apps that the browser has custom tabs. It takes their sessions and hints, and declines the
 * rest.
 */
public final class CustomTabsService extends Service {
  private static final String INTERFACE = "android.support.customtabs.ICustomTabsService";

  /** {@code warmup}, {@code newSession}, {@code mayLaunchUrl} and {@code newSessionWithExtras}. */
  private static final Set<Integer> TAKEN = Set.of(2, 3, 4, 10);

  @Override
  public IBinder onBind(Intent intent) {
    return new Binder(INTERFACE) {
      @Override
      protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags)
          throws RemoteException {
        if (code > LAST_CALL_TRANSACTION || reply == null) {
          return super.onTransact(code, data, reply, flags);
        }
        reply.writeNoException();
        reply.writeBoolean(TAKEN.contains(code));
        return true;
      }
    };
  }
}
