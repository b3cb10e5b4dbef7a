package dev.morula.server.core;

import android.util.Slog;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The faults of system_server's own that it lives through. Thread-safe. */
public final class Faults {
  private final List<Consumer<RuntimeException>> listeners = new CopyOnWriteArrayList<>();

  public void addListener(Consumer<RuntimeException> listener) {
    listeners.add(listener);
  }

  public void report(RuntimeException fault) {
    Slog.e("SystemLoop", "A fault in system_server", fault);
    listeners.forEach(listener -> listener.accept(fault));
  }
}
