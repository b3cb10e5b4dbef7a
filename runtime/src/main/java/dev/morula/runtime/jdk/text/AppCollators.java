package dev.morula.runtime.jdk.text;

import dev.morula.runtime.link.ServesApps;
import java.text.Collator;
import java.text.ParseException;
import java.util.Locale;

/** A locale's order of strings, which is ICU's. The JDK's ignores spaces and hyphens. */
@ServesApps(Collator.class)
public final class AppCollators {
  private AppCollators() {}

  public static Collator getInstance() {
    return getInstance(Locale.getDefault());
  }

  public static Collator getInstance(Locale locale) {
    return wrap(locale, android.icu.text.Collator.getInstance(locale).freeze());
  }

  public static Locale[] getAvailableLocales() {
    return android.icu.text.Collator.getAvailableLocales();
  }

  static Collator wrap(Locale locale, android.icu.text.Collator icu) {
    try {
      return new AppRuleBasedCollator(locale, icu);
    } catch (ParseException e) {
      throw new LinkageError("The JDK cannot read the simplest rule", e);
    }
  }
}
