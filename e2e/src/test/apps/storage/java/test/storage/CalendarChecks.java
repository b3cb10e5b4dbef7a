package test.storage;

import android.content.ContentUris;
import android.content.ContentValues;
import android.content.Context;
import android.net.Uri;
import android.provider.CalendarContract;
import android.provider.CalendarContract.Instances;
import java.time.Instant;
import java.util.List;

/** The calendar provider. */
final class CalendarChecks {
  private CalendarChecks() {}

  /** The argument is a path, a space and values, as in {@code events title=Lunch&allDay=1}. */
  static long insert(Context context, String argument) {
    return ContentUris.parseId(
        context.getContentResolver().insert(uriOf(argument), valuesOf(argument)));
  }

  static int update(Context context, String argument) {
    return context.getContentResolver().update(uriOf(argument), valuesOf(argument), null, null);
  }

  static int delete(Context context, String path) {
    return context.getContentResolver().delete(uriOf(path), null, null);
  }

  /** The argument is a path, a space and columns. */
  static List<String> query(Context context, String argument) {
    return Checks.rowsOf(
        context
            .getContentResolver()
            .query(uriOf(argument), argument.split(" ", 2)[1].split(",", 0), null, null));
  }

  /** The instances of March 2030, with their starts in UTC. */
  static List<String> march(Context context, String words) {
    String[] columns = {Instances.TITLE, "strftime('%d %H:%M', begin / 1000, 'unixepoch')"};
    long from = Instant.parse("2030-03-01T00:00:00Z").toEpochMilli();
    long to = Instant.parse("2030-04-01T00:00:00Z").toEpochMilli() - 1;
    return Checks.rowsOf(
        words.equals("-")
            ? Instances.query(context.getContentResolver(), columns, from, to)
            : Instances.query(context.getContentResolver(), columns, from, to, words));
  }

  private static Uri uriOf(String argument) {
    return Uri.parse(CalendarContract.CONTENT_URI + "/" + argument.split(" ", 2)[0]);
  }

  private static ContentValues valuesOf(String argument) {
    var values = new ContentValues();
    for (String pair : argument.split(" ", 2)[1].split("&", 0)) {
      values.put(pair.split("=", 2)[0], pair.split("=", 2)[1]);
    }
    return values;
  }
}
