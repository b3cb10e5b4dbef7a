package test.storage;

import android.app.DownloadManager;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.provider.CalendarContract;
import android.util.Log;

/** Logs the end of a download, and a reminder. */
public class Listener extends BroadcastReceiver {
  @Override
  public void onReceive(Context context, Intent intent) {
    Log.i(
        "Storage",
        intent.getData() == null
            ? "Downloaded "
                + DownloadChecks.state(
                    context,
                    String.valueOf(intent.getLongExtra(DownloadManager.EXTRA_DOWNLOAD_ID, 0)))
            : "Reminded "
                + Checks.rowsOf(
                    context
                        .getContentResolver()
                        .query(
                            CalendarContract.CalendarAlerts.CONTENT_URI,
                            new String[] {"title", "minutes"},
                            "alarmTime = " + intent.getData().getLastPathSegment(),
                            null,
                            null)));
  }
}
