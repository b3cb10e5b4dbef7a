package dev.morula.media.store;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;

/** The broadcast by which apps and scripts ask for a scan. Everything is brought up to date. */
public final class ScanReceiver extends BroadcastReceiver {
  @Override
  public void onReceive(Context context, Intent intent) {
    MediaIndex.of(context).refresh();
  }
}
