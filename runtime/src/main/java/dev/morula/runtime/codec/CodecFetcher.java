package dev.morula.runtime.codec;

import android.os.RemoteException;
import android.os.ServiceManager;
import dev.morula.runtime.rpc.Call;
import dev.morula.runtime.rpc.Codec;
import dev.morula.runtime.rpc.Endpoint;
import dev.morula.runtime.sys.ThisProcess;

/**
 * The service through which an app has FFmpeg fetched. It lives in system_server, the only process
 * for which init downloads.
 */
public final class CodecFetcher {
  /** Its name in the service manager. */
  public static final String SERVICE = "media.codec_fetcher";

  private static final Call<Codec.Nothing, Codec.Nothing> FETCH =
      new Call<>(1, Codec.NOTHING, Codec.NOTHING);

  private CodecFetcher() {}

  /**
   * Returns when the libraries are in the user's cache. Throws IllegalStateException with the
   * cause.
   */
  static void request() {
    try {
      FETCH.ask(ServiceManager.getServiceOrThrow(SERVICE), Codec.Nothing.NOTHING);
    } catch (RemoteException | ServiceManager.ServiceNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Endpoint endpoint() {
    return new Endpoint()
        .on(
            FETCH,
            _ -> {
              try {
                ThisProcess.init().fetchCodecs();
              } catch (RuntimeException e) {
                throw new IllegalStateException(e.getMessage(), e);
              }
            });
  }
}
