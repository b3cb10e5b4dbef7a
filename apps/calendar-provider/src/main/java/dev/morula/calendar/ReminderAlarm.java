package dev.morula.calendar;

import static java.util.Objects.requireNonNull;

import android.app.AlarmManager;
import android.app.PendingIntent;
import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.ContentUris;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.database.sqlite.SQLiteDatabase;
import android.provider.CalendarContract;
import android.provider.CalendarContract.CalendarAlerts;
import android.provider.CalendarContract.Reminders;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;

/** Turns each reminder that is due into an alert and a broadcast, and waits for the next. */
public final class ReminderAlarm extends BroadcastReceiver {
  /** As on Android, a reminder that was missed by more than this is dropped. */
  private static final long SLACK = Duration.ofHours(2).toMillis();

  private static final long LOOK_AHEAD = Duration.ofDays(7).toMillis();
  private static final long MINUTE = 60_000;

  @Override
  public void onReceive(Context context, Intent intent) {
    check(context);
  }

  static synchronized void check(Context context) {
    SQLiteDatabase database = CalendarDatabase.of(context);
    Map<Long, List<Long>> reminders = new HashMap<>();
    for (ContentValues row :
        CalendarDatabase.rows(
            database,
            "SELECT event_id, minutes FROM Reminders JOIN event_of USING (event_id) WHERE visible AND method = "
                + Reminders.METHOD_ALERT
                + " AND minutes IS NOT NULL")) {
      reminders
          .computeIfAbsent(row.getAsLong(Reminders.EVENT_ID), id -> new ArrayList<>())
          .add(row.getAsLong(Reminders.MINUTES));
    }
    context
        .getPackageManager()
        .setComponentEnabledSetting(
            new ComponentName(context, ReminderAlarm.class),
            reminders.isEmpty()
                ? PackageManager.COMPONENT_ENABLED_STATE_DEFAULT
                : PackageManager.COMPONENT_ENABLED_STATE_ENABLED,
            PackageManager.DONT_KILL_APP);
    if (reminders.isEmpty()) {
      return;
    }
    long now = System.currentTimeMillis();
    long next = now + LOOK_AHEAD;
    long longest = reminders.values().stream().flatMap(List::stream).reduce(0L, Math::max) * MINUTE;
    for (Instances.Instance instance :
        Instances.of(database).within(now - LOOK_AHEAD, next + longest + LOOK_AHEAD)) {
      // An all-day event begins at the midnight of the place where the device is.
      long shift =
          instance.event().isAllDay() ? TimeZone.getDefault().getOffset(instance.begin()) : 0;
      for (long minutes : reminders.getOrDefault(instance.event().id(), List.of())) {
        long time = instance.begin() - shift - minutes * MINUTE;
        if (time > now) {
          next = Math.min(next, time);
        } else if (time >= now - SLACK && instance.end() - shift >= now - SLACK) {
          alert(context, instance, time, minutes);
        }
      }
    }
    requireNonNull(context.getSystemService(AlarmManager.class))
        .setExactAndAllowWhileIdle(
            AlarmManager.RTC_WAKEUP,
            next,
            PendingIntent.getBroadcast(
                context,
                0,
                new Intent(context, ReminderAlarm.class),
                PendingIntent.FLAG_IMMUTABLE));
  }

  /** The table takes each alert only once. */
  private static void alert(Context context, Instances.Instance instance, long time, long minutes) {
    var alert = new ContentValues();
    alert.put(CalendarAlerts.EVENT_ID, instance.event().id());
    alert.put(CalendarAlerts.BEGIN, instance.begin());
    alert.put(CalendarAlerts.END, instance.end());
    alert.put(CalendarAlerts.ALARM_TIME, time);
    alert.put(CalendarAlerts.CREATION_TIME, System.currentTimeMillis());
    alert.put(CalendarAlerts.STATE, CalendarAlerts.STATE_SCHEDULED);
    alert.put(CalendarAlerts.MINUTES, minutes);
    if (CalendarDatabase.of(context)
            .insertWithOnConflict(Table.ALERTS.stored, null, alert, SQLiteDatabase.CONFLICT_IGNORE)
        >= 0) {
      context.getContentResolver().notifyChange(CalendarAlerts.CONTENT_URI, null, 0);
      context.sendBroadcast(
          new Intent(
                  CalendarContract.ACTION_EVENT_REMINDER,
                  ContentUris.withAppendedId(CalendarContract.CONTENT_URI, time))
              .putExtra(CalendarAlerts.ALARM_TIME, time)
              .addFlags(Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND));
    }
  }
}
