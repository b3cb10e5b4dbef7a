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
   * runs at once. The caller also waits for what the query has handed to {@link Worker#run}.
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

  /** Code that touches the loop's state calls this. On another thread, that is a fault. */
  void checkThread();

  /** Sets a deadline. It counts the time that has really passed, so no time travel trips it. */
  Timer schedule(Duration delay, Runnable action);

  /** Sets an action for a time of the device's, at which time travel stops to run it. */
  default Timer scheduleEvent(Duration delay, Runnable action) {
    return schedule(delay, action);
  }

  /** The uptime of the next event, if there is one. */
  default @Nullable Duration nextEvent() {
    return null;
  }

  /** The device's uptime. */
  Duration now();

  /** A scheduled action. */
  interface Timer {
    /** Keeps the action from running, if it has not run yet. */
    void cancel();
  }
}
