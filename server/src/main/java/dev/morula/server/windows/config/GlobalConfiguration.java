package dev.morula.server.windows.config;

import android.content.res.Configuration;
import dev.morula.server.core.Loop;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The global configuration. A local service; it is changed on the loop, and read anywhere. */
public final class GlobalConfiguration {
  private final Loop loop;
  private final List<Consumer<Configuration>> listeners = new CopyOnWriteArrayList<>();
  private volatile Configuration current;

  public GlobalConfiguration(Loop loop, Configuration initial) {
    this.loop = loop;
    current = new Configuration(initial);
    current.seq = 1;
  }

  /** A copy of the configuration in force. Its {@code seq} grows with each change. */
  public Configuration get() {
    return new Configuration(current);
  }

  /** Listeners are told on the loop, by a post. */
  public void addListener(Consumer<Configuration> listener) {
    listeners.add(listener);
  }

  /** Applies {@code edit} to a copy, and publishes the copy if it differs. */
  public void update(Consumer<Configuration> edit) {
    Configuration next = get();
    edit.accept(next);
    if (next.equals(current)) {
      return;
    }
    next.seq = current.seq + 1;
    current = next;
    loop.post(() -> listeners.forEach(listener -> listener.accept(get())));
  }
}
