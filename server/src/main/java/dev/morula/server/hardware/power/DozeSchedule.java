package dev.morula.server.hardware.power;

import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets a device that lies unplugged with its screen off doze, for ever longer, with windows for
 * maintenance between. It belongs to the loop.
 */
final class DozeSchedule {
  /** The lengths of the wait before Doze, of the first and the longest sleep, and of a window. */
  record Times(Duration inactive, Duration firstIdle, Duration maxIdle, Duration maintenance) {}

  private final Loop loop;
  private final Times times;
  private final Consumer<DeviceIdle.Mode> enter;
  private Loop.@Nullable Timer next;

  DozeSchedule(Loop loop, Times times, Consumer<DeviceIdle.Mode> enter) {
    this.loop = loop;
    this.times = times;
    this.enter = enter;
  }

  void setUnused(boolean unused) {
    if (unused && next == null) {
      Unsupported.report("light Doze, and the network's end in Doze");
      next = loop.scheduleEvent(times.inactive(), () -> doze(times.firstIdle()));
    } else if (!unused && next != null) {
      next.cancel();
      next = null;
      enter.accept(DeviceIdle.Mode.ACTIVE);
    }
  }

  private void doze(Duration length) {
    next = loop.scheduleEvent(length, () -> maintain(length.multipliedBy(2)));
    enter.accept(DeviceIdle.Mode.DEEP);
  }

  private void maintain(Duration nextLength) {
    Duration length = nextLength.compareTo(times.maxIdle()) < 0 ? nextLength : times.maxIdle();
    next = loop.scheduleEvent(times.maintenance(), () -> doze(length));
    enter.accept(DeviceIdle.Mode.ACTIVE);
  }
}
