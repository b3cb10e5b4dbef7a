package bench.ping;

import android.app.Activity;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Bundle;
import android.util.Log;
import java.util.ArrayList;
import java.util.List;

/** Sends itself broadcasts, one after the other, and logs the nanoseconds that each took. */
public class Storm extends Activity {
  private static final String ACTION = "bench.STORM";

  private final List<BroadcastReceiver> registered = new ArrayList<>();
  private int unheard;
  private int left;
  private long start;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    int count = getIntent().getIntExtra("broadcasts", 0);
    int matching = getIntent().getIntExtra("matching", 1);
    for (int i = 0; i < getIntent().getIntExtra("others", 0); i++) {
      listen("bench.OTHER" + i, () -> {});
    }
    for (int i = 0; i < matching; i++) {
      listen(
          ACTION,
          () -> {
            if (--unheard > 0) {
              return;
            }
            if (--left > 0) {
              send(matching);
              return;
            }
            long each = (System.nanoTime() - start) / count;
            registered.forEach(this::unregisterReceiver);
            Log.i("Storm", String.valueOf(each));
            finish();
          });
    }
    left = count;
    start = System.nanoTime();
    send(matching);
  }

  private void send(int receivers) {
    unheard = receivers;
    sendBroadcast(new Intent(ACTION));
  }

  private void listen(String action, Runnable heard) {
    var receiver =
        new BroadcastReceiver() {
          @Override
          public void onReceive(Context context, Intent intent) {
            heard.run();
          }
        };
    registered.add(receiver);
    registerReceiver(receiver, new IntentFilter(action), RECEIVER_EXPORTED);
  }
}
