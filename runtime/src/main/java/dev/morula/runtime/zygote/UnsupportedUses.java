package dev.morula.runtime.zygote;

import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.util.Log;
import dev.morula.runtime.rpc.Call;
import dev.morula.runtime.rpc.Codec;

/** Carries a process's uses of what is unsupported to system_server, which counts them. */
public final class UnsupportedUses {
  public static final String SERVICE = "unsupported";

  /** Two-way, because the process may be about to die of it. */
  public static final Call<String, Codec.Nothing> USE = new Call<>(1, Codec.STRING, Codec.NOTHING);

  private UnsupportedUses() {}

  static void report(String what) {
    Log.w("Morula", "Unsupported: " + what);
    IBinder counter = ServiceManager.checkService(SERVICE);
    try {
      if (counter != null) {
        USE.ask(counter, what);
      }
    } catch (RemoteException systemIsGone) {
      // The log has it.
    }
  }
}
