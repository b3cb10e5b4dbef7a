package dev.morula.runtime.os;

import android.os.PerformanceHintManager;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(PerformanceHintManager.class)
@Ignores(
    reason = "With no session, an app knows that the device takes no hints",
    methods = "nativeCreateSession")
public final class PerformanceHintManagerNatives {
  private PerformanceHintManagerNatives() {}

  /** Anything but zero. */
  public static long nativeAcquireManager() {
    return 1;
  }

  /** Android's answer where hints are not supported. */
  public static long nativeGetPreferredUpdateRateNanos(long manager) {
    return -1;
  }
}
