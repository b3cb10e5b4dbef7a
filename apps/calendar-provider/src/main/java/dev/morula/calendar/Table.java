package dev.morula.calendar;

import android.net.Uri;
import java.util.stream.Stream;

/** What the first segment of a URI names. */
enum Table {
  CALENDARS("Calendars", "view_calendars", "calendars", "calendar_entities"),
  EVENTS("Events", "view_events", "events", "event_entities"),
  ATTENDEES("Attendees", "", "attendees"),
  REMINDERS("Reminders", "", "reminders"),
  PROPERTIES("ExtendedProperties", "", "extendedproperties"),
  ALERTS("CalendarAlerts", "", "calendar_alerts"),
  COLORS("Colors", "Colors", "colors"),
  SYNC_STATE("_sync_state", "_sync_state", "syncstate"),
  CACHE("CalendarCache", "CalendarCache", "properties");

  final String stored;
  private final String view;
  private final String paths;

  /** With no view, a row is shown together with its event. */
  Table(String stored, String view, String... paths) {
    this.stored = stored;
    this.view = view;
    this.paths = String.join("|", paths);
  }

  static Table of(Uri uri) {
    String path = String.join("/", uri.getPathSegments());
    return Stream.of(values())
        .filter(it -> path.matches("(" + it.paths + ")(/\\d{1,18}|/by_instance)?"))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("Unknown URL " + uri));
  }

  /** What a query reads. It has the table's name, since selections use that. */
  String source() {
    return (view.isEmpty() ? "(SELECT * FROM " + stored + " JOIN event_of USING (event_id))" : view)
        + " AS "
        + stored;
  }

  /** Whether a change of a row is a change of its event. */
  boolean isPartOfEvent() {
    return this == ATTENDEES || this == REMINDERS || this == PROPERTIES;
  }

  boolean isForAdaptersOnly() {
    return this == COLORS || this == SYNC_STATE || this == PROPERTIES;
  }
}
