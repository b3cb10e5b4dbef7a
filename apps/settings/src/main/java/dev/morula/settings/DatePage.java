package dev.morula.settings;

import android.provider.Settings;
import android.text.format.DateUtils;
import com.android.settings.R;
import java.time.ZoneId;

/** The date, the time zone and the clock's format. */
public final class DatePage extends Page {
  @Override
  void fill() {
    group(0);
    row(R.string.date)
        .summary(
            DateUtils.formatDateTime(
                this,
                System.currentTimeMillis(),
                DateUtils.FORMAT_SHOW_DATE
                    | DateUtils.FORMAT_SHOW_YEAR
                    | DateUtils.FORMAT_SHOW_TIME))
        .show();
    row(R.string.time_zone).summary(ZoneId.systemDefault().getId()).show();
    row(R.string.use_24_hours)
        .toggle(
            android.text.format.DateFormat.is24HourFormat(this),
            on ->
                Settings.System.putString(
                    getContentResolver(), Settings.System.TIME_12_24, on ? "24" : "12"));
  }
}
