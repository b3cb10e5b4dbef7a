package dev.morula.runtime.sys;

import dev.morula.protocol.ClockOffset;
import java.time.Duration;

/** The host's clocks, plus as much as the device has been moved on. */
public final class DeviceClock {
  private static final ClockOffset OFFSET =
      ThisProcess.isOnDevice() ? ClockOffset.of(ThisProcess.run()) : ClockOffset.ofNoDevice();

  private DeviceClock() {}

  public static long uptimeNanos() {
    return System.nanoTime() + OFFSET.nanos();
  }

  public static long currentTimeMillis() {
    return System.currentTimeMillis() + OFFSET.millis();
  }

  public static Duration offset() {
    return Duration.ofNanos(OFFSET.nanos());
  }

  /** Moves every process's time on. Only system_server does, and then has their loopers woken. */
  public static void advance(Duration by) {
    OFFSET.set(OFFSET.nanos() + by.toNanos());
  }

  /** Where native code reads the offset. */
  public static long offsetAddress() {
    return NativeBuffer.addressOf(OFFSET.memory());
  }
}
