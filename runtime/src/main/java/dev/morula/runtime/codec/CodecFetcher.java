package dev.morula.runtime.codec;

import android.os.Binder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.morula.runtime.sys.ThisProcess;
import org.jspecify.annotations.Nullable;

/**
 * The service through which an app has FFmpeg fetched. It lives in system_server, the only process
 * for which init downloads.
 */
public final class CodecFetcher extends Binder {
  /** Its name in the service manager. */
  public static final String SERVICE = "media.codec_fetcher";

  /**
   * Returns when the libraries are in the user's cache. Throws IllegalStateException with the
   * cause.
   */
  static void request() {
    Parcel data = Parcel.obtain();
    Parcel reply = Parcel.obtain();
    try {
      ServiceManager.getServiceOrThrow(SERVICE).transact(FIRST_CALL_TRANSACTION, data, reply, 0);
      reply.readException();
    } catch (RemoteException | ServiceManager.ServiceNotFoundException e) {
      throw new IllegalStateException(e);
    } finally {
      data.recycle();
      reply.recycle();
    }
  }

  @Override
  protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags)
      throws RemoteException {
    if (code != FIRST_CALL_TRANSACTION || reply == null) {
      return super.onTransact(code, data, reply, flags);
    }
    try {
      ThisProcess.init().fetchCodecs();
      reply.writeNoException();
    } catch (RuntimeException e) {
      reply.writeException(new IllegalStateException(e.getMessage()));
    }
    return true;
  }
}
