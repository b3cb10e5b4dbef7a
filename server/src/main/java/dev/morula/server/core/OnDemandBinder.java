package dev.morula.server.core;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import com.android.internal.annotations.GuardedBy;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands for a service in the service manager, and makes it when the first call comes. */
public final class OnDemandBinder extends Binder {
  private final Supplier<? extends IInterface> maker;

  @GuardedBy("this")
  private @Nullable IBinder service;

  private OnDemandBinder(String descriptor, Supplier<? extends IInterface> maker) {
    super(descriptor);
    this.maker = maker;
  }

  /** Publishes a service that costs the boot only its interface. */
  public static <T extends IInterface> void publish(String name, Class<T> type, Supplier<T> maker) {
    ServiceManager.addService(name, new OnDemandBinder(type.getName(), maker));
  }

  private synchronized IBinder service() {
    if (service == null) {
      service = Binder.withCleanCallingIdentity(() -> maker.get().asBinder());
    }
    return service;
  }

  @Override
  protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags)
      throws RemoteException {
    return service().transact(code, data, reply, flags);
  }
}
