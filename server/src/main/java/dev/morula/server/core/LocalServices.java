package dev.morula.server.core;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The interfaces that services offer each other inside system_server. */
public final class LocalServices {
  private final Map<Class<?>, Object> services = new ConcurrentHashMap<>();

  public <T> void add(Class<T> type, T service) {
    if (services.putIfAbsent(type, service) != null) {
      throw new IllegalStateException(type.getSimpleName() + " is already registered");
    }
  }

  public <T> T get(Class<T> type) {
    T service = find(type);
    if (service == null) {
      throw new IllegalStateException(type.getSimpleName() + " has not been started");
    }
    return service;
  }

  /** For a service that is not essential, and so may have failed to start. */
  public <T> @Nullable T find(Class<T> type) {
    return type.cast(services.get(type));
  }
}
