package dev.morula.server.core;

import android.util.Slog;
import dev.morula.runtime.sys.Tracing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Starts services and takes them through the boot phases, in the order of their start. */
public final class SystemServiceManager {
  private static final String TAG = "SystemServiceManager";

  private record Started(SystemService service, boolean essential) {}

  private final SystemContext system;
  private final List<Started> services = new ArrayList<>();
  private int currentPhase;

  public SystemServiceManager(SystemContext system) {
    this.system = system;
  }

  /** Starts a service without which the device cannot boot: its failure ends the boot. */
  public <T extends SystemService> T startService(
      Class<T> type, Function<SystemContext, T> constructor) {
    return start(type, constructor, true);
  }

  /** Starts a service whose failure is logged while the boot goes on. */
  public <T extends SystemService> void startOptionalService(
      Class<T> type, Function<SystemContext, T> constructor) {
    try {
      start(type, constructor, false);
    } catch (RuntimeException | LinkageError e) {
      Slog.e(TAG, "BOOT FAILURE starting " + type.getSimpleName(), e);
    }
  }

  public void startBootPhase(int phase) {
    if (phase <= currentPhase) {
      throw new IllegalArgumentException("Phase " + phase + " comes before " + currentPhase);
    }
    currentPhase = phase;
    Slog.i(TAG, "Starting phase " + phase);
    Tracing.section("OnBootPhase " + phase, () -> tellAll(phase));
  }

  private void tellAll(int phase) {
    for (Started started : services) {
      try {
        started.service().onBootPhase(phase);
      } catch (RuntimeException | LinkageError e) {
        if (started.essential()) {
          throw e;
        }
        String name = started.service().getClass().getSimpleName();
        Slog.e(TAG, "BOOT FAILURE in phase " + phase + " of " + name, e);
      }
    }
  }

  private <T extends SystemService> T start(
      Class<T> type, Function<SystemContext, T> constructor, boolean essential) {
    Slog.i(TAG, "Starting " + type.getName());
    Tracing.begin("Start" + type.getSimpleName());
    try {
      T service = constructor.apply(system);
      service.onStart();
      services.add(new Started(service, essential));
      return service;
    } finally {
      Tracing.end();
    }
  }
}
