package dev.morula.calendar;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentValues;
import android.database.DatabaseUtils;
import android.net.Uri;
import android.provider.CalendarContract;
import android.provider.CalendarContract.Calendars;
import android.provider.CalendarContract.Events;
import android.text.TextUtils;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a URI says about the rows that are meant, and about who asks. */
record Request(Uri uri) {
  boolean isAdapter() {
    return uri.getBooleanQueryParameter(CalendarContract.CALLER_IS_SYNCADAPTER, false);
  }

  /** The account that the URI names, as columns. They are empty if it names none. */
  ContentValues account() {
    var account = new ContentValues();
    for (String column : List.of(Calendars.ACCOUNT_NAME, Calendars.ACCOUNT_TYPE)) {
      if (!TextUtils.isEmpty(uri.getQueryParameter(column))) {
        account.put(column, uri.getQueryParameter(column));
      }
    }
    return account;
  }

  /** The URI's id and account, and the caller's selection. */
  String where(Table table, @Nullable String selection) {
    String last = requireNonNullElse(uri.getLastPathSegment(), "");
    String where = TextUtils.isDigitsOnly(last) ? "_id = " + last : "1";
    ContentValues account = table == Table.CACHE ? new ContentValues() : account();
    for (String column : account.keySet()) {
      where +=
          " AND " + column + " = " + DatabaseUtils.sqlEscapeString(account.getAsString(column));
    }
    return DatabaseUtils.concatenateWhere(where, selection);
  }

  /** Refuses a write that Android refuses. */
  void enforce(Table table, ContentValues values, @Nullable String selection) {
    if (table == Table.EVENTS) {
      refuse(
          Stream.of(Events.PROVIDER_WRITABLE_COLUMNS), values, "Only the provider may write to ");
    }
    if (isAdapter()) {
      if (account().size() < 2
          && (selection == null || !selection.startsWith("account_name=? AND account_type=?"))) {
        throw new IllegalArgumentException(
            "Sync adapters must specify an account and account type: " + uri);
      }
    } else if (table.isForAdaptersOnly()) {
      throw new IllegalArgumentException("Only sync adapters may write using " + uri);
    } else if (table == Table.EVENTS || table == Table.CALENDARS) {
      refuse(
          Stream.of(
              table == Table.EVENTS
                  ? Events.SYNC_WRITABLE_COLUMNS
                  : Calendars.SYNC_WRITABLE_COLUMNS),
          values,
          "Only sync adapters may write to ");
    }
  }

  private static void refuse(Stream<String> columns, ContentValues values, String why) {
    columns
        .filter(values::containsKey)
        .findFirst()
        .ifPresent(
            column -> {
              throw new IllegalArgumentException(why + column);
            });
  }
}
