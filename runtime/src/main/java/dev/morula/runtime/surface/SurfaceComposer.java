package dev.morula.runtime.surface;

import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.view.SurfaceControl;
import dev.morula.runtime.rpc.Call;
import dev.morula.runtime.rpc.Codec;
import java.util.List;

/** SurfaceFlinger's Binder interface, which has one call. */
public final class SurfaceComposer {
  public static final String SERVICE = "SurfaceFlinger";

  /** Changes to apply as one. Their memory is the receiver's to close. */
  public record Transaction(IBinder client, List<LayerChange> changes) {}

  public static final Call<Transaction, Codec.Nothing> APPLY =
      new Call<>(
          1,
          new Codec<>(
              (out, it) -> {
                out.writeStrongBinder(it.client());
                LayerChange.writeAll(it.changes(), out);
              },
              in -> new Transaction(in.readStrongBinder(), LayerChange.readAll(in))),
          Codec.NOTHING);

  /** Lets SurfaceFlinger notice this process's death. */
  private static final IBinder CLIENT = new Binder();

  private SurfaceComposer() {}

  /** The number by which a {@link LayerChange} names a layer. */
  public static long layerOf(SurfaceControl control) {
    return LayerHandle.idOf(control.mNativeObject);
  }

  static void apply(List<LayerChange> changes) {
    try {
      if (!changes.isEmpty()) {
        APPLY.ask(ServiceManager.getService(SERVICE), new Transaction(CLIENT, changes));
      }
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
  }
}
