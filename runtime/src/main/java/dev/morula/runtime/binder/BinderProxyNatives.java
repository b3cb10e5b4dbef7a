package dev.morula.runtime.binder;

import static java.util.Objects.requireNonNull;

import android.os.BinderProxy;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import java.lang.ref.Reference;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@Serves(BinderProxy.class)
@Ignores(
    reason = "A kernel may lack this too, and apps are told so",
    methods = "isFrozenStateChangeCallbackSupportedNative")
public final class BinderProxyNatives {
  private BinderProxyNatives() {}

  public static boolean transactNative(
      BinderProxy proxy, int code, Parcel data, @Nullable Parcel reply, int flags)
      throws RemoteException {
    try {
      return BinderDriver.get()
          .transactor()
          .transact(RemoteNode.of(proxy), code, data, reply, flags);
    } finally {
      Reference.reachabilityFence(proxy);
    }
  }

  public static boolean pingBinder(BinderProxy proxy) {
    return ask(proxy, IBinder.PING_TRANSACTION, reply -> "") != null;
  }

  public static boolean isBinderAlive(BinderProxy proxy) {
    return RemoteNode.of(proxy).owner().isAlive();
  }

  public static String getInterfaceDescriptor(BinderProxy proxy) {
    return Objects.requireNonNullElse(
        ask(proxy, IBinder.INTERFACE_TRANSACTION, Parcel::readString), "");
  }

  public static void linkToDeathNative(
      BinderProxy proxy, IBinder.DeathRecipient recipient, int flags) throws RemoteException {
    RemoteNode.of(proxy).link(proxy, requireNonNull(recipient));
  }

  public static boolean unlinkToDeathNative(
      BinderProxy proxy, IBinder.DeathRecipient recipient, int flags) {
    return RemoteNode.of(proxy).unlink(recipient);
  }

  /** Null if the object is dead. */
  private static @Nullable String ask(
      BinderProxy proxy, int code, Function<Parcel, @Nullable String> reader) {
    Parcel data = Parcel.obtain();
    Parcel reply = Parcel.obtain();
    try {
      transactNative(proxy, code, data, reply, 0);
      return reader.apply(reply);
    } catch (RemoteException e) {
      return null;
    } finally {
      data.recycle();
      reply.recycle();
    }
  }
}
