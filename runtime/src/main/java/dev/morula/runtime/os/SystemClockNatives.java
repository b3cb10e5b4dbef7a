package dev.morula.runtime.os;

import android.os.SystemClock;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.NativeBuffer;

/** The device never sleeps, so its uptime and its elapsed time are one, {@link DeviceClock}'s. */
@Serves(SystemClock.class)
public final class SystemClockNatives {
  private static final int CLOCK_REALTIME = 0;
  private static final int CLOCK_THREAD_CPUTIME_ID = 3;
  private static final int CLOCK_PROCESS_CPUTIME_ID = 2;

  private SystemClockNatives() {}

  public static long uptimeNanos() {
    return DeviceClock.uptimeNanos();
  }

  public static long uptimeMillis() {
    return uptimeNanos() / 1_000_000;
  }

  public static long elapsedRealtimeNanos() {
    return uptimeNanos();
  }

  public static long elapsedRealtime() {
    return uptimeMillis();
  }

  public static long currentThreadTimeMicro() {
    return micros(CLOCK_THREAD_CPUTIME_ID);
  }

  public static long currentThreadTimeMillis() {
    return currentThreadTimeMicro() / 1000;
  }

  public static long currentTimeMicro() {
    return micros(CLOCK_REALTIME) + DeviceClock.offset().toNanos() / 1000;
  }

  static long processTimeMillis() {
    return micros(CLOCK_PROCESS_CPUTIME_ID) / 1000;
  }

  private static long micros(int clock) {
    NativeBuffer time = NativeBuffer.scratch();
    Libc.CLOCK_GETTIME.require(clock, time.address());
    return time.bytes().getLong(0) * 1_000_000 + time.bytes().getLong(Long.BYTES) / 1000;
  }
}
