package dev.morula.runtime.jdk;

import android.icu.text.DateTimePatternGenerator;
import dev.morula.runtime.link.ServesApps;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.Locale;
import libcore.icu.SimpleDateFormatData;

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
    return SimpleDateFormatData.getInstance(locale).getDateFormat(checked(style));
  }

  private static String timePattern(int style, Locale locale) {
    if (checked(style) == DateFormat.FULL || style == DateFormat.LONG) {
      return SimpleDateFormatData.getInstance(locale).getTimeFormat(style);
    }
    Boolean is24Hour = DateFormatCalls.is24Hour();
    String pattern =
        is24Hour == null
            ? ((android.icu.text.SimpleDateFormat)
                    android.icu.text.DateFormat.getTimeInstance(style, locale))
                .toPattern()
            : DateTimePatternGenerator.getInstance(locale)
                .getBestPattern((is24Hour ? "Hm" : "hm") + (style == DateFormat.MEDIUM ? "s" : ""));
    // Apps parse what they have stored, so Android keeps a plain space before AM in English.
    return locale.getLanguage().equals("en") ? pattern.replace('\u202f', ' ') : pattern;
  }

  private static int checked(int style) {
    if (style < DateFormat.FULL || style > DateFormat.SHORT) {
      throw new IllegalArgumentException("Illegal style " + style);
    }
    return style;
  }
}
