package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Locale;

/** A locale's number formats, which round as Android's do. */
@ServesApps({NumberFormat.class, DecimalFormat.class})
public final class AppNumberFormats {
  private AppNumberFormats() {}

  public static NumberFormat getInstance() {
    return adopt(NumberFormat.getInstance());
  }

  public static NumberFormat getInstance(Locale locale) {
    return adopt(NumberFormat.getInstance(locale));
  }

  public static NumberFormat getNumberInstance() {
    return adopt(NumberFormat.getNumberInstance());
  }

  public static NumberFormat getNumberInstance(Locale locale) {
    return adopt(NumberFormat.getNumberInstance(locale));
  }

  public static NumberFormat getPercentInstance() {
    return adopt(NumberFormat.getPercentInstance());
  }

  public static NumberFormat getPercentInstance(Locale locale) {
    return adopt(NumberFormat.getPercentInstance(locale));
  }

  public static NumberFormat getCurrencyInstance() {
    return adopt(NumberFormat.getCurrencyInstance());
  }

  public static NumberFormat getCurrencyInstance(Locale locale) {
    return adopt(NumberFormat.getCurrencyInstance(locale));
  }

  public static NumberFormat getIntegerInstance() {
    return adopt(NumberFormat.getIntegerInstance());
  }

  public static NumberFormat getIntegerInstance(Locale locale) {
    return adopt(NumberFormat.getIntegerInstance(locale));
  }

  private static NumberFormat adopt(NumberFormat jdk) {
    if (!(jdk instanceof DecimalFormat decimal)) {
      return jdk;
    }
    var format = new AppDecimalFormat(decimal.toPattern(), decimal.getDecimalFormatSymbols());
    format.setMinimumIntegerDigits(decimal.getMinimumIntegerDigits());
    format.setParseIntegerOnly(decimal.isParseIntegerOnly());
    return format;
  }
}
