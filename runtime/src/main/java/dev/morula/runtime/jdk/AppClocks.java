package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.sys.DeviceClock;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The clocks of {@code System}, {@code Clock} and {@code Date} as an app sees them: the device's.
 */
@ServesApps({System.class, Clock.class})
public final class AppClocks {
  private AppClocks() {}

  public static long nanoTime() {
    return DeviceClock.uptimeNanos();
  }

  public static long currentTimeMillis() {
    return DeviceClock.currentTimeMillis();
  }

  public static Clock systemUTC() {
    return system(ZoneOffset.UTC);
  }

  public static Clock systemDefaultZone() {
    return system(ZoneId.systemDefault());
  }

  public static Clock system(ZoneId zone) {
    return new InZone(Objects.requireNonNull(zone, "zone"));
  }

  /** Corrects a date or a calendar that the JDK has just set to the host's time. */
  @SuppressWarnings("JavaUtilDate")
  @ServesApps(
      value = {Date.class, GregorianCalendar.class},
      as = ServesApps.Role.NEW_OBJECT)
  public static void setToNow(Object made) {
    if (DeviceClock.offset().isZero()) {
      return;
    }
    if (made instanceof Date date) {
      date.setTime(currentTimeMillis());
    } else {
      ((Calendar) made).setTimeInMillis(currentTimeMillis());
    }
  }

  private static final class InZone extends Clock {
    private final ZoneId zone;

    InZone(ZoneId zone) {
      this.zone = zone;
    }

    @Override
    public ZoneId getZone() {
      return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
      return system(other);
    }

    @Override
    public Instant instant() {
      return Instant.now().plus(DeviceClock.offset());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof InZone clock && clock.zone.equals(zone);
    }

    @Override
    public int hashCode() {
      return zone.hashCode();
    }
  }
}
