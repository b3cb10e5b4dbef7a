package dev.morula.clock;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;

/** Sets the alarms again after a boot, and in a new time zone. */
public final class Rescheduler extends BroadcastReceiver {
  @Override
  public void onReceive(Context context, Intent intent) {
    var alarms = new Alarms(context);
    alarms
        .all()
        .forEach(
            alarm -> alarms.put(alarm.isTimer() || Alarms.isRinging(alarm) ? alarm : alarm.next()));
  }
}
