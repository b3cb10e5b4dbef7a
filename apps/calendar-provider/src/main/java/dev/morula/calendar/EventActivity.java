package dev.morula.calendar;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.content.ContentValues;
import android.database.Cursor;
import android.database.DatabaseUtils;
import android.net.Uri;
import android.os.Bundle;
import android.provider.CalendarContract;
import android.provider.CalendarContract.Calendars;
import android.provider.CalendarContract.Events;
import android.text.format.DateUtils;
import android.widget.TextView;
import com.android.providers.calendar.R;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Shows an event and edits its texts, or adds the one that the intent describes. */
public final class EventActivity extends Activity {
  private static final Map<String, Integer> TEXTS =
      Map.of(
          Events.TITLE,
          R.id.title,
          Events.EVENT_LOCATION,
          R.id.location,
          Events.DESCRIPTION,
          R.id.description);

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.event);
    Uri uri = getIntent().getData();
    boolean exists = uri != null && uri.toString().startsWith(Events.CONTENT_URI + "/");
    ContentValues event = exists ? firstOf(requireNonNull(uri), null) : draft();
    if (event.isEmpty()) {
      finish();
      return;
    }
    TEXTS.forEach(
        (column, view) -> this.<TextView>requireViewById(view).setText(event.getAsString(column)));
    boolean hasCalendar = event.get(Events.CALENDAR_ID) != null;
    this.<TextView>requireViewById(R.id.when)
        .setText(
            hasCalendar
                ? DateUtils.formatDateTime(
                    this,
                    event.getAsLong(Events.DTSTART),
                    DateUtils.FORMAT_SHOW_YEAR
                        | DateUtils.FORMAT_SHOW_DATE
                        | DateUtils.FORMAT_SHOW_TIME)
                : getText(R.string.no_calendars));
    requireViewById(R.id.save).setEnabled(hasCalendar);
    requireViewById(R.id.save)
        .setOnClickListener(
            view -> {
              if (exists) {
                getContentResolver()
                    .update(requireNonNull(uri), withTexts(new ContentValues()), null, null);
              } else {
                getContentResolver().insert(Events.CONTENT_URI, withTexts(event));
              }
              finish();
            });
  }

  private ContentValues withTexts(ContentValues values) {
    TEXTS.forEach(
        (column, view) ->
            values.put(column, this.<TextView>requireViewById(view).getText().toString()));
    return values;
  }

  private ContentValues draft() {
    var event = new ContentValues();
    TEXTS.keySet().forEach(column -> event.put(column, getIntent().getStringExtra(column)));
    long begin =
        getIntent()
            .getLongExtra(CalendarContract.EXTRA_EVENT_BEGIN_TIME, System.currentTimeMillis());
    long end =
        getIntent()
            .getLongExtra(CalendarContract.EXTRA_EVENT_END_TIME, begin + DateUtils.HOUR_IN_MILLIS);
    boolean allDay = getIntent().getBooleanExtra(CalendarContract.EXTRA_EVENT_ALL_DAY, false);
    String rule = getIntent().getStringExtra(Events.RRULE);
    if (allDay) {
      begin = dayInUtc(begin);
      end = Math.max(dayInUtc(end), begin + DateUtils.DAY_IN_MILLIS);
    }
    event.put(Events.DTSTART, begin);
    if (rule == null) {
      event.put(Events.DTEND, end);
    } else {
      event.put(Events.RRULE, rule);
      event.put(Events.DURATION, "P" + (end - begin) / 1000 + "S");
    }
    event.put(Events.ALL_DAY, allDay ? 1 : 0);
    event.put(Events.EVENT_TIMEZONE, allDay ? "UTC" : TimeZone.getDefault().getID());
    String writable = Calendars.CALENDAR_ACCESS_LEVEL + " >= " + Calendars.CAL_ACCESS_CONTRIBUTOR;
    event.put(
        Events.CALENDAR_ID, firstOf(Calendars.CONTENT_URI, writable).getAsLong(Calendars._ID));
    return event;
  }

  /** The provider keeps a whole day as from midnight in UTC. */
  private static long dayInUtc(long time) {
    long local = time + TimeZone.getDefault().getOffset(time);
    return local - Math.floorMod(local, DateUtils.DAY_IN_MILLIS);
  }

  private ContentValues firstOf(Uri uri, @Nullable String selection) {
    var values = new ContentValues();
    try (Cursor row =
        requireNonNull(getContentResolver().query(uri, null, selection, null, null))) {
      if (row.moveToFirst()) {
        DatabaseUtils.cursorRowToContentValues(row, values);
      }
    }
    return values;
  }
}
