package dev.morula.runtime.jdk;

import android.os.SystemProperties;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.ServesApps;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

@Serves(TimeZone.class)
@ServesApps(TimeZone.class)
public final class TimeZoneCalls {
  private TimeZoneCalls() {}

  /** Null means the device's zone, where the JDK would go back to the host's. */
  public static void setDefault(@Nullable TimeZone zone) {
    TimeZone.setDefault(
        zone != null
            ? zone
            : TimeZone.getTimeZone(SystemProperties.get("persist.sys.timezone", "GMT")));
    android.icu.util.TimeZone.setICUDefault(null);
  }
}
