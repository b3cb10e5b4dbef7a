package dev.morula.speech;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.speech.tts.TextToSpeech;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Answers an app that asks which voices are installed. */
public final class CheckVoiceData extends Activity {
  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    var voices = new ArrayList<>(SilentEngine.VOICES);
    voices.removeIf(voice -> voice.endsWith("-"));
    setResult(
        TextToSpeech.Engine.CHECK_VOICE_DATA_PASS,
        new Intent()
            .putExtra(TextToSpeech.Engine.EXTRA_AVAILABLE_VOICES, voices)
            .putExtra(TextToSpeech.Engine.EXTRA_UNAVAILABLE_VOICES, new ArrayList<String>()));
    finish();
  }
}
