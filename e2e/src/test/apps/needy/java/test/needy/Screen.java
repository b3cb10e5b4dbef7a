package test.needy;

import android.app.Activity;
import android.content.Context;
import android.content.Intent;
import android.media.FaceDetector;
import android.os.Bundle;
import android.provider.CallLog;
import android.speech.RecognizerIntent;
import android.util.AttributeSet;
import android.view.View;

/** Needs what the device lacks, in each of the ways that the doctor tells apart. */
public final class Screen extends Activity {
  /** Only a layout names it. */
  public static final class Canvas extends View {
    public Canvas(Context context, AttributeSet attributes) {
      super(context, attributes);
      System.loadLibrary("from-layout");
    }
  }

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    runOnUiThread(() -> new FaceDetector(2, 2, 1).findFaces(null, null));
    getContentResolver().delete(CallLog.Calls.CONTENT_URI, null, null);
    startActivity(new Intent(RecognizerIntent.ACTION_RECOGNIZE_SPEECH));
    try {
      System.loadLibrary("caught");
    } catch (UnsatisfiedLinkError e) {
      finish();
    }
  }

  public void neverCalled() {
    System.loadLibrary("unused");
  }
}
