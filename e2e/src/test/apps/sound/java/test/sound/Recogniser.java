package test.sound;

import android.content.Intent;
import android.os.Bundle;
import android.os.RemoteException;
import android.speech.RecognitionService;
import android.speech.SpeechRecognizer;
import java.util.ArrayList;
import java.util.List;

/** Hears the same every time. */
public class Recogniser extends RecognitionService {
  @Override
  protected void onStartListening(Intent request, RecognitionService.Callback listener) {
    Bundle results = new Bundle();
    results.putStringArrayList(
        SpeechRecognizer.RESULTS_RECOGNITION, new ArrayList<>(List.of("hello")));
    try {
      listener.results(results);
    } catch (RemoteException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected void onCancel(RecognitionService.Callback listener) {}

  @Override
  protected void onStopListening(RecognitionService.Callback listener) {}
}
