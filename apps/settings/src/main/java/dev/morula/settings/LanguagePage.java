package dev.morula.settings;

import android.provider.Settings;
import com.android.internal.app.LocaleHelper;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The device's language. Any other can be set from the shell. */
public final class LanguagePage extends Page {
  private static final List<String> TAGS =
      List.of(
          "en-US",
          "en-GB",
          "de-DE",
          "es-ES",
          "fr-FR",
          "it-IT",
          "pt-BR",
          "ru-RU",
          "ar-EG",
          "hi-IN",
          "ja-JP",
          "ko-KR",
          "zh-Hans-CN");

  @Override
  void fill() {
    String current = getResources().getConfiguration().getLocales().get(0).toLanguageTag();
    group(0);
    Stream.concat(TAGS.stream(), Stream.of(current))
        .distinct()
        .forEach(
            tag -> {
              Locale locale = Locale.forLanguageTag(tag);
              row(LocaleHelper.getDisplayName(locale, locale, /* sentenceCase= */ true))
                  .choice(
                      tag.equals(current),
                      () ->
                          Settings.System.putString(
                              getContentResolver(), Settings.System.SYSTEM_LOCALES, tag));
            });
  }
}
