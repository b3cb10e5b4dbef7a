package dev.morula.settings;

import android.provider.Settings;
import android.speech.tts.TextToSpeech;
import android.speech.tts.TtsEngines;
import com.android.settings.R;

/** Which engine turns text into speech. */
public final class SpeechPage extends Page {
  @Override
  void fill() {
    var engines = new TtsEngines(this);
    group(R.string.preferred_engine);
    for (TextToSpeech.EngineInfo engine : engines.getEngines()) {
      row(engine.label)
          .choice(
              engine.name.equals(engines.getDefaultEngine()),
              () ->
                  Settings.Secure.putString(
                      getContentResolver(), Settings.Secure.TTS_DEFAULT_SYNTH, engine.name));
    }
    orElse(R.string.none);
  }
}
