package dev.morula.runtime.jdk.text;

import dev.morula.runtime.link.ServesApps;
import java.util.Date;

/** The offsets from GMT that Android reads. */
@ServesApps(Date.class)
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
}
