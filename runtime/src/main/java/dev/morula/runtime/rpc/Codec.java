package dev.morula.runtime.rpc;

import static java.util.Objects.requireNonNull;

import android.os.IBinder;
import android.os.Parcel;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** How a value lies in a parcel. */
public record Codec<T>(BiConsumer<Parcel, T> writer, Function<Parcel, T> reader) {
  public static final Codec<Boolean> BOOLEAN =
      new Codec<>(Parcel::writeBoolean, Parcel::readBoolean);
  public static final Codec<Integer> INT = new Codec<>(Parcel::writeInt, Parcel::readInt);
  public static final Codec<String> STRING =
      new Codec<>(Parcel::writeString8, in -> String.valueOf(in.readString8()));
  public static final Codec<IBinder> BINDER =
      new Codec<>(Parcel::writeStrongBinder, in -> requireNonNull(in.readStrongBinder()));

  /** For a call with no argument or no result. */
  public static final Codec<Nothing> NOTHING = new Codec<>((_, _) -> {}, _ -> Nothing.NOTHING);

  /** The value that is not sent. */
  public enum Nothing {
    NOTHING
  }
}
