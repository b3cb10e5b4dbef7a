package dev.morula.runtime.jdk.text;

import dev.morula.runtime.link.ServesApps;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The locales that have no currency on Android. */
@ServesApps(Currency.class)
public final class AppCurrencies {
  private AppCurrencies() {}

  /** These variants once chose among a country's currencies. */
  public static @Nullable Currency getInstance(Locale locale) {
    if (Set.of("EURO", "HK", "PREEURO").contains(locale.getVariant())) {
      throw new IllegalArgumentException("Unsupported ISO 3166 country: " + locale);
    }
    return Currency.getInstance(locale);
  }
}
