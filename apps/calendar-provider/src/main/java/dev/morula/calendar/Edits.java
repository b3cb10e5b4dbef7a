package dev.morula.calendar;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentValues;
import android.database.sqlite.SQLiteDatabase;
import android.provider.CalendarContract.Attendees;
import android.provider.CalendarContract.Reminders;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Inserts, updates and deletes, with all that follows from them. Each runs in a transaction. */
record Edits(SQLiteDatabase database, Request request, String caller) {
  long insert(Table table, ContentValues values) {
    if (table == Table.EVENTS) {
      return new EventEdits(this).insert(values);
    } else if (table == Table.CALENDARS || table == Table.COLORS || table == Table.SYNC_STATE) {
      ContentValues given = new ContentValues(values);
      values.putAll(request.account());
      values.putAll(given);
    } else if (table.isPartOfEvent() && !values.containsKey(Reminders.EVENT_ID)) {
      throw new IllegalArgumentException(table.stored + " values must contain an event_id");
    }
    long id = database.insertOrThrow(table.stored, null, values);
    changed(table, rowOf(table, id));
    return id;
  }

  int update(
      Table table,
      ContentValues values,
      @Nullable String selection,
      String @Nullable [] arguments) {
    List<Long> ids = find(table, selection, arguments);
    for (long id : values.isEmpty() ? List.<Long>of() : ids) {
      if (table == Table.EVENTS) {
        new EventEdits(this).update(id, new ContentValues(values));
      } else {
        database.update(table.stored, values, "_id = " + id, null);
        changed(table, rowOf(table, id));
      }
    }
    return ids.size();
  }

  int delete(Table table, @Nullable String selection, String @Nullable [] arguments) {
    List<Long> ids = find(table, selection, arguments);
    for (long id : ids) {
      if (table == Table.EVENTS) {
        new EventEdits(this).delete(id);
      } else {
        ContentValues row = rowOf(table, id);
        database.delete(table.stored, "_id = " + id, null);
        row.remove(Attendees.ATTENDEE_STATUS);
        changed(table, row);
      }
    }
    return ids.size();
  }

  private List<Long> find(Table table, @Nullable String selection, String @Nullable [] arguments) {
    return CalendarDatabase.rows(
            database,
            "SELECT _id FROM " + table.source() + " WHERE " + request.where(table, selection),
            (Object[]) requireNonNullElse(arguments, new String[0]))
        .stream()
        .map(row -> row.getAsLong("_id"))
        .collect(Collectors.toList());
  }

  /** It is empty if there is no such row. Sync state is a blob, and nothing follows from it. */
  ContentValues rowOf(Table table, long id) {
    return CalendarDatabase.rows(
            database,
            "SELECT "
                + (table == Table.SYNC_STATE ? "_id" : "*")
                + " FROM "
                + table.stored
                + " WHERE _id = "
                + id)
        .stream()
        .findFirst()
        .orElse(new ContentValues());
  }

  /** Brings up to date what other tables say of a row. */
  private void changed(Table table, ContentValues row) {
    if (table.isPartOfEvent()) {
      long event = row.getAsLong(Reminders.EVENT_ID);
      database.execSQL(
          """
          UPDATE Events SET hasAlarm = EXISTS (SELECT 1 FROM Reminders WHERE event_id = ?1),
            hasExtendedProperties = EXISTS (SELECT 1 FROM ExtendedProperties WHERE event_id = ?1) WHERE _id = ?1""",
          new Object[] {event});
      if (table == Table.ATTENDEES) {
        database.execSQL(
            "UPDATE Events SET selfAttendeeStatus = coalesce(?, 0) WHERE _id = ? AND (SELECT ownerAccount FROM Calendars WHERE _id = calendar_id) = ?",
            new @Nullable Object[] {
              row.get(Attendees.ATTENDEE_STATUS), event, row.get(Attendees.ATTENDEE_EMAIL)
            });
      }
      markDirty(Table.EVENTS, event);
    } else if (table == Table.CALENDARS || table == Table.COLORS) {
      database.execSQL(
          """
          UPDATE Calendars SET calendar_color = coalesce((SELECT color FROM Colors WHERE color_type = 0 AND color_index = calendar_color_index
            AND (account_name, account_type) = (Calendars.account_name, Calendars.account_type)), calendar_color) WHERE calendar_color_index != ''""");
      if (table == Table.COLORS) {
        colourEvents("1");
      } else {
        markDirty(table, row.getAsLong("_id"));
      }
    }
  }

  /** An event with a colour's key has that colour. */
  void colourEvents(String which) {
    database.execSQL(
        """
        UPDATE Events SET eventColor = coalesce((SELECT color FROM Colors JOIN Calendars USING (account_name, account_type)
          WHERE color_type = 1 AND color_index = eventColor_index AND Calendars._id = calendar_id), eventColor) WHERE eventColor_index != '' AND\s"""
            + which);
  }

  /** Notes an app's change for the sync adapter. */
  void markDirty(Table table, long id) {
    if (!request.isAdapter()) {
      database.execSQL(
          "UPDATE "
              + table.stored
              + " SET dirty = 1, mutators = CASE WHEN instr(',' || mutators || ',', ',' || ?1 || ',') THEN mutators ELSE coalesce(mutators || ',', '') || ?1 END WHERE _id = ?2",
          new Object[] {caller, id});
    } else {
      database.execSQL(
          "UPDATE " + table.stored + " SET mutators = NULL WHERE dirty = 0 AND _id = " + id);
    }
  }
}
