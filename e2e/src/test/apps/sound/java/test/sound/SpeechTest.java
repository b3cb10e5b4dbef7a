package test.sound;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.content.ComponentName;
import android.content.Intent;
import android.os.Bundle;
import android.os.SystemClock;
import android.speech.RecognitionListener;
import android.speech.RecognizerIntent;
import android.speech.SpeechRecognizer;
import android.speech.tts.TextToSpeech;
import android.speech.tts.UtteranceProgressListener;
import androidx.test.platform.app.InstrumentationRegistry;
import java.io.File;
import java.lang.reflect.Proxy;
import java.util.Locale;
import org.junit.Test;

public class SpeechTest extends SoundTest {
  /** A recogniser that is collected is destroyed. */
  private SpeechRecognizer recognizer;

  @Test
  public void speaksAndWritesFiles() throws Exception {
    TextToSpeech speech = new TextToSpeech(context, status -> heard.add("init " + status));
    expect("init " + TextToSpeech.SUCCESS);
    assertEquals(TextToSpeech.LANG_COUNTRY_AVAILABLE, speech.setLanguage(Locale.GERMANY));
    assertEquals(TextToSpeech.LANG_NOT_SUPPORTED, speech.isLanguageAvailable(new Locale("xyz")));
    speech.setOnUtteranceProgressListener(
        new UtteranceProgressListener() {
          @Override
          public void onStart(String id) {
            heard.add("start " + id);
          }

          @Override
          public void onDone(String id) {
            heard.add("done " + id);
          }

          @Override
          public void onError(String id) {
            heard.add("error " + id);
          }

          @Override
          public void onStop(String id, boolean interrupted) {
            heard.add("stop " + id);
          }
        });
    long before = SystemClock.uptimeMillis();
    speech.speak("Guten Tag", TextToSpeech.QUEUE_ADD, null, "a");
    expect("start a", "done a");
    assertTrue(SystemClock.uptimeMillis() - before >= 500);
    speech.speak("und so weiter ".repeat(200), TextToSpeech.QUEUE_ADD, null, "b");
    expect("start b");
    assertTrue(speech.isSpeaking());
    speech.stop();
    expect("stop b");
    File file = file(new byte[0]);
    speech.synthesizeToFile("fifteen letters", null, file, "c");
    expect("start c", "done c");
    assertEquals(1000, millisOf(file), 5);
    speech.shutdown();
  }

  private void listen(ComponentName engine) {
    InstrumentationRegistry.getInstrumentation()
        .runOnMainSync(
            () -> {
              recognizer = SpeechRecognizer.createSpeechRecognizer(context, engine);
              recognizer.setRecognitionListener(
                  (RecognitionListener)
                      Proxy.newProxyInstance(
                          getClass().getClassLoader(),
                          new Class<?>[] {RecognitionListener.class},
                          (proxy, method, args) ->
                              heard.add(
                                  method.getName()
                                      + " "
                                      + (args[0] instanceof Bundle results
                                          ? results.getStringArrayList(
                                              SpeechRecognizer.RESULTS_RECOGNITION)
                                          : args[0]))));
              recognizer.startListening(new Intent(RecognizerIntent.ACTION_RECOGNIZE_SPEECH));
            });
  }

  @Test
  public void deviceHasNoRecogniser() throws Exception {
    listen(null);
    expect("onError " + SpeechRecognizer.ERROR_CLIENT);
  }

  @Test
  public void anAppsRecogniserIsUsed() throws Exception {
    listen(new ComponentName(context, Recogniser.class));
    expect("onResults [hello]");
  }
}
