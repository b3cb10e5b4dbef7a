package dev.morula.runtime.binder;

import android.os.BinderProxy;
import android.os.IBinder;
import android.os.ServiceManager;
import dev.morula.runtime.rpc.Call;
import dev.morula.runtime.rpc.Codec;
import java.time.Duration;

/** Tells the system of a two-way call that takes long, since its target may be frozen. */
public final class SlowCalls {
  public static final String SERVICE = "freezer";

  /** The pid that is waited for. */
  public static final Call<Integer, Codec.Nothing> AWAITED = Call.oneWay(1, Codec.INT);

  static final Duration INTERVAL = Duration.ofMillis(250);

  private SlowCalls() {}

  static void report(Peer target) {
    IBinder freezer = ServiceManager.checkService(SERVICE);
    // The system itself is never frozen.
    if (freezer != null
        && !(freezer instanceof BinderProxy proxy && RemoteNode.of(proxy).owner() == target)) {
      AWAITED.post(freezer, target.pid());
    }
  }
}
