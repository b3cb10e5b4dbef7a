package test.desk;

import android.app.RemoteInput;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.os.Bundle;
import android.util.Log;

/** Logs what reaches it: the boot, and what the user does to a notification. */
public class Inbox extends BroadcastReceiver {
  @Override
  public void onReceive(Context context, Intent intent) {
    Bundle reply = RemoteInput.getResultsFromIntent(intent);
    Log.i(
        "Desk",
        "received "
            + intent.getAction()
            + (reply == null ? "" : " " + reply.getCharSequence("answer")));
  }
}
