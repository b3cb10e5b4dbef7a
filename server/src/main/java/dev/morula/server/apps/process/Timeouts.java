package dev.morula.server.apps.process;

import android.os.Build;
import java.time.Duration;

/** Android's timeouts, stretched on slow machines by {@code ro.hw_timeout_multiplier}. */
public final class Timeouts {
  private Timeouts() {}

  public static Duration ofSeconds(int seconds) {
    return Duration.ofSeconds(seconds).multipliedBy(Build.HW_TIMEOUT_MULTIPLIER);
  }
}
