package dev.morula.runtime.jdk.text;

import android.icu.util.ULocale;
import com.android.icu.text.ExtendedTimeZoneNames;
import dev.morula.runtime.jdk.CalendarCalls;
import dev.morula.runtime.link.ServesApps;
import java.text.DateFormatSymbols;
import java.text.FieldPosition;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/**
 * What an app gets for a {@link SimpleDateFormat}. Android's has more pattern letters, takes {@code
 * S} for a fraction of a second and not for a count of milliseconds, and reads a colon in any
 * zone's offset.
 */
@ServesApps(value = SimpleDateFormat.class, as = ServesApps.Role.SUBCLASS)
@SuppressWarnings({"serial", "JavaUtilDate", "JdkObsolete"})
public class AppSimpleDateFormat extends SimpleDateFormat {
  private static final Pattern FRACTION = Pattern.compile("\\d+");
  private static final Pattern OFFSET = Pattern.compile("([+-]\\d\\d):(\\d\\d)");

  private final Locale locale;
  private String pattern;

  /** Null until the pattern is first used. */
  private transient @Nullable DatePattern cut;

  public AppSimpleDateFormat() {
    this(AppDateFormats.patternOf(SHORT, SHORT, Locale.getDefault(Locale.Category.FORMAT)));
  }

  public AppSimpleDateFormat(String pattern) {
    this(pattern, Locale.getDefault(Locale.Category.FORMAT));
  }

  public AppSimpleDateFormat(String pattern, Locale locale) {
    super(DatePattern.of(pattern).forJdk(), locale);
    this.pattern = pattern;
    this.locale = locale;
    calendar = CalendarCalls.getInstance(locale);
  }

  public AppSimpleDateFormat(String pattern, DateFormatSymbols symbols) {
    super(DatePattern.of(pattern).forJdk(), symbols);
    this.pattern = pattern;
    locale = Locale.getDefault(Locale.Category.FORMAT);
  }

  @Override
  public void applyPattern(String next) {
    super.applyPattern(DatePattern.of(next).forJdk());
    pattern = next;
    cut = null;
  }

  @Override
  public void applyLocalizedPattern(String next) {
    super.applyLocalizedPattern(next);
    pattern = super.toPattern();
    cut = null;
  }

  @Override
  public String toPattern() {
    return pattern;
  }

  @Override
  public StringBuffer format(Date date, StringBuffer out, FieldPosition field) {
    DatePattern parts = parts();
    if (!parts.printsOtherwise()) {
      return super.format(date, out, field);
    }
    for (String token : parts.tokens()) {
      if (DatePattern.isSpecial(token) && !(token.charAt(0) == 'z' && hasOwnZoneNames())) {
        out.append(special(token, date));
      } else {
        boolean month = token.charAt(0) == 'M';
        // With a field beside it, the JDK does not take a month for one that stands alone.
        with(month ? token + "SSS" : token).formatAsJdk(date, out, field);
        out.setLength(out.length() - (month ? "SSS".length() : 0));
      }
    }
    return out;
  }

  private boolean hasOwnZoneNames() {
    Unsafe unsafe = Unsafe.getUnsafe();
    return unsafe.getBoolean(
        getDateFormatSymbols(),
        unsafe.objectFieldOffset(DateFormatSymbols.class, "isZoneStringsSet"));
  }

  private DatePattern parts() {
    if (cut == null) {
      cut = DatePattern.of(pattern);
    }
    return cut;
  }

  private String special(String token, Date date) {
    TimeZone zone = getTimeZone();
    if (token.charAt(0) == 'Z') {
      return (token.length() == 4 ? "GMT" : "")
          + AppZoneNames.offset(zone.getOffset(date.getTime()));
    } else if (token.charAt(0) == 'z') {
      String name =
          AppZoneNames.nameOf(
              zone, zone.inDaylightTime(date), token.length() >= 4, locale, date.getTime());
      return name != null ? name : "GMT" + AppZoneNames.offset(zone.getOffset(date.getTime()));
    }
    var icu = new android.icu.text.SimpleDateFormat(token, locale);
    icu.setTimeZone(android.icu.util.TimeZone.getTimeZone(zone.getID()));
    return icu.format(date);
  }

  /**
   * Each fraction and offset is found by reading the text up to it, and is written as the JDK wants
   * it.
   */
  @Override
  public @Nullable Date parse(String text, ParsePosition position) {
    DatePattern parts = parts();
    if (parts.hasDayPeriod()) {
      position.setErrorIndex(position.getIndex());
      return null;
    }
    String mended = text;
    for (int i = 0; i < parts.tokens().size(); i++) {
      char letter = parts.tokens().get(i).charAt(0);
      boolean abuts = isField(parts, i - 1, "s") || isField(parts, i + 1, "yMdHhkKms");
      if ((letter == 'S' && !abuts) || letter == 'Z' || letter == 'z') {
        var start = new ParsePosition(position.getIndex());
        if (with(parts.forJdk(i)).parseAsJdk(mended, start) != null) {
          if (letter != 'S' && isUnknownZone(mended, start.getIndex())) {
            position.setErrorIndex(start.getIndex());
            return null;
          }
          mended = mend(mended, start.getIndex(), letter == 'S');
        }
      }
    }
    TimeZone zone = getTimeZone();
    Date date = super.parse(mended, position);
    if (date == null && pattern.contains("MMM")) {
      date = withPlainMonths().parseAsJdk(mended, position);
    }
    setTimeZone(zone);
    if (date != null) {
      position.setErrorIndex(-1);
      position.setIndex(position.getIndex() + text.length() - mended.length());
    }
    return date;
  }

  /** Android also reads a month's short name without its full stop. */
  private AppSimpleDateFormat withPlainMonths() {
    DateFormatSymbols symbols = getDateFormatSymbols();
    symbols.setShortMonths(
        Stream.of(symbols.getShortMonths())
            .map(name -> name.replaceFirst("\\.$", ""))
            .toArray(String[]::new));
    var copy = (AppSimpleDateFormat) super.clone();
    copy.setDateFormatSymbols(symbols);
    return copy;
  }

  /** The JDK also reads the short names that the locale does not use. */
  private boolean isUnknownZone(String text, int index) {
    String rest = text.substring(index).stripLeading();
    return !rest.isEmpty()
        && Character.isLetter(rest.charAt(0))
        && !rest.matches("(?is)(GMT|UTC).*")
        && !hasOwnZoneNames()
        && ExtendedTimeZoneNames.getInstance(ULocale.forLocale(locale))
                .matchName(rest, 0, getTimeZone().getID())
            == null;
  }

  private static boolean isField(DatePattern parts, int index, String letters) {
    return index >= 0
        && index < parts.tokens().size()
        && letters.indexOf(parts.tokens().get(index).charAt(0)) >= 0;
  }

  private static String mend(String text, int index, boolean fraction) {
    Matcher found = (fraction ? FRACTION : OFFSET).matcher(text).region(index, text.length());
    if (!found.lookingAt()) {
      return text;
    }
    return text.substring(0, index)
        + (fraction ? (found.group() + "00").substring(0, 3) : found.group(1) + found.group(2))
        + text.substring(found.end());
  }

  /** A copy with another pattern, which the JDK knows. */
  private AppSimpleDateFormat with(String jdkPattern) {
    var copy = (AppSimpleDateFormat) super.clone();
    copy.applyPattern(jdkPattern);
    return copy;
  }

  private void formatAsJdk(Date date, StringBuffer out, FieldPosition field) {
    super.format(date, out, field);
  }

  private @Nullable Date parseAsJdk(String text, ParsePosition position) {
    return super.parse(text, position);
  }
}
