package dev.morula.runtime.jdk;

import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.mock.Mocks;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;

/** A new calendar shows the device's time. */
@Serves(Calendar.class)
@ServesApps({Calendar.class, GregorianCalendar.class})
public final class CalendarCalls {
  private CalendarCalls() {}

  public static Calendar getInstance() {
    return atNow(Calendar.getInstance());
  }

  public static Calendar getInstance(TimeZone zone) {
    return atNow(Calendar.getInstance(zone));
  }

  public static Calendar getInstance(Locale locale) {
    return atNow(Calendar.getInstance(locale));
  }

  public static Calendar getInstance(TimeZone zone, Locale locale) {
    return atNow(Calendar.getInstance(zone, locale));
  }

  private static Calendar atNow(Calendar calendar) {
    if (!Mocks.hasMockedStatics(Calendar.class)) {
      AppClocks.setToNow(calendar);
    }
    return calendar;
  }
}
