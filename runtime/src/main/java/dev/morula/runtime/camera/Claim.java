package dev.morula.runtime.camera;

import android.app.ActivityThread;
import dev.morula.runtime.rpc.Endpoint;
import java.util.function.IntConsumer;

/** This process's hold on a camera. */
final class Claim {
  private final Endpoint client;

  /** {@code onLost} gets what {@link CameraCalls#LOST} tells, on a Binder thread. */
  Claim(IntConsumer onLost) {
    client = new Endpoint().on(CameraCalls.LOST, onLost::accept);
  }

  /** Throws a {@code ServiceSpecificException} if the service refuses. */
  void take(Lens lens) {
    CameraCalls.ask(
        CameraCalls.OPEN,
        new CameraCalls.Opening(
            lens, client, String.valueOf(ActivityThread.currentOpPackageName())));
  }

  void release() {
    CameraCalls.ask(CameraCalls.CLOSE, client);
  }
}
