package dev.morula.runtime.jdk.text;

import static java.util.Objects.requireNonNull;

import android.icu.util.ULocale;
import dev.morula.runtime.link.ServesApps;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A locale's names are ICU's. A part that is not well formed is shown as it is. */
@ServesApps(Locale.class)
public final class AppLocaleNames {
  private AppLocaleNames() {}

  public static String getDisplayLanguage(Locale locale) {
    return getDisplayLanguage(locale, Locale.getDefault(Locale.Category.DISPLAY));
  }

  public static String getDisplayScript(Locale locale) {
    return getDisplayScript(locale, Locale.getDefault(Locale.Category.DISPLAY));
  }

  public static String getDisplayCountry(Locale locale) {
    return getDisplayCountry(locale, Locale.getDefault(Locale.Category.DISPLAY));
  }

  public static String getDisplayVariant(Locale locale) {
    return getDisplayVariant(locale, Locale.getDefault(Locale.Category.DISPLAY));
  }

  public static String getDisplayName(Locale locale) {
    return getDisplayName(locale, Locale.getDefault(Locale.Category.DISPLAY));
  }

  public static String getDisplayLanguage(Locale locale, Locale reader) {
    ULocale language = ULocale.forLocale(requireNonNull(reader));
    String code = locale.getLanguage();
    return code.matches("[a-z]{2,8}") && !code.equals("und")
        ? ULocale.getDisplayLanguage(code, language)
        : code;
  }

  public static String getDisplayScript(Locale locale, Locale reader) {
    ULocale language = ULocale.forLocale(requireNonNull(reader));
    String code = locale.getScript();
    return code.isEmpty() ? code : ULocale.getDisplayScript("und_" + code, language);
  }

  public static String getDisplayCountry(Locale locale, Locale reader) {
    ULocale language = ULocale.forLocale(requireNonNull(reader));
    String code = locale.getCountry();
    return code.matches("[A-Z]{2}|\\d{3}")
        ? ULocale.getDisplayCountry("und_" + code, language)
        : code;
  }

  public static String getDisplayVariant(Locale locale, Locale reader) {
    ULocale language = ULocale.forLocale(requireNonNull(reader));
    String code = locale.getVariant();
    return code.matches("((\\p{Alnum}{5,8}|\\d\\p{Alnum}{3})([-_]|$))+")
        ? ULocale.getDisplayVariant("und__" + code, language)
        : code;
  }

  public static String getDisplayName(Locale locale, Locale reader) {
    List<String> parts =
        Stream.of(
                getDisplayLanguage(locale, reader),
                getDisplayScript(locale, reader),
                getDisplayCountry(locale, reader),
                getDisplayVariant(locale, reader))
            .filter(part -> !part.isEmpty())
            .toList();
    return parts.size() < 2
        ? String.join("", parts)
        : parts.getFirst() + " (" + String.join(",", parts.subList(1, parts.size())) + ")";
  }

  public static String getISO3Country(Locale locale) {
    return locale.getCountry().length() == 3 ? locale.getCountry() : locale.getISO3Country();
  }
}
