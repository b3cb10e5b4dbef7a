package dev.morula.server.apps.service;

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
    timer = loop.schedule(delay, () -> expire(onExpiry));
  }

  /** As {@link #set}, for a time that time travel reaches. */
  void setEvent(Loop loop, Duration delay, Runnable onExpiry) {
    cancel();
    timer = loop.scheduleEvent(delay, () -> expire(onExpiry));
  }

  private void expire(Runnable action) {
    timer = null;
    action.run();
  }

  void cancel() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
  }
}
