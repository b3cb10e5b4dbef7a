package dev.morula.server.hardware.power;

import dev.morula.server.core.StateFile;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** Whether the device dozes. A local service, safe on any thread; it changes on the loop. */
public final class DeviceIdle {
  enum Mode {
    ACTIVE,
    LIGHT,
    DEEP
  }

  private final StateFile allowed;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile Mode mode = Mode.ACTIVE;

  DeviceIdle(StateFile allowed) {
    this.allowed = allowed;
  }

  public boolean isDeep() {
    return mode == Mode.DEEP;
  }

  public boolean isLight() {
    return mode == Mode.LIGHT;
  }

  /** Whether the package is exempt from battery optimisations. */
  public boolean allows(String packageName) {
    return allowed.values().containsKey(packageName);
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  Set<String> allowed() {
    return allowed.values().keySet();
  }

  void set(Mode next) {
    mode = next;
    listeners.forEach(Runnable::run);
  }

  void setAllowed(String packageName, boolean allow) {
    allowed.edit(all -> all.compute(packageName, (_, _) -> allow ? "user" : null));
    listeners.forEach(Runnable::run);
  }
}
