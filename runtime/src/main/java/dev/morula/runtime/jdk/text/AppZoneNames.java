package dev.morula.runtime.jdk.text;

import android.icu.text.TimeZoneNames;
import android.icu.text.TimeZoneNames.NameType;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.mock.Mocks;
import dev.morula.runtime.sys.DeviceClock;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** ICU names a zone only where a locale's readers know the name: in the USA, CET is GMT+01:00. */
@ServesApps(TimeZone.class)
public final class AppZoneNames {
  private AppZoneNames() {}

  public static String getDisplayName(TimeZone zone) {
    return getDisplayName(zone, false, TimeZone.LONG);
  }

  public static String getDisplayName(TimeZone zone, Locale locale) {
    return getDisplayName(zone, false, TimeZone.LONG, locale);
  }

  public static String getDisplayName(TimeZone zone, boolean daylight, int style) {
    return getDisplayName(zone, daylight, style, Locale.getDefault(Locale.Category.DISPLAY));
  }

  public static String getDisplayName(TimeZone zone, boolean daylight, int style, Locale locale) {
    if (!zone.getClass().getModule().isNamed()
        || Mocks.isMock(zone)
        || (style != TimeZone.SHORT && style != TimeZone.LONG)) {
      return zone.getDisplayName(daylight, style, locale);
    }
    String name =
        nameOf(zone, daylight, style == TimeZone.LONG, locale, DeviceClock.currentTimeMillis());
    return name != null
        ? name
        : "GMT" + offset(zone.getRawOffset() + (daylight ? zone.getDSTSavings() : 0));
  }

  static @Nullable String nameOf(
      TimeZone zone, boolean daylight, boolean whole, Locale locale, long when) {
    NameType type =
        whole
            ? (daylight ? NameType.LONG_DAYLIGHT : NameType.LONG_STANDARD)
            : (daylight ? NameType.SHORT_DAYLIGHT : NameType.SHORT_STANDARD);
    String id = android.icu.util.TimeZone.getCanonicalID(zone.getID());
    return id == null ? null : TimeZoneNames.getInstance(locale).getDisplayName(id, type, when);
  }

  /** As in {@code +01:00}. */
  static String offset(int millis) {
    int minutes = Math.abs(millis / 60_000);
    return String.format(
        Locale.ROOT, "%c%02d:%02d", millis < 0 ? '-' : '+', minutes / 60, minutes % 60);
  }
}
