package dev.morula.runtime.jdk;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** The {@code now} of each type of {@code java.time}, by the device's clock. */
public final class AppTimes {
  private AppTimes() {}

  public static Instant instant() {
    return AppClocks.systemUTC().instant();
  }

  public static LocalDate localDate() {
    return LocalDate.now(AppClocks.systemDefaultZone());
  }

  public static LocalDate localDate(ZoneId zone) {
    return LocalDate.now(AppClocks.system(zone));
  }

  public static LocalTime localTime() {
    return LocalTime.now(AppClocks.systemDefaultZone());
  }

  public static LocalTime localTime(ZoneId zone) {
    return LocalTime.now(AppClocks.system(zone));
  }

  public static LocalDateTime localDateTime() {
    return LocalDateTime.now(AppClocks.systemDefaultZone());
  }

  public static LocalDateTime localDateTime(ZoneId zone) {
    return LocalDateTime.now(AppClocks.system(zone));
  }

  public static ZonedDateTime zonedDateTime() {
    return ZonedDateTime.now(AppClocks.systemDefaultZone());
  }

  public static ZonedDateTime zonedDateTime(ZoneId zone) {
    return ZonedDateTime.now(AppClocks.system(zone));
  }

  public static OffsetDateTime offsetDateTime() {
    return OffsetDateTime.now(AppClocks.systemDefaultZone());
  }

  public static OffsetDateTime offsetDateTime(ZoneId zone) {
    return OffsetDateTime.now(AppClocks.system(zone));
  }
}
