package dev.morula.runtime.jdk;

import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.mock.Mocks;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** A new calendar is Gregorian in every locale, and shows the device's time. */
@Serves(Calendar.class)
@ServesApps({Calendar.class, Calendar.Builder.class})
public final class CalendarCalls {
  private CalendarCalls() {}

  public static Calendar getInstance() {
    return atNow(Calendar.getInstance());
  }

  public static Calendar getInstance(TimeZone zone) {
    return atNow(Calendar.getInstance(zone));
  }

  public static Calendar getInstance(@Nullable Locale locale) {
    return atNow(Calendar.getInstance(orDefault(locale)));
  }

  public static Calendar getInstance(TimeZone zone, @Nullable Locale locale) {
    return atNow(Calendar.getInstance(zone, orDefault(locale)));
  }

  public static Set<String> getAvailableCalendarTypes() {
    return Set.of("gregory");
  }

  public static Calendar.Builder setCalendarType(Calendar.Builder builder, String type) {
    if (type.equals("buddhist") || type.equals("japanese")) {
      throw new IllegalArgumentException("unknown calendar type: " + type);
    }
    return builder.setCalendarType(type);
  }

  @ServesApps(value = GregorianCalendar.class, as = ServesApps.Role.ARGUMENT)
  public static Locale orDefault(@Nullable Locale locale) {
    return locale != null ? locale : Locale.getDefault();
  }

  private static Calendar atNow(Calendar calendar) {
    if (Mocks.hasMockedStatics(Calendar.class)) {
      return calendar;
    }
    Calendar gregorian = calendar;
    if (!calendar.getCalendarType().equals("gregory")) {
      gregorian = new GregorianCalendar(calendar.getTimeZone());
      gregorian.setFirstDayOfWeek(calendar.getFirstDayOfWeek());
      gregorian.setMinimalDaysInFirstWeek(calendar.getMinimalDaysInFirstWeek());
    }
    AppClocks.setToNow(gregorian);
    return gregorian;
  }
}
