package dev.morula.runtime.input;

import static java.util.Objects.requireNonNull;

import android.os.IBinder;
import android.os.Parcel;
import android.view.InputChannel;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import org.jspecify.annotations.Nullable;

@Serves(InputChannel.class)
@Ignores(reason = "A channel holds a Binder, which the collector frees", methods = "nativeDispose")
public final class InputChannelNatives {
  private record End(String name, IBinder publisher) {}

  private InputChannelNatives() {}

  public static long nativeGetFinalizer() {
    return Handles.FINALIZER;
  }

  public static void nativeWriteToParcel(InputChannel channel, Parcel out, long end) {
    out.writeBoolean(end != 0);
    if (end != 0) {
      out.writeString8(at(end).name());
      out.writeStrongBinder(at(end).publisher());
    }
  }

  public static long nativeReadFromParcel(InputChannel channel, Parcel in) {
    return in.readBoolean()
        ? Handles.add(new End(requireNonNull(in.readString8()), in.readStrongBinder()))
        : 0;
  }

  public static long nativeDup(InputChannel channel, long end) {
    return Handles.add(at(end));
  }

  public static @Nullable IBinder nativeGetToken(InputChannel channel, long end) {
    return end == 0 ? null : at(end).publisher();
  }

  public static @Nullable String nativeGetName(InputChannel channel, long end) {
    return end == 0 ? null : at(end).name();
  }

  static void attach(InputChannel channel, String name, IBinder publisher) {
    setNativeInputChannel(channel, Handles.add(new End(name, publisher)));
  }

  private static End at(long end) {
    return Handles.get(end, End.class);
  }

  @Hidden(InputChannel.class)
  private static native void setNativeInputChannel(InputChannel channel, long end);
}
