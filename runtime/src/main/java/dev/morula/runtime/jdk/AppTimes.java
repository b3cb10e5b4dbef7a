package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.mock.Mocks;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/**
 * The {@code now} of each type of {@code java.time}, by the device's clock unless a test mocks it.
 */
@SuppressWarnings("JavaTimeDefaultTimeZone")
@ServesApps(
    value = {
      Instant.class,
      LocalDate.class,
      LocalTime.class,
      LocalDateTime.class,
      ZonedDateTime.class,
      OffsetDateTime.class
    },
    as = ServesApps.Role.NOW)
public final class AppTimes {
  private AppTimes() {}

  public static Instant instant() {
    return Mocks.hasMockedStatics(Instant.class) ? Instant.now() : AppClocks.systemUTC().instant();
  }

  public static LocalDate localDate() {
    return Mocks.hasMockedStatics(LocalDate.class)
        ? LocalDate.now()
        : LocalDate.now(AppClocks.systemDefaultZone());
  }

  public static LocalDate localDate(ZoneId zone) {
    return Mocks.hasMockedStatics(LocalDate.class)
        ? LocalDate.now(zone)
        : LocalDate.now(AppClocks.system(zone));
  }

  public static LocalTime localTime() {
    return Mocks.hasMockedStatics(LocalTime.class)
        ? LocalTime.now()
        : LocalTime.now(AppClocks.systemDefaultZone());
  }

  public static LocalTime localTime(ZoneId zone) {
    return Mocks.hasMockedStatics(LocalTime.class)
        ? LocalTime.now(zone)
        : LocalTime.now(AppClocks.system(zone));
  }

  public static LocalDateTime localDateTime() {
    return Mocks.hasMockedStatics(LocalDateTime.class)
        ? LocalDateTime.now()
        : LocalDateTime.now(AppClocks.systemDefaultZone());
  }

  public static LocalDateTime localDateTime(ZoneId zone) {
    return Mocks.hasMockedStatics(LocalDateTime.class)
        ? LocalDateTime.now(zone)
        : LocalDateTime.now(AppClocks.system(zone));
  }

  public static ZonedDateTime zonedDateTime() {
    return Mocks.hasMockedStatics(ZonedDateTime.class)
        ? ZonedDateTime.now()
        : ZonedDateTime.now(AppClocks.systemDefaultZone());
  }

  public static ZonedDateTime zonedDateTime(ZoneId zone) {
    return Mocks.hasMockedStatics(ZonedDateTime.class)
        ? ZonedDateTime.now(zone)
        : ZonedDateTime.now(AppClocks.system(zone));
  }

  public static OffsetDateTime offsetDateTime() {
    return Mocks.hasMockedStatics(OffsetDateTime.class)
        ? OffsetDateTime.now()
        : OffsetDateTime.now(AppClocks.systemDefaultZone());
  }

  public static OffsetDateTime offsetDateTime(ZoneId zone) {
    return Mocks.hasMockedStatics(OffsetDateTime.class)
        ? OffsetDateTime.now(zone)
        : OffsetDateTime.now(AppClocks.system(zone));
  }
}
