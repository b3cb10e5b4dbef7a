package dev.morula.calendar;

import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables, and the views of them that {@code CalendarContract} describes. */
final class CalendarDatabase extends SQLiteOpenHelper {
  private static final String ID = "_id INTEGER PRIMARY KEY AUTOINCREMENT, ";
  private static final String OF_EVENT =
      ID + "event_id INTEGER NOT NULL REFERENCES Events ON DELETE CASCADE, ";
  private static final String SYNCED =
      "_sync_id TEXT, dirty INTEGER, mutators TEXT, deleted INTEGER NOT NULL DEFAULT 0, ";

  /** What an event shows of its calendar. */
  private static final String SHARED =
      """
      account_name TEXT, account_type TEXT, calendar_displayName TEXT, calendar_color INTEGER,
      calendar_color_index TEXT, calendar_access_level INTEGER, visible INTEGER NOT NULL DEFAULT 1,
      sync_events INTEGER NOT NULL DEFAULT 0, calendar_timezone TEXT, ownerAccount TEXT,
      canOrganizerRespond INTEGER NOT NULL DEFAULT 1, canModifyTimeZone INTEGER DEFAULT 1,
      canPartiallyUpdate INTEGER DEFAULT 0, maxReminders INTEGER DEFAULT 5, \s"""
          + numbered("cal_sync");

  private static final String LISTS =
      "allowedReminders TEXT DEFAULT '0,1', allowedAvailability TEXT DEFAULT '0,1', allowedAttendeeTypes TEXT DEFAULT '0,1,2'";

  private static @Nullable CalendarDatabase instance;

  private CalendarDatabase(Context context) {
    super(context, "calendar.db", null, 1);
  }

  static synchronized SQLiteDatabase of(Context context) {
    if (instance == null) {
      instance = new CalendarDatabase(context.getApplicationContext());
    }
    return instance.getWritableDatabase();
  }

  private static String numbered(String name) {
    return IntStream.rangeClosed(1, 10)
        .mapToObj(i -> name + i + " TEXT")
        .collect(Collectors.joining(", "));
  }

  @Override
  public void onConfigure(SQLiteDatabase database) {
    database.setForeignKeyConstraintsEnabled(true);
  }

  @Override
  public void onCreate(SQLiteDatabase database) {
    database.execSQL(
        "CREATE TABLE Calendars ("
            + ID
            + SYNCED
            + SHARED
            + ", "
            + LISTS
            + ", name TEXT, calendar_location TEXT, isPrimary INTEGER)");
    database.execSQL(
        "CREATE TABLE Events ("
            + ID
            + SYNCED
            + numbered("sync_data")
            + """
        , calendar_id INTEGER NOT NULL REFERENCES Calendars ON DELETE CASCADE,
          lastSynced INTEGER DEFAULT 0, title TEXT, eventLocation TEXT, description TEXT,
          eventColor INTEGER, eventColor_index TEXT, eventStatus INTEGER,
          selfAttendeeStatus INTEGER NOT NULL DEFAULT 0, dtstart INTEGER, dtend INTEGER,
          eventTimezone TEXT, eventEndTimezone TEXT, duration TEXT, allDay INTEGER NOT NULL DEFAULT 0,
          accessLevel INTEGER NOT NULL DEFAULT 0, availability INTEGER NOT NULL DEFAULT 0,
          hasAlarm INTEGER NOT NULL DEFAULT 0, hasExtendedProperties INTEGER NOT NULL DEFAULT 0,
          rrule TEXT, rdate TEXT, exrule TEXT, exdate TEXT, original_id INTEGER, original_sync_id TEXT,
          originalInstanceTime INTEGER, originalAllDay INTEGER, lastDate INTEGER,
          hasAttendeeData INTEGER NOT NULL DEFAULT 0, guestsCanModify INTEGER NOT NULL DEFAULT 0,
          guestsCanInviteOthers INTEGER NOT NULL DEFAULT 1, guestsCanSeeGuests INTEGER NOT NULL DEFAULT 1,
          organizer TEXT, isOrganizer INTEGER, customAppPackage TEXT, customAppUri TEXT, uid2445 TEXT)""");
    database.execSQL(
        "CREATE TABLE Attendees ("
            + OF_EVENT
            + """
        attendeeName TEXT, attendeeEmail TEXT, attendeeStatus INTEGER, attendeeRelationship INTEGER,
          attendeeType INTEGER, attendeeIdentity TEXT, attendeeIdNamespace TEXT)""");
    database.execSQL(
        "CREATE TABLE Reminders ("
            + OF_EVENT
            + "minutes INTEGER, method INTEGER NOT NULL DEFAULT 0)");
    database.execSQL("CREATE TABLE ExtendedProperties (" + OF_EVENT + "name TEXT, value TEXT)");
    database.execSQL(
        "CREATE TABLE CalendarAlerts ("
            + OF_EVENT
            + """
        begin INTEGER NOT NULL, end INTEGER NOT NULL, alarmTime INTEGER NOT NULL,
          creationTime INTEGER NOT NULL DEFAULT 0, receivedTime INTEGER NOT NULL DEFAULT 0,
          notifyTime INTEGER NOT NULL DEFAULT 0, state INTEGER NOT NULL, minutes INTEGER,
          UNIQUE (alarmTime, begin, event_id))""");
    database.execSQL(
        "CREATE TABLE Colors ("
            + ID
            + """
        account_name TEXT NOT NULL, account_type TEXT NOT NULL, data TEXT, color_type INTEGER NOT NULL,
          color_index TEXT NOT NULL, color INTEGER NOT NULL,
          UNIQUE (account_name, account_type, color_type, color_index))""");
    database.execSQL(
        "CREATE TABLE _sync_state ("
            + ID
            + "account_name TEXT NOT NULL, account_type TEXT NOT NULL, data BLOB, UNIQUE (account_name, account_type) ON CONFLICT REPLACE)");
    database.execSQL("CREATE TABLE CalendarCache (" + ID + "key TEXT NOT NULL, value TEXT)");
    database.execSQL(
        "INSERT INTO CalendarCache (key, value) VALUES ('timezoneType', 'auto'), ('timezoneInstances', ?1), ('timezoneInstancesPrevious', ?1)",
        new Object[] {ZoneId.systemDefault().getId()});
    for (String index :
        List.of(
            "Events (calendar_id)",
            "Events (original_id)",
            "Events (_sync_id)",
            "Events (original_sync_id)",
            "Attendees (event_id)",
            "Reminders (event_id)",
            "ExtendedProperties (event_id)",
            "CalendarAlerts (event_id)")) {
      database.execSQL("CREATE INDEX " + index.replaceAll("\\W+", "_") + " ON " + index);
    }
    createViews(database);
  }

