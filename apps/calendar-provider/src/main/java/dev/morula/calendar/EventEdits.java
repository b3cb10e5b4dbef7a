package dev.morula.calendar;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentValues;
import android.database.sqlite.SQLiteDatabase;
import android.provider.CalendarContract.Attendees;
import android.provider.CalendarContract.Calendars;
import android.provider.CalendarContract.Events;
import android.provider.CalendarContract.Reminders;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The edits of events: their checks, their exceptions, and the columns that are worked out. */
record EventEdits(Edits edits) {
  private static final long DAY = Duration.ofDays(1).toMillis();

  private SQLiteDatabase database() {
    return edits.database();
  }

  long insert(ContentValues values) {
    var event = new Event(values);
    check(event);
    String owner =
        edits
            .rowOf(Table.CALENDARS, event.number(Events.CALENDAR_ID))
            .getAsString(Calendars.OWNER_ACCOUNT);
    if (!values.containsKey(Events.ORGANIZER)) {
      values.put(Events.ORGANIZER, owner);
    }
    long id = database().insertOrThrow(Table.EVENTS.stored, null, values);
    if (values.containsKey(Events.SELF_ATTENDEE_STATUS)
        && event.number(Events.SELF_ATTENDEE_STATUS) != Attendees.ATTENDEE_STATUS_NONE) {
      database()
          .execSQL(
              "INSERT INTO Attendees (event_id, attendeeEmail, attendeeStatus, attendeeType, attendeeRelationship) VALUES (?, ?, ?, 0, 1)",
              new @Nullable Object[] {id, owner, event.number(Events.SELF_ATTENDEE_STATUS)});
    }
    written(id);
    return id;
  }

  void update(long id, ContentValues values) {
    var event = new Event(edits.rowOf(Table.EVENTS, id));
    if (values.containsKey(Events.SELF_ATTENDEE_STATUS)
        && !Objects.equals(
            values.getAsLong(Events.SELF_ATTENDEE_STATUS),
            event.row().getAsLong(Events.SELF_ATTENDEE_STATUS))) {
      throw new IllegalArgumentException(
          "Updating selfAttendeeStatus in Events table is not allowed.");
    }
    event.row().putAll(values);
    check(event);
    database().update(Table.EVENTS.stored, event.row(), "_id = " + id, null);
    written(id);
  }

  /**
   * An event that a server knows stays, marked as deleted, until its adapter has told the server.
   */
  void delete(long id) {
    var event = new Event(edits.rowOf(Table.EVENTS, id));
    if (edits.request().isAdapter() || !event.has(Events._SYNC_ID)) {
      database()
          .delete(
              Table.EVENTS.stored,
              "_id = " + id + (event.has(Events._SYNC_ID) ? "" : " OR original_id = " + id),
              null);
      return;
    }
    database().execSQL("UPDATE Events SET deleted = 1 WHERE _id = " + id);
    database().delete(Table.EVENTS.stored, "_sync_id IS NULL AND original_id = " + id, null);
    Stream.of(Table.REMINDERS, Table.ALERTS, Table.PROPERTIES)
        .forEach(it -> database().delete(it.stored, "event_id = " + id, null));
    edits.markDirty(Table.EVENTS, id);
  }

