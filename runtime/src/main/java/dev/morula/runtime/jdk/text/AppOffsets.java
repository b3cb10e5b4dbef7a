package dev.morula.runtime.jdk.text;

import dev.morula.runtime.link.ServesApps;
import java.util.Date;
import java.util.TimeZone;

/** The offsets from GMT that Android reads. */
@ServesApps({Date.class, TimeZone.class})
public final class AppOffsets {
  private AppOffsets() {}

  /** The JDK refuses a colon in one. */
  @ServesApps(value = Date.class, as = ServesApps.Role.ARGUMENT)
  public static String withoutColon(String date) {
    return date.replaceFirst("((?:GMT|UTC?| )[+-]\\d\\d?):(\\d\\d)", "$1$2");
  }

  @SuppressWarnings({"deprecation", "JavaUtilDate"})
  public static long parse(String date) {
    return Date.parse(withoutColon(date));
  }

  /** The JDK also reads one with seconds. */
  public static TimeZone getTimeZone(String id) {
    return TimeZone.getTimeZone(
        id.startsWith("GMT") && id.indexOf(':') != id.lastIndexOf(':') ? "GMT" : id);
  }
}
