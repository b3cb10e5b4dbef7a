package dev.morula.runtime.rpc;

import static java.util.Objects.requireNonNull;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.util.Log;
import org.jspecify.annotations.Nullable;

/**
 * One method of an interface of ours.
 *
 * @param code tells it from the interface's other methods, from 1 on
 * @param result null if the caller does not wait
 */
public record Call<A, R>(int code, Codec<A> argument, @Nullable Codec<R> result) {
  public static <A> Call<A, Codec.Nothing> oneWay(int code, Codec<A> argument) {
    return new Call<>(code, argument, null);
  }

  /** Makes a two-way call, and throws what the other side has thrown. */
  public R ask(IBinder target, A value) throws RemoteException {
    Parcel reply = Parcel.obtain();
    try {
      transact(target, value, reply);
      reply.readException();
      return requireNonNull(result).reader().apply(reply);
    } finally {
      reply.recycle();
    }
  }

  /** Makes a one-way call. A dead peer is no error: whoever cares watches for its death. */
  public void post(IBinder target, A value) {
    try {
      transact(target, value, null);
    } catch (RemoteException e) {
      Log.d("Binder", "The other end is gone: " + e);
    }
  }

  private void transact(IBinder target, A value, @Nullable Parcel reply) throws RemoteException {
    Parcel data = Parcel.obtain();
    try {
      argument.writer().accept(data, value);
      target.transact(code, data, reply, reply == null ? IBinder.FLAG_ONEWAY : 0);
    } finally {
      data.recycle();
    }
  }
}
