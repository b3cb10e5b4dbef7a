package dev.morula.calendar;

import static java.util.Objects.requireNonNullElse;

import android.accounts.Account;
import android.accounts.AccountManager;
import android.content.ContentProvider;
import android.content.ContentProviderOperation;
import android.content.ContentProviderResult;
import android.content.ContentResolver;
import android.content.ContentUris;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.content.OperationApplicationException;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.net.Uri;
import android.os.AsyncTask;
import android.provider.CalendarContract;
import android.provider.CalendarContract.Events;
import android.text.TextUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves {@code content://com.android.calendar}. */
public final class CalendarProvider extends ContentProvider {
  private final AtomicBoolean announcing = new AtomicBoolean();
  private final AtomicBoolean uploading = new AtomicBoolean();

  @Override
  public boolean onCreate() {
    AccountManager accounts = AccountManager.get(requireContext());
    retain(accounts.getAccounts());
    accounts.addOnAccountsUpdatedListener(this::retain, null, false);
    return true;
  }

  /** What an account has synced goes with it. */
  private void retain(Account[] accounts) {
    for (Table table : List.of(Table.CALENDARS, Table.COLORS, Table.SYNC_STATE)) {
      String where =
          "account_type != '"
              + CalendarContract.ACCOUNT_TYPE_LOCAL
              + "'"
              + " AND NOT (account_name = ? AND account_type = ?)".repeat(accounts.length);
      if (database()
              .delete(
                  table.stored,
                  where,
                  Stream.of(accounts)
                      .flatMap(it -> Stream.of(it.name, it.type))
                      .toArray(String[]::new))
          > 0) {
        announce();
      }
    }
  }

  private SQLiteDatabase database() {
    return CalendarDatabase.of(requireContext());
  }

  private static boolean isUnder(Uri uri, String segment) {
    return uri.getPathSegments().indexOf(segment) == 0;
  }

  @Override
  public Cursor query(
      Uri uri,
      String @Nullable [] columns,
      @Nullable String selection,
      String @Nullable [] arguments,
      @Nullable String order) {
    String[] projection =
        columns == null
            ? null
            : Stream.of(columns)
                .map(it -> it.equals("_count") ? "count(*) AS _count" : it)
                .toArray(String[]::new);
    Cursor cursor;
    if (isUnder(uri, "instances")) {
      cursor = Instances.of(database()).query(uri, projection, selection, arguments, order);
    } else {
      Table table = Table.of(uri);
      if (table == Table.CACHE) {
        database()
            .execSQL(
                "UPDATE CalendarCache SET value = ? WHERE key = 'timezoneInstances'",
                new Object[] {Instances.of(database()).zone().getId()});
      }
      String group = "by_instance".equals(uri.getLastPathSegment()) ? "event_id, begin" : null;
      cursor =
          database()
              .query(
                  table.source(),
                  projection,
                  new Request(uri).where(table, selection),
                  arguments,
                  group,
                  null,
                  order);
    }
    cursor.setNotificationUri(requireContext().getContentResolver(), CalendarContract.CONTENT_URI);
    return cursor;
  }

  @Override
  public String getType(Uri uri) {
    List<String> path = uri.getPathSegments();
    String name =
        switch (path.isEmpty() ? "" : path.get(0)) {
          case "events" -> "event";
          case "reminders" -> "reminder";
          case "calendar_alerts" -> "calendar-alert";
          case "instances" -> "event-instance";
          case "properties" -> "property";
          case "time" -> "";
          default -> throw new IllegalArgumentException("Unknown URL " + uri);
        };
    return name.isEmpty()
        ? "time/epoch"
        : "vnd.android.cursor."
            + (path.size() == 2 && TextUtils.isDigitsOnly(path.get(1)) ? "item/" : "dir/")
            + name;
  }

  @Override
  public Uri insert(Uri uri, @Nullable ContentValues given) {
    ContentValues values = given == null ? new ContentValues() : new ContentValues(given);
    if (isUnder(uri, "exception")) {
      return ContentUris.withAppendedId(
          Events.CONTENT_URI,
          edit(
              uri,
              Table.EVENTS,
              values,
              null,
              it -> new EventEdits(it).insertException(ContentUris.parseId(uri), values)));
    }
    Table table = writable(uri);
    return ContentUris.withAppendedId(
        uri, edit(uri, table, values, null, it -> it.insert(table, values)));
  }

  @Override
  public int update(
      Uri uri,
      @Nullable ContentValues given,
      @Nullable String selection,
      String @Nullable [] arguments) {
    ContentValues values = requireNonNullElse(given, new ContentValues());
    Table table = writable(uri);
    return edit(
        uri, table, values, selection, it -> it.update(table, values, selection, arguments));
  }

  @Override
  public int delete(Uri uri, @Nullable String selection, String @Nullable [] arguments) {
    Table table =
        isUnder(uri, "exception") && uri.getPathSegments().size() == 3
            ? Table.EVENTS
            : writable(uri);
    return edit(
        uri, table, new ContentValues(), selection, it -> it.delete(table, selection, arguments));
  }

  private static Table writable(Uri uri) {
    if (isUnder(uri, "instances")) {
      throw new UnsupportedOperationException("Inserting into instances not supported");
    }
    return Table.of(uri);
  }

  private <T> T edit(
      Uri uri,
      Table table,
      ContentValues values,
      @Nullable String selection,
      Function<Edits, T> edit) {
    var request = new Request(uri);
    request.enforce(table, values, selection);
    SQLiteDatabase database = database();
    database.beginTransaction();
    try {
      T result =
          edit.apply(
              new Edits(database, request, requireNonNullElse(getCallingPackage(), "android")));
      database.setTransactionSuccessful();
      // A write that met no row changes nothing, and an observer that made it must not hear of it.
      if (!result.equals(0)) {
        uploading.compareAndSet(false, !request.isAdapter() && table != Table.ALERTS);
        announce();
      }
      return result;
    } finally {
      database.endTransaction();
    }
  }

  @Override
  @SuppressWarnings("NonApiType") // Android's
  public ContentProviderResult[] applyBatch(ArrayList<ContentProviderOperation> operations)
      throws OperationApplicationException {
    SQLiteDatabase database = database();
    database.beginTransaction();
    try {
      ContentProviderResult[] results = super.applyBatch(operations);
      database.setTransactionSuccessful();
      return results;
    } finally {
      database.endTransaction();
    }
  }

  /** Tells of many changes at once. The check of the reminders waits for their transaction. */
  private void announce() {
    if (!announcing.getAndSet(true)) {
      Context context = requireContext();
      AsyncTask.SERIAL_EXECUTOR.execute(
          () -> {
            announcing.set(false);
            ReminderAlarm.check(context);
            context
                .getContentResolver()
                .notifyChange(
                    CalendarContract.CONTENT_URI,
                    null,
                    uploading.getAndSet(false) ? ContentResolver.NOTIFY_SYNC_TO_NETWORK : 0);
            context.sendBroadcast(
                new Intent(Intent.ACTION_PROVIDER_CHANGED, CalendarContract.CONTENT_URI)
                    .addFlags(Intent.FLAG_RECEIVER_REPLACE_PENDING));
          });
    }
  }
}
