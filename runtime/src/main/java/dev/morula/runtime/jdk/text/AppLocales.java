package dev.morula.runtime.jdk.text;

import android.icu.util.ULocale;
import dev.morula.runtime.link.ServesApps;
import java.text.DateFormat;
import java.text.DateFormatSymbols;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.stream.Stream;

/** The locales that Android knows are ICU's. */
@ServesApps({
  DateFormat.class,
  DateFormatSymbols.class,
  DecimalFormatSymbols.class,
  Locale.class,
  Locale.Builder.class,
  NumberFormat.class
})
public final class AppLocales {
  private AppLocales() {}

  public static Locale[] getAvailableLocales() {
    return Stream.of(ULocale.getAvailableLocales()).map(ULocale::toLocale).toArray(Locale[]::new);
  }

  public static Locale.Builder setLocale(Locale.Builder builder, Locale locale) {
    String variant = locale.getVariant();
    return builder.setLocale(
        variant.contains("-")
            ? Locale.of(locale.getLanguage(), locale.getCountry(), variant.replace('-', '_'))
            : locale);
  }
}
