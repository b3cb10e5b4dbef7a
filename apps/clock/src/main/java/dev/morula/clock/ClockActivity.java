package dev.morula.clock;

import android.app.Activity;
import android.app.PendingIntent;
import android.app.TimePickerDialog;
import android.content.Context;
import android.content.Intent;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import com.android.deskclock.R;

/** The list of alarms and timers. */
public final class ClockActivity extends Activity {
  static PendingIntent pending(Context context) {
    return PendingIntent.getActivity(
        context, 0, new Intent(context, ClockActivity.class), PendingIntent.FLAG_IMMUTABLE);
  }

  @Override
  protected void onResume() {
    super.onResume();
    fill();
  }

  private void fill() {
    setContentView(R.layout.clock);
    var alarms = new Alarms(this);
    ViewGroup list = requireViewById(R.id.alarms);
    for (Alarm alarm : alarms.all()) {
      View row = getLayoutInflater().inflate(R.layout.alarm, list, false);
      row.<TextView>requireViewById(R.id.digital_clock).setText(alarms.timeOf(alarm));
      row.<TextView>requireViewById(R.id.label).setText(alarms.titleOf(alarm));
      row.requireViewById(R.id.delete)
          .setOnClickListener(
              view -> {
                alarms.delete(alarm);
                fill();
              });
      list.addView(row);
    }
    requireViewById(R.id.empty).setVisibility(list.getChildCount() == 0 ? View.VISIBLE : View.GONE);
    requireViewById(R.id.fab)
        .setOnClickListener(
            view ->
                new TimePickerDialog(
                        this,
                        (picker, hour, minute) -> {
                          alarms.addAlarm(hour, minute, 0, "");
                          fill();
                        },
                        7,
                        0,
                        android.text.format.DateFormat.is24HourFormat(this))
                    .show());
  }
}
