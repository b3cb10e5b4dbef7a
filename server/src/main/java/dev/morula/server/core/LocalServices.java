package dev.morula.server.core;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What services offer each other inside system_server. Only a {@link SystemService} reads it, while
 * it starts. It hands what it finds to the constructors of its own classes.
 */
public final class LocalServices {
  private final Map<Class<?>, Object> services = new ConcurrentHashMap<>();

  public LocalServices(Faults faults) {
    add(Faults.class, faults);
  }

  <T> void add(Class<T> type, T service) {
    if (services.putIfAbsent(type, service) != null) {
      throw new IllegalStateException(type.getSimpleName() + " is already registered");
    }
  }

  <T> T get(Class<T> type) {
    Object service = services.get(type);
    if (service == null) {
      throw new IllegalStateException(type.getSimpleName() + " has not been started");
    }
    return type.cast(service);
  }
}
