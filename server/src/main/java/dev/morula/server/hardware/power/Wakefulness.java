package dev.morula.server.hardware.power;

import android.util.Slog;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Whether the screen is on. A local service; it is changed on the loop, and read anywhere. */
public final class Wakefulness {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile boolean awake = true;

  public boolean isAwake() {
    return awake;
  }

  public void setAwake(boolean next) {
    if (awake != next) {
      awake = next;
      Slog.i("PowerManagerService", next ? "Waking up" : "Going to sleep");
      listeners.forEach(Runnable::run);
    }
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }
}
