package dev.morula.clock;

import android.app.AlarmManager;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.content.ComponentName;
import android.content.Context;
import android.content.SharedPreferences;
import android.content.pm.PackageManager;
import android.text.format.DateUtils;
import com.android.deskclock.R;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;

/** The stored alarms and timers, kept in step with the alarm manager. */
final class Alarms {
  static final Duration SNOOZE = Duration.ofMinutes(10);

  private final Context context;
  private final SharedPreferences stored;

  Alarms(Context context) {
    this.context = context;
    stored = context.getSharedPreferences("alarms", Context.MODE_PRIVATE);
  }

  /** The soonest first. */
  List<Alarm> all() {
    return stored.getAll().entrySet().stream()
        .map(entry -> Alarm.decode(entry.getKey(), String.valueOf(entry.getValue())))
        .sorted(Comparator.comparingLong(Alarm::due))
        .toList();
  }

  Alarm addAlarm(int hour, int minute, int days, String label) {
    return put(new Alarm(newId(), hour * 60 + minute, days, 0, label).next());
  }

  void addTimer(Duration length, String label) {
    put(new Alarm(newId(), Alarm.TIMER, 0, System.currentTimeMillis() + length.toMillis(), label));
  }

  private int newId() {
    return all().stream().mapToInt(Alarm::id).max().orElse(0) + 1;
  }

  Alarm put(Alarm alarm) {
    stored.edit().putString(String.valueOf(alarm.id()), alarm.encode()).commit();
    context.getSystemService(NotificationManager.class).cancel(alarm.id());
    AlarmManager manager = context.getSystemService(AlarmManager.class);
    PendingIntent ring = Ringer.pending(context, Ringer.RING, alarm);
    if (alarm.isTimer()) {
      manager.setExactAndAllowWhileIdle(AlarmManager.RTC_WAKEUP, alarm.due(), ring);
    } else {
      manager.setAlarmClock(
          new AlarmManager.AlarmClockInfo(alarm.due(), ClockActivity.pending(context)), ring);
    }
    followBoots();
    return alarm;
  }

  void snooze(Alarm alarm, Duration length) {
    put(alarm.dueAt(System.currentTimeMillis() + length.toMillis()));
  }

  /** One that repeats waits for its next day, and any other goes. */
  void dismiss(Alarm alarm) {
    if (alarm.days() == 0) {
      delete(alarm);
    } else {
      put(alarm.next());
    }
  }

  void delete(Alarm alarm) {
    stored.edit().remove(String.valueOf(alarm.id())).commit();
    context.getSystemService(NotificationManager.class).cancel(alarm.id());
    context
        .getSystemService(AlarmManager.class)
        .cancel(Ringer.pending(context, Ringer.RING, alarm));
    followBoots();
  }

  static boolean isRinging(Alarm alarm) {
    return alarm.due() <= System.currentTimeMillis();
  }

  String timeOf(Alarm alarm) {
    return DateUtils.formatDateTime(
        context,
        alarm.due(),
        DateUtils.FORMAT_SHOW_TIME
            | DateUtils.FORMAT_SHOW_WEEKDAY
            | DateUtils.FORMAT_ABBREV_WEEKDAY);
  }

  String titleOf(Alarm alarm) {
    return alarm.label().isEmpty()
        ? context.getString(alarm.isTimer() ? R.string.timer : R.string.alarm)
        : alarm.label();
  }

  private void followBoots() {
    context
        .getPackageManager()
        .setComponentEnabledSetting(
            new ComponentName(context, Rescheduler.class),
            all().isEmpty()
                ? PackageManager.COMPONENT_ENABLED_STATE_DEFAULT
                : PackageManager.COMPONENT_ENABLED_STATE_ENABLED,
            PackageManager.DONT_KILL_APP);
  }
}