  /** Changes one instance of a series; or, given a rule, that one and all that follow. */
  long insertException(long seriesId, ContentValues changes) {
    var series = new Event(edits.rowOf(Table.EVENTS, seriesId));
    Long time = changes.getAsLong(Events.ORIGINAL_INSTANCE_TIME);
    if (time == null) {
      throw new IllegalArgumentException(
          "Exceptions must specify " + Events.ORIGINAL_INSTANCE_TIME);
    } else if (!series.recurs()) {
      throw new IllegalArgumentException("The event " + seriesId + " does not recur");
    }
    var event = new Event(new ContentValues(series.row()));
    ContentValues row = event.row();
    Stream.concat(
            Stream.of(
                Events._ID, Events.RRULE, Events.RDATE, Events.EXRULE, Events.EXDATE, Events.DTEND),
            Stream.of(Events.SYNC_WRITABLE_COLUMNS))
        .forEach(row::remove);
    row.put(Events.DTSTART, time);
    row.putAll(changes);
    if (event.recurs()) {
      row.remove(Events.ORIGINAL_INSTANCE_TIME);
      if (time == series.start()) {
        update(seriesId, row);
        return seriesId;
      }
      var shortened = new ContentValues();
      shortened.put(Events.RRULE, series.rulesEndingBefore(time));
      update(seriesId, shortened);
    } else {
      row.put(Events.ORIGINAL_ID, seriesId);
      row.put(Events.ORIGINAL_ALL_DAY, series.isAllDay());
      row.put(
          Events.STATUS,
          requireNonNullElse(row.getAsInteger(Events.STATUS), Events.STATUS_TENTATIVE));
      if (!event.has(Events.DTEND)) {
        row.put(
            Events.DTEND, event.start() + (event.has(Events.DURATION) ? event : series).length());
      }
      row.remove(Events.DURATION);
    }
    check(event);
    long id = database().insertOrThrow(Table.EVENTS.stored, null, row);
    copyParts(seriesId, id);
    database()
        .execSQL(
            "UPDATE Attendees SET attendeeStatus = ? WHERE event_id = ?2 AND attendeeEmail = (SELECT ownerAccount FROM view_events WHERE _id = ?2)",
            new Object[] {event.number(Events.SELF_ATTENDEE_STATUS), id});
    written(id);
    return id;
  }

  private void copyParts(long from, long to) {
    for (Table table : List.of(Table.ATTENDEES, Table.REMINDERS, Table.PROPERTIES)) {
      for (ContentValues part :
          CalendarDatabase.rows(
              database(), "SELECT * FROM " + table.stored + " WHERE event_id = " + from)) {
        part.remove("_id");
        part.put(Reminders.EVENT_ID, to);
        database().insertOrThrow(table.stored, null, part);
      }
    }
  }

  /** Refuses what Android refuses of an app, mends what it mends, and sets the last date. */
  private void check(Event event) {
    ContentValues row = event.row();
    boolean cancels =
        event.has(Events.ORIGINAL_INSTANCE_TIME)
            && event.number(Events.STATUS) == Events.STATUS_CANCELED;
    if (cancels && !event.has(Events.DTSTART)) {
      row.put(Events.DTSTART, event.number(Events.ORIGINAL_INSTANCE_TIME));
    }
    require(event.has(Events.CALENDAR_ID), "Event values must include a calendar_id");
    require(event.has(Events.DTSTART), "DTSTART cannot be empty.");
    if (edits.request().isAdapter()) {
      if (event.has(Events.DURATION) && event.has(Events.DTEND)) {
        row.putNull(event.recurs() ? Events.DTEND : Events.DURATION);
      }
    } else if (!cancels) {
      require(event.has(Events.EVENT_TIMEZONE), "Event values must include an eventTimezone");
      require(
          event.has(Events.DTEND) || event.has(Events.DURATION),
          "DTEND and DURATION cannot both be null for an event.");
      require(
          !event.has(Events.DTEND) || !event.has(Events.DURATION),
          "Cannot have both DTEND and DURATION in an event");
    }
    if (event.isAllDay()) {
      Stream.of(Events.DTSTART, Events.DTEND)
          .filter(event::has)
          .forEach(it -> row.put(it, Math.floorDiv(event.number(it), DAY) * DAY));
      if (event.text(Events.DURATION).endsWith("S")) {
        row.put(Events.DURATION, "P" + (event.length() + DAY - 1) / DAY + "D");
      }
    }
    row.put(Events.LAST_DATE, event.lastDate());
    // Dates that cannot be read are refused now, and not by every later query.
    event.startsWithin(0, 0);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** An exception knows its series by both ids, whichever of the two was written first. */
  private void written(long id) {
    Object[] event = {id};
    database()
        .execSQL(
            """
        UPDATE Events AS it SET original_id = (SELECT _id FROM Events WHERE _sync_id = it.original_sync_id AND calendar_id = it.calendar_id)
          WHERE original_id IS NULL AND (_id = ?1 OR original_sync_id = (SELECT _sync_id FROM Events WHERE _id = ?1))""",
            event);
    database()
        .execSQL(
            """
        UPDATE Events AS it SET original_sync_id = coalesce((SELECT _sync_id FROM Events WHERE _id = it.original_id), original_sync_id)
          WHERE _id = ?1 OR original_id = ?1""",
            event);
    edits.colourEvents("_id = " + id);
    edits.markDirty(Table.EVENTS, id);
  }
}