  private static void createViews(SQLiteDatabase database) {
    database.execSQL(
        "CREATE VIEW view_calendars AS SELECT "
            + columnsOf(database, "Calendars", "isPrimary")
            + ", coalesce(isPrimary, account_name = ownerAccount) AS isPrimary FROM Calendars");
    database.execSQL(
        "CREATE VIEW view_events AS SELECT "
            + columnsOf(database, "Events", "isOrganizer")
            + ", "
            + columnsOf(
                database,
                "Calendars",
                "_id",
                "_sync_id",
                "dirty",
                "mutators",
                "deleted",
                "name",
                "calendar_location",
                "isPrimary")
            + ", coalesce(isOrganizer, organizer = ownerAccount) AS isOrganizer, coalesce(eventColor, calendar_color) AS displayColor"
            + ", coalesce(isPrimary, account_name = ownerAccount) AS isPrimary FROM Events JOIN Calendars ON calendar_id = Calendars._id");
    // With the id under the name by which other rows refer to it, it joins them naturally.
    database.execSQL(
        "CREATE VIEW event_of AS SELECT _id AS event_id, "
            + columnsOf(database, "view_events", "_id")
            + " FROM view_events");
  }

  private static String columnsOf(SQLiteDatabase database, String table, String... without) {
    try (Cursor none = database.rawQuery("SELECT * FROM " + table + " LIMIT 0", null)) {
      return Stream.of(none.getColumnNames())
          .filter(it -> !List.of(without).contains(it))
          .map(it -> table + "." + it + " AS " + it)
          .collect(Collectors.joining(", "));
    }
  }

  @Override
  public void onUpgrade(SQLiteDatabase database, int from, int to) {
    throw new IllegalStateException("There is only one version");
  }

  /** Each row of a query. */
  static List<ContentValues> rows(SQLiteDatabase database, String sql, Object... arguments) {
    List<ContentValues> rows = new ArrayList<>();
    try (Cursor cursor =
        database.rawQuery(sql, Stream.of(arguments).map(String::valueOf).toArray(String[]::new))) {
      while (cursor.moveToNext()) {
        var row = new ContentValues();
        DatabaseUtils.cursorRowToContentValues(cursor, row);
        rows.add(row);
      }
    }
    return rows;
  }
}
