package bench.ping;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;

/** Logs the milliseconds of each round of {@link Work}. */
public final class Hot extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    new Thread(() -> Work.rounds(line -> Log.i("Hot", line))).start();
  }
}
