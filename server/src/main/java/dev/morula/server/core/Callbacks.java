package dev.morula.server.core;

import android.app.ActivityThread;
import android.app.PendingIntent;
import android.content.Intent;
import android.os.Binder;
import android.os.IInterface;
import android.os.RemoteCallbackList;
import android.os.RemoteException;
import android.util.Slog;
import org.jspecify.annotations.Nullable;

/** Listeners in other processes. Each is told by a one-way call, and forgotten when it dies. */
public final class Callbacks<T extends IInterface> {
  /** A call to one listener. */
  public interface Call<T> {
    void to(T listener) throws RemoteException;
  }

  private final RemoteCallbackList<T> listeners = new RemoteCallbackList<>();

  public void add(T listener) {
    listeners.register(listener);
  }

  public void remove(T listener) {
    listeners.unregister(listener);
  }

  public synchronized void tell(Call<T> call) {
    listeners.broadcast(listener -> tell(listener, call));
  }

  /** Makes a one-way call. A failure is only logged: a death is noticed where it is watched for. */
  public static <T> void tell(T listener, Call<T> call) {
    try {
      call.to(listener);
    } catch (RemoteException e) {
      Slog.d("Callbacks", "A listener cannot be reached: " + e);
    }
  }

  /**
   * Sends an app's pending intent as the system. Returns false if there is none, or it is
   * cancelled.
   */
  public static boolean send(@Nullable PendingIntent intent, int code, Intent fillIn) {
    long caller = Binder.clearCallingIdentity();
    try {
      if (intent != null) {
        intent.send(ActivityThread.currentActivityThread().getSystemContext(), code, fillIn);
      }
      return intent != null;
    } catch (PendingIntent.CanceledException e) {
      return false;
    } finally {
      Binder.restoreCallingIdentity(caller);
    }
  }
}
