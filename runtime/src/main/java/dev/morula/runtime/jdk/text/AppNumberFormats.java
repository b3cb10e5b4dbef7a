package dev.morula.runtime.jdk.text;

import static java.util.Objects.requireNonNull;

import android.icu.util.ULocale;
import dev.morula.runtime.link.ServesApps;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.Format;
import java.text.NumberFormat;
import java.util.Locale;

/** A locale's number formats, which are ICU's. */
@ServesApps({Format.class, NumberFormat.class})
@SuppressWarnings("JdkObsolete") // Format's API has StringBuffer.
public final class AppNumberFormats {
  private AppNumberFormats() {}

  public static NumberFormat getInstance() {
    return getInstance(Locale.getDefault(Locale.Category.FORMAT));
  }

  public static NumberFormat getInstance(Locale locale) {
    return getNumberInstance(locale);
  }

  public static NumberFormat getNumberInstance() {
    return getNumberInstance(Locale.getDefault(Locale.Category.FORMAT));
  }

  public static NumberFormat getNumberInstance(Locale locale) {
    return of(android.icu.text.NumberFormat.NUMBERSTYLE, locale);
  }

  public static NumberFormat getPercentInstance() {
    return getPercentInstance(Locale.getDefault(Locale.Category.FORMAT));
  }

  public static NumberFormat getPercentInstance(Locale locale) {
    return of(android.icu.text.NumberFormat.PERCENTSTYLE, locale);
  }

  public static NumberFormat getCurrencyInstance() {
    return getCurrencyInstance(Locale.getDefault(Locale.Category.FORMAT));
  }

  public static NumberFormat getCurrencyInstance(Locale locale) {
    NumberFormat format = of(android.icu.text.NumberFormat.CURRENCYSTYLE, locale);
    int digits = format.getCurrency().getDefaultFractionDigits();
    if (digits >= 0) {
      format.setMinimumFractionDigits(digits);
      format.setMaximumFractionDigits(digits);
    }
    return format;
  }

  public static NumberFormat getIntegerInstance() {
    return getIntegerInstance(Locale.getDefault(Locale.Category.FORMAT));
  }

  public static NumberFormat getIntegerInstance(Locale locale) {
    NumberFormat format = getNumberInstance(locale);
    format.setMaximumFractionDigits(0);
    format.setParseIntegerOnly(true);
    return format;
  }

  /** The JDK's method is final, and has a short cut past a subclass's. */
  public static String format(NumberFormat format, double number) {
    return format instanceof AppDecimalFormat
        ? format.format(number, new StringBuffer(), new FieldPosition(0)).toString()
        : format.format(number);
  }

  public static String format(Format format, Object value) {
    return format instanceof AppDecimalFormat
        ? format(format, value, new StringBuffer(), new FieldPosition(0)).toString()
        : format.format(value);
  }

  public static StringBuffer format(
      Format format, Object value, StringBuffer out, FieldPosition field) {
    return format instanceof AppDecimalFormat own
            && (value instanceof BigDecimal || value instanceof BigInteger)
        ? IcuNumbers.format(own.icu(), value, out, field)
        : format.format(value, out, field);
  }

  private static NumberFormat of(int style, Locale locale) {
    return new AppDecimalFormat(patternOf(style, locale), DecimalFormatSymbols.getInstance(locale));
  }

  static String patternOf(int style, Locale locale) {
    return android.icu.text.NumberFormat.getPatternForStyle(
        ULocale.forLocale(requireNonNull(locale)), style);
  }
}
