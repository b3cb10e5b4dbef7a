package dev.morula.calendar;

import android.content.ContentValues;
import android.database.Cursor;
import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteQueryBuilder;
import android.net.Uri;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.JulianFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The instances of events. Their days and minutes are those of {@code zone}. */
record Instances(SQLiteDatabase database, ZoneId zone) {
  private static final long DAY = Duration.ofDays(1).toMillis();

  /** The ends of the years that can be asked for. */
  private static final long FAR = 8000 * 365 * DAY;

  record Instance(Event event, long begin, long end) {}

  /** In the home time zone, if the user has chosen one. */
  static Instances of(SQLiteDatabase database) {
    String home =
        DatabaseUtils.stringForQuery(
            database,
            "SELECT max(value) FROM CalendarCache WHERE key = 'timezoneInstances' AND (SELECT value FROM CalendarCache WHERE key = 'timezoneType') = 'home'",
            null);
    return new Instances(
        database, home == null ? ZoneId.systemDefault() : TimeZone.getTimeZone(home).toZoneId());
  }

  /** An exception takes the place of the instance that it names, or just cancels it. */
  List<Instance> within(long from, long to) {
    Set<String> replaced =
        CalendarDatabase.rows(
                database,
                "SELECT original_id || ' ' || originalInstanceTime AS it FROM Events WHERE original_id IS NOT NULL AND deleted = 0")
            .stream()
            .map(row -> row.getAsString("it"))
            .collect(Collectors.toSet());
    List<Instance> instances = new ArrayList<>();
    for (ContentValues row :
        CalendarDatabase.rows(
            database,
            """
        SELECT _id, dtstart, dtend, duration, allDay, eventTimezone, rrule, rdate, exrule, exdate FROM view_events
          WHERE deleted = 0 AND sync_events != 0 AND dtstart <= ? AND (lastDate IS NULL OR lastDate >= ?)
          AND NOT (eventStatus IS 2 AND (originalInstanceTime IS NOT NULL OR rrule != '' OR rdate != '') IS 1)""",
            to,
            from)) {
      var event = new Event(row);
      for (long begin : event.startsWithin(from, to)) {
        if (!replaced.contains(event.id() + " " + begin)) {
          instances.add(new Instance(event, begin, begin + event.length()));
        }
      }
    }
    return instances;
  }

  /** Serves {@code instances/KIND/FROM/TO}, and a search's words after that. */
  Cursor query(
      Uri uri,
      String @Nullable [] columns,
      @Nullable String selection,
      String @Nullable [] arguments,
      @Nullable String order) {
    List<String> path = uri.getPathSegments();
    if (path.size() < 4 || !path.get(1).matches("(when|search)(byday)?|groupbyday")) {
      throw new IllegalArgumentException("Unknown URL " + uri);
    }
    long from = Long.parseLong(path.get(2));
    long to = Long.parseLong(path.get(3));
    var query = new SQLiteQueryBuilder();
    if (path.get(1).endsWith("byday")) {
      query.appendWhereStandalone("startDay <= " + to + " AND endDay >= " + from);
      from = timeOf(from - 1);
      to = timeOf(to + 2);
    }
    if (path.size() > 4) {
      for (String word : path.get(4).split("[\\s\"]+", 0)) {
        query.appendWhereStandalone(
            """
            instr(lower(printf('%%s %%s %%s %%s', title, description, eventLocation,
              (SELECT group_concat(printf('%%s %%s', attendeeName, attendeeEmail)) FROM Attendees WHERE Attendees.event_id = Instances.event_id))), lower(%s))"""
                .formatted(DatabaseUtils.sqlEscapeString(word)));
      }
    }
    query.setTables(source(within(Math.max(from, -FAR), Math.min(to, FAR))));
    return query.query(
        database,
        columns,
        selection,
        arguments,
        path.get(1).equals("groupbyday") ? "startDay, endDay" : null,
        null,
        order);
  }

  /** The rows are part of the statement, so a cursor that reads on later finds the same. */
  private String source(List<Instance> instances) {
    String rows = instances.stream().map(this::valuesOf).collect(Collectors.joining(","));
    return """
        (SELECT * FROM (SELECT (column1 << 32) + (column2 / 60000 & 4294967295) AS _id, column1 AS event_id, column2 AS begin,
          column3 AS end, column4 AS startDay, column5 AS startMinute, column6 AS endDay, column7 AS endMinute
          FROM (VALUES %s) ORDER BY begin) JOIN event_of USING (event_id)) AS Instances"""
        .formatted(rows.isEmpty() ? "(-1,0,0,0,0,0,0)" : rows);
  }

  /** An instance that ends at midnight ends on the day before, in its minute 1440. */
  private String valuesOf(Instance instance) {
    ZoneId shown = instance.event().isAllDay() ? ZoneOffset.UTC : zone;
    ZonedDateTime begin = Instant.ofEpochMilli(instance.begin()).atZone(shown);
    ZonedDateTime end = Instant.ofEpochMilli(instance.end()).atZone(shown);
    long startDay = begin.getLong(JulianFields.JULIAN_DAY);
    long endDay = end.getLong(JulianFields.JULIAN_DAY);
    int endMinute = end.toLocalTime().toSecondOfDay() / 60;
    boolean midnight = endMinute == 0 && endDay > startDay;
    return LongStream.of(
            instance.event().id(),
            instance.begin(),
            instance.end(),
            startDay,
            begin.toLocalTime().toSecondOfDay() / 60,
            midnight ? endDay - 1 : endDay,
            midnight ? 24 * 60 : endMinute)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(",", "(", ")"));
  }

  private static long timeOf(long julianDay) {
    return (julianDay - LocalDate.ofEpochDay(0).getLong(JulianFields.JULIAN_DAY)) * DAY;
  }
}
