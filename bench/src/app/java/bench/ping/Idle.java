package bench.ping;

import android.app.Activity;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.database.ContentObserver;
import android.os.Bundle;

/** Has a window, a receiver and an observer for the system to clean up after. */
public class Idle extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    getContentResolver()
        .registerContentObserver(
            android.provider.Settings.System.CONTENT_URI, true, new ContentObserver(null) {});
    registerReceiver(
        new BroadcastReceiver() {
          @Override
          public void onReceive(Context context, Intent intent) {}
        },
        new IntentFilter(Intent.ACTION_SCREEN_ON));
  }
}
