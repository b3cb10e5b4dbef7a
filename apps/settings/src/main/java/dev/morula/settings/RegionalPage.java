package dev.morula.settings;

import android.provider.Settings;
import com.android.settings.R;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The regional preferences, which are extensions of the device's locale. */
public final class RegionalPage extends Page {
  @Override
  void fill() {
    addChoices(R.string.temperature, "mu", R.array.temperatures, null, "celsius", "fahrenhe");
    addChoices(
        R.string.measurement, "ms", R.array.measurements, null, "metric", "ussystem", "uksystem");
    addChoices(R.string.first_day, "fw", R.array.first_days, null, "sat", "sun", "mon");
  }

  private void addChoices(int title, String key, int labels, @Nullable String... values) {
    Locale current = getResources().getConfiguration().getLocales().get(0);
    group(title);
    for (int i = 0; i < values.length; i++) {
      String tag =
          new Locale.Builder()
              .setLocale(current)
              .setUnicodeLocaleKeyword(key, values[i])
              .build()
              .toLanguageTag();
      row(getResources().getTextArray(labels)[i])
          .choice(
              Objects.equals(values[i], current.getUnicodeLocaleType(key)),
              () ->
                  Settings.System.putString(
                      getContentResolver(), Settings.System.SYSTEM_LOCALES, tag));
    }
  }
}
