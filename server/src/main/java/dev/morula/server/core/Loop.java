package dev.morula.server.core;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one owner of system state, and its clock. */
public interface Loop {
  /** Runs {@code action} after everything already posted. */
  void post(Runnable action);

  /**
   * Runs {@code query} on the loop and waits for its result or its exception. On the loop itself it
   * runs at once.
   */
  <T extends @Nullable Object> T call(Supplier<T> query);

  /** As {@link #call}, without a result. */
  default void run(Runnable action) {
    call(
        () -> {
          action.run();
          return true;
        });
  }

  Timer schedule(Duration delay, Runnable action);

  /** The device's uptime. */
  Duration now();

  /** A scheduled action. */
  interface Timer {
    /** Keeps the action from running, if it has not run yet. */
    void cancel();
  }
}
