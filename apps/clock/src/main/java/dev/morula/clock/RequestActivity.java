package dev.morula.clock;

import static java.util.Objects.requireNonNullElse;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.provider.AlarmClock;
import android.widget.Toast;
import com.android.deskclock.R;
import java.time.Duration;
import java.util.Calendar;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Does what one of {@link AlarmClock}'s intents asks, and shows the list unless told not to. */
public final class RequestActivity extends Activity {
  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    Intent request = getIntent();
    var alarms = new Alarms(this);
    String label = requireNonNullElse(request.getStringExtra(AlarmClock.EXTRA_MESSAGE), "");
    Stream<Alarm> ringing = alarms.all().stream().filter(Alarms::isRinging);
    switch (String.valueOf(request.getAction())) {
      case AlarmClock.ACTION_SET_ALARM -> setAlarm(alarms, label);
      case AlarmClock.ACTION_SET_TIMER -> setTimer(alarms, label);
      case AlarmClock.ACTION_SNOOZE_ALARM -> {
        Duration length =
            Duration.ofMinutes(
                request.getIntExtra(
                    AlarmClock.EXTRA_ALARM_SNOOZE_DURATION, (int) Alarms.SNOOZE.toMinutes()));
        ringing.filter(alarm -> !alarm.isTimer()).forEach(alarm -> alarms.snooze(alarm, length));
      }
      case AlarmClock.ACTION_DISMISS_TIMER ->
          ringing.filter(Alarm::isTimer).forEach(alarms::dismiss);
      default -> searched(alarms, label).forEach(alarms::dismiss);
    }
    finish();
  }

  private void setAlarm(Alarms alarms, String label) {
    int hour = getIntent().getIntExtra(AlarmClock.EXTRA_HOUR, -1);
    int minute = getIntent().getIntExtra(AlarmClock.EXTRA_MINUTES, 0);
    boolean valid = hour >= 0 && hour < 24 && minute >= 0 && minute < 60;
    if (valid) {
      int days = 0;
      for (int day :
          requireNonNullElse(
              getIntent().getIntegerArrayListExtra(AlarmClock.EXTRA_DAYS), List.<Integer>of())) {
        days |= day >= Calendar.SUNDAY && day <= Calendar.SATURDAY ? 1 << day : 0;
      }
      Toast.makeText(
              this,
              getString(
                  R.string.alarm_set, alarms.timeOf(alarms.addAlarm(hour, minute, days, label))),
              Toast.LENGTH_SHORT)
          .show();
    }
    end(valid, AlarmClock.EXTRA_HOUR);
  }

  private void setTimer(Alarms alarms, String label) {
    Duration length = Duration.ofSeconds(getIntent().getIntExtra(AlarmClock.EXTRA_LENGTH, 0));
    boolean valid = length.toSeconds() >= 1 && length.toDays() < 5;
    if (valid) {
      alarms.addTimer(length, label);
    }
    end(valid, AlarmClock.EXTRA_LENGTH);
  }

  private void end(boolean done, String timeExtra) {
    if (!done && getIntent().hasExtra(timeExtra)) {
      Toast.makeText(this, R.string.invalid, Toast.LENGTH_SHORT).show();
    } else if (!done || !getIntent().getBooleanExtra(AlarmClock.EXTRA_SKIP_UI, false)) {
      startActivity(new Intent(this, ClockActivity.class));
    }
  }

  private Stream<Alarm> searched(Alarms alarms, String label) {
    Stream<Alarm> all = alarms.all().stream().filter(alarm -> !alarm.isTimer());
    int hour = getIntent().getIntExtra(AlarmClock.EXTRA_HOUR, 0);
    int minuteOfDay =
        (hour < 12 && getIntent().getBooleanExtra(AlarmClock.EXTRA_IS_PM, false) ? hour + 12 : hour)
                * 60
            + getIntent().getIntExtra(AlarmClock.EXTRA_MINUTES, 0);
    return switch (String.valueOf(getIntent().getStringExtra(AlarmClock.EXTRA_ALARM_SEARCH_MODE))) {
      case AlarmClock.ALARM_SEARCH_MODE_ALL -> all;
      case AlarmClock.ALARM_SEARCH_MODE_LABEL -> all.filter(alarm -> alarm.label().contains(label));
      case AlarmClock.ALARM_SEARCH_MODE_TIME ->
          all.filter(alarm -> alarm.minuteOfDay() == minuteOfDay);
      default -> all.limit(1);
    };
  }
}
