package dev.morula.speech;

import android.media.AudioFormat;
import android.speech.tts.SynthesisCallback;
import android.speech.tts.SynthesisRequest;
import android.speech.tts.TextToSpeech;
import android.speech.tts.TextToSpeechService;
import android.text.TextUtils;
import android.util.Log;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Speaks every language that the device has a locale for, and logs what it says. */
public final class SilentEngine extends TextToSpeechService {
  private static final int SAMPLE_RATE = 16_000;
  private static final int CHARACTERS_PER_SECOND = 15;
  private static final int NORMAL_RATE = 100;
  private static final Pattern WORD = Pattern.compile("(\\S+)\\s*");

  /** Each as a language and a country in three letters, such as {@code eng-USA}. */
  static final Set<String> VOICES = voices();

  private volatile String[] language = {"eng", "USA", ""};

  private static Set<String> voices() {
    Set<String> voices = new TreeSet<>();
    for (Locale locale : Locale.getAvailableLocales()) {
      try {
        if (!locale.getLanguage().isEmpty()) {
          voices.add(locale.getISO3Language() + "-" + locale.getISO3Country());
        }
      } catch (MissingResourceException e) {
        // A region such as Latin America has no code of three letters, so no app can ask for it.
      }
    }
    return voices;
  }

  @Override
  protected int onIsLanguageAvailable(
      String language, @Nullable String country, @Nullable String variant) {
    if (!TextUtils.isEmpty(country) && VOICES.contains(language + "-" + country)) {
      return TextToSpeech.LANG_COUNTRY_AVAILABLE;
    }
    return VOICES.contains(language + "-")
        ? TextToSpeech.LANG_AVAILABLE
        : TextToSpeech.LANG_NOT_SUPPORTED;
  }

  @Override
  protected int onLoadLanguage(String language, String country, String variant) {
    int support = onIsLanguageAvailable(language, country, variant);
    if (support != TextToSpeech.LANG_NOT_SUPPORTED) {
      this.language =
          new String[] {language, support == TextToSpeech.LANG_AVAILABLE ? "" : country, ""};
    }
    return support;
  }

  @Override
  protected String[] onGetLanguage() {
    return language.clone();
  }

  /** The callback refuses more sound after a stop, which ends the synthesis. */
  @Override
  protected void onStop() {}

  @Override
  protected void onSynthesizeText(SynthesisRequest request, SynthesisCallback out) {
    Log.i("SilentEngine", request.getCharSequenceText().toString());
    int framesPerCharacter =
        SAMPLE_RATE * NORMAL_RATE / (CHARACTERS_PER_SECOND * Math.max(request.getSpeechRate(), 10));
    byte[] silence = new byte[out.getMaxBufferSize()];
    out.start(SAMPLE_RATE, AudioFormat.ENCODING_PCM_16BIT, 1);
    for (Matcher word = WORD.matcher(request.getCharSequenceText()); word.find(); ) {
      out.rangeStart(word.start() * framesPerCharacter, word.start(1), word.end(1));
      for (int left = 2 * word.group().length() * framesPerCharacter;
          left > 0;
          left -= silence.length) {
        if (out.audioAvailable(silence, 0, Math.min(left, silence.length))
            != TextToSpeech.SUCCESS) {
          return;
        }
      }
    }
    out.done();
  }
}
