package dev.morula.downloads;

import static java.util.Objects.requireNonNull;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;

/**
 * The next app with the same uid must not find an uninstalled one's downloads. Their files stay.
 */
public final class RemovedAppReceiver extends BroadcastReceiver {
  @Override
  public void onReceive(Context context, Intent intent) {
    DownloadTable table = DownloadTable.of(context);
    for (Download download :
        table.where(
            "notificationpackage = ?",
            new String[] {requireNonNull(intent.getData()).getSchemeSpecificPart()})) {
      if (!download.text("mediastore_uri").isEmpty()) {
        download.row().remove("_data");
      }
      table.remove(download);
    }
  }
}
