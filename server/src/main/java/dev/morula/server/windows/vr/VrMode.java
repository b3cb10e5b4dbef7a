package dev.morula.server.windows.vr;

import android.service.vr.IPersistentVrStateCallbacks;
import android.service.vr.IVrStateCallbacks;
import com.android.internal.annotations.GuardedBy;
import dev.morula.server.core.Callbacks;

/** The state of VR mode. A local service, safe on any thread. */
public final class VrMode {
  final Callbacks<IVrStateCallbacks> listeners = new Callbacks<>();
  final Callbacks<IPersistentVrStateCallbacks> persistentListeners = new Callbacks<>();

  @GuardedBy("this")
  private boolean requested;

  @GuardedBy("this")
  private boolean persistent;

  VrMode() {}

  synchronized boolean isOn() {
    return requested || persistent;
  }

  synchronized boolean isPersistent() {
    return persistent;
  }

  /** Whether the resumed activity asks for the mode. */
  public synchronized void setRequested(boolean on) {
    change(on, persistent);
  }

  synchronized void setPersistent(boolean on) {
    change(requested, on);
  }

  @GuardedBy("this")
  private void change(boolean nowRequested, boolean nowPersistent) {
    boolean wasOn = isOn();
    if (nowPersistent != persistent) {
      persistentListeners.tell(listener -> listener.onPersistentVrStateChanged(nowPersistent));
    }
    requested = nowRequested;
    persistent = nowPersistent;
    if (isOn() != wasOn) {
      listeners.tell(listener -> listener.onVrStateChanged(!wasOn));
    }
  }
}
