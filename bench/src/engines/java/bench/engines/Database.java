package bench.engines;

import android.app.Activity;
import android.os.Bundle;
import android.util.Log;

/** Logs the time of the queries. */
public final class Database extends Activity {
  @Override
  protected void onCreate(Bundle saved) {
    super.onCreate(saved);
    new Thread(() -> Log.i("Engines", "queries " + Queries.measure(getFilesDir().getPath())))
        .start();
  }
}
