package test.peer;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.os.SystemClock;
import android.os.UserHandle;

/** Logs each broadcast, and adds its name to an ordered one's result from another thread. */
public class Relay extends BroadcastReceiver {
  @Override
  public void onReceive(Context context, Intent intent) {
    String name = getClass().getSimpleName();
    Chores.log(name + " heard " + intent.getAction() + " in u" + UserHandle.myUserId());
    if (intent.hasExtra("hang")) {
      SystemClock.sleep(Long.MAX_VALUE / 2);
    }
    if (isOrderedBroadcast()) {
      String sender = getSentFromPackage() == null ? "" : "<" + getSentFromPackage();
      PendingResult result = goAsync();
      new Thread(
              () -> {
                result.setResultData(result.getResultData() + " " + name + sender);
                if (intent.getBooleanExtra("abort", false)) {
                  result.abortBroadcast();
                }
                result.finish();
              })
          .start();
    }
  }

  public static class Early extends Relay {}

  public static class Private extends Relay {}
}
