package dev.morula.runtime.input;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.window.InputTransferToken;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;

/** A token's pointer is the handle of its Binder. */
@Serves(InputTransferToken.class)
public final class InputTransferTokenNatives {
  private InputTransferTokenNatives() {}

  public static long nativeGetNativeInputTransferTokenFinalizer() {
    return Handles.FINALIZER;
  }

  public static long nativeCreate() {
    return Handles.add(new Binder());
  }

  public static long nativeCreate(IBinder token) {
    return Handles.add(token);
  }

  public static IBinder nativeGetBinderToken(long token) {
    return Handles.get(token, IBinder.class);
  }

  public static long nativeGetBinderTokenRef(long token) {
    return nativeGetBinderToken(token).hashCode();
  }

  public static boolean nativeEquals(long first, long second) {
    return nativeGetBinderToken(first).equals(nativeGetBinderToken(second));
  }

  public static void nativeWriteToParcel(long token, Parcel parcel) {
    parcel.writeStrongBinder(nativeGetBinderToken(token));
  }

  public static long nativeReadFromParcel(Parcel parcel) {
    return Handles.add(parcel.readStrongBinder());
  }
}
