package dev.morula.server.service;

import dev.morula.server.core.Loop;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A timer that is either set or not. */
final class Deadline {
  private Loop.@Nullable Timer timer;

  boolean isSet() {
    return timer != null;
  }

  /** Replaces any earlier setting. */
  void set(Loop loop, Duration delay, Runnable onExpiry) {
    cancel();
    timer =
        loop.schedule(
            delay,
            () -> {
              timer = null;
              onExpiry.run();
            });
  }

  void cancel() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
  }
}
