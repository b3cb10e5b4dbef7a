package dev.morula.runtime.jdk.text;

import android.icu.text.DateTimePatternGenerator;
import android.icu.util.ULocale;
import dev.morula.runtime.link.ServesApps;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.Locale;

/** A locale's date formats, with Android's patterns. */
@ServesApps({DateFormat.class, SimpleDateFormat.class})
public final class AppDateFormats {
  private AppDateFormats() {}

  public static DateFormat getInstance() {
    return new AppSimpleDateFormat();
  }

  public static DateFormat getDateInstance() {
    return getDateInstance(DateFormat.DEFAULT, Locale.getDefault(Locale.Category.FORMAT));
  }

  public static DateFormat getDateInstance(int style) {
    return getDateInstance(style, Locale.getDefault(Locale.Category.FORMAT));
  }

  public static DateFormat getDateInstance(int style, Locale locale) {
    return new AppSimpleDateFormat(datePattern(style, locale), locale);
  }

  public static DateFormat getTimeInstance() {
    return getTimeInstance(DateFormat.DEFAULT, Locale.getDefault(Locale.Category.FORMAT));
  }

  public static DateFormat getTimeInstance(int style) {
    return getTimeInstance(style, Locale.getDefault(Locale.Category.FORMAT));
  }

  public static DateFormat getTimeInstance(int style, Locale locale) {
    return new AppSimpleDateFormat(timePattern(style, locale), locale);
  }

  public static DateFormat getDateTimeInstance() {
    return getDateTimeInstance(
        DateFormat.DEFAULT, DateFormat.DEFAULT, Locale.getDefault(Locale.Category.FORMAT));
  }

  public static DateFormat getDateTimeInstance(int date, int time) {
    return getDateTimeInstance(date, time, Locale.getDefault(Locale.Category.FORMAT));
  }

  public static DateFormat getDateTimeInstance(int date, int time, Locale locale) {
    return new AppSimpleDateFormat(patternOf(date, time, locale), locale);
  }

  static String patternOf(int date, int time, Locale locale) {
    return datePattern(date, locale) + " " + timePattern(time, locale);
  }

  private static String datePattern(int style, Locale locale) {
    return patternOf(
        android.icu.text.DateFormat.getDateInstance(checked(style), gregorian(locale)));
  }

  private static String timePattern(int style, Locale locale) {

    Boolean is24Hour = DateFormatCalls.is24Hour();
    String pattern =
        checked(style) < DateFormat.MEDIUM || is24Hour == null
            ? patternOf(android.icu.text.DateFormat.getTimeInstance(style, gregorian(locale)))
            : DateTimePatternGenerator.getInstance(locale)
                .getBestPattern((is24Hour ? "Hm" : "hm") + (style == DateFormat.MEDIUM ? "s" : ""));
    // Apps parse what they have stored, so Android keeps a plain space before AM in English.
    return locale.getLanguage().equals("en") ? pattern.replace('\u202f', ' ') : pattern;
  }

  /** The JDK has no letter for a zone's generic name. */
  private static String patternOf(android.icu.text.DateFormat format) {
    return ((android.icu.text.SimpleDateFormat) format).toPattern().replace('v', 'z');
  }

  private static ULocale gregorian(Locale locale) {
    return ULocale.forLocale(locale).setKeywordValue("calendar", "gregorian");
  }

  private static int checked(int style) {
    if (style < DateFormat.FULL || style > DateFormat.SHORT) {
      throw new IllegalArgumentException("Illegal style " + style);
    }
    return style;
  }
}
