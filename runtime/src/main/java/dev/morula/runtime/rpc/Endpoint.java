package dev.morula.runtime.rpc;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.RemoteException;
import android.util.SparseArray;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A Binder that serves {@link Call}s. Give it all its handlers before anybody else has it. */
public final class Endpoint extends Binder implements IInterface {
  private final SparseArray<BiConsumer<Parcel, @Nullable Parcel>> handlers = new SparseArray<>();

  public <A, R> Endpoint answer(Call<A, R> call, Function<A, R> handler) {
    handlers.put(
        call.code(),
        (data, reply) -> {
          R value = handler.apply(call.argument().reader().apply(data));
          Codec<R> result = call.result();
          if (reply != null && result != null) {
            reply.writeNoException();
            result.writer().accept(reply, value);
          }
        });
    return this;
  }

  public <A> Endpoint on(Call<A, Codec.Nothing> call, Consumer<A> handler) {
    return answer(
        call,
        argument -> {
          handler.accept(argument);
          return Codec.Nothing.NOTHING;
        });
  }

  @Override
  public IBinder asBinder() {
    return this;
  }

  @Override
  protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags)
      throws RemoteException {
    BiConsumer<Parcel, @Nullable Parcel> handler = handlers.get(code);
    if (handler == null) {
      return super.onTransact(code, data, reply, flags);
    }
    handler.accept(data, reply);
    return true;
  }
}
