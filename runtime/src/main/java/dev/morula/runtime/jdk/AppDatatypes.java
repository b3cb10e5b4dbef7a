package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import javax.xml.datatype.DatatypeConfigurationException;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.Duration;

/** Android has this factory's API, and no implementation of it. */
@ServesApps({DatatypeFactory.class, Duration.class})
public final class AppDatatypes {
  private AppDatatypes() {}

  /** An app may bring its own. */
  public static DatatypeFactory newInstance() throws DatatypeConfigurationException {
    DatatypeFactory found = DatatypeFactory.newInstance();
    return found.getClass().getModule().isNamed()
        ? DatatypeFactory.newInstance(
            "org.apache.xerces.jaxp.datatype.DatatypeFactoryImpl",
            Thread.currentThread().getContextClassLoader())
        : found;
  }

  /** Android's factory has no kinds of duration. */
  public static Duration newDurationDayTime(DatatypeFactory factory, String text) {
    if (text.matches("[^T]*[YM].*")) {
      throw new IllegalArgumentException("Invalid dayTimeDuration value: " + text);
    }
    return factory.newDuration(text);
  }

  public static Duration newDurationYearMonth(DatatypeFactory factory, long millis) {
    return factory.newDuration(millis);
  }

  public static int getYears(Duration duration) {
    return valueOf(duration, DatatypeConstants.YEARS);
  }

  public static int getMonths(Duration duration) {
    return valueOf(duration, DatatypeConstants.MONTHS);
  }

  public static int getDays(Duration duration) {
    return valueOf(duration, DatatypeConstants.DAYS);
  }

  public static int getHours(Duration duration) {
    return valueOf(duration, DatatypeConstants.HOURS);
  }

  public static int getMinutes(Duration duration) {
    return valueOf(duration, DatatypeConstants.MINUTES);
  }

  public static int getSeconds(Duration duration) {
    return valueOf(duration, DatatypeConstants.SECONDS);
  }

  /** A part that a duration does not have is zero. */
  private static int valueOf(Duration duration, DatatypeConstants.Field field) {
    Number value = duration.getField(field);
    return value == null ? 0 : value.intValue();
  }
}
