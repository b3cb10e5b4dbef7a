package dev.morula.media.store;

import android.content.ContentResolver;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteQueryBuilder;
import android.net.Uri;
import android.os.Build;
import android.os.Bundle;
import android.provider.MediaStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows to which an app's own SQL is applied. */
record Source(String select, List<String> columns) {
  private static final String[] HONORED = {
    ContentResolver.QUERY_ARG_SQL_SELECTION, ContentResolver.QUERY_ARG_SQL_SELECTION_ARGS,
    ContentResolver.QUERY_ARG_SQL_SORT_ORDER, ContentResolver.QUERY_ARG_SQL_GROUP_BY,
    ContentResolver.QUERY_ARG_SQL_HAVING, ContentResolver.QUERY_ARG_SQL_LIMIT,
    ContentResolver.QUERY_ARG_SORT_COLUMNS, ContentResolver.QUERY_ARG_SORT_DIRECTION,
    ContentResolver.QUERY_ARG_SORT_COLLATION, ContentResolver.QUERY_ARG_GROUP_COLUMNS,
    ContentResolver.QUERY_ARG_LIMIT, ContentResolver.QUERY_ARG_OFFSET
  };

  static Source ofFiles(List<String> columns, String condition) {
    return new Source(
        "SELECT " + String.join(", ", columns) + " FROM files WHERE " + condition, columns);
  }

  /**
   * Android takes any SQL from an app that targets 28 or less, such as a {@code GROUP BY} in a
   * selection, and a {@code LIMIT} in a sort order up to 29. Later ones may name only columns.
   */
  Cursor query(
      SQLiteDatabase database,
      Client client,
      Uri uri,
      String @Nullable [] projection,
      Bundle query) {
    var builder = new SQLiteQueryBuilder();
    builder.setTables("(" + select + ")");
    builder.setDistinct(uri.getBooleanQueryParameter("distinct", false));
    String order = query.getString(ContentResolver.QUERY_ARG_SQL_SORT_ORDER);
    if (query.containsKey(ContentResolver.QUERY_ARG_SORT_COLUMNS)) {
      order = ContentResolver.createSqlSortClause(query);
    }
    if (client.targetSdk() >= Build.VERSION_CODES.Q && !client.isSystem()) {
      Map<String, String> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      columns.forEach(column -> known.put(column, column));
      builder.setProjectionMap(known);
      builder.setStrictColumns(true);
      builder.setStrictGrammar(client.targetSdk() >= Build.VERSION_CODES.R);
    } else {
      builder.setTables("(" + select + ") AS " + legacyNameOf(uri));
    }
    String[] groups = query.getStringArray(ContentResolver.QUERY_ARG_GROUP_COLUMNS);
    Cursor cursor =
        builder.query(
            database,
            projection,
            query.getString(ContentResolver.QUERY_ARG_SQL_SELECTION),
            argumentsOf(query),
            groups != null
                ? String.join(", ", groups)
                : query.getString(ContentResolver.QUERY_ARG_SQL_GROUP_BY),
            query.getString(ContentResolver.QUERY_ARG_SQL_HAVING),
            order,
            limitOf(client, uri, query));
    var extras = new Bundle();
    extras.putStringArray(
        ContentResolver.EXTRA_HONORED_ARGS,
        Stream.of(HONORED).filter(query::containsKey).toArray(String[]::new));
    cursor.setExtras(extras);
    return cursor;
  }

  /** The ids of the rows that an update's or a delete's selection picks. */
  List<Long> ids(SQLiteDatabase database, Client client, Uri uri, Bundle query) {
    List<Long> ids = new ArrayList<>();
    try (Cursor rows = query(database, client, uri, new String[] {"_id"}, query)) {
      while (rows.moveToNext()) {
        ids.add(rows.getLong(0));
      }
    }
    return ids;
  }

  /** Old apps qualify columns with the names of Android's views. */
  private static String legacyNameOf(Uri uri) {
    String name = Target.pathOf(uri).replaceFirst("/.*", "");
    return name.matches("images|video|audio") ? name : "files";
  }

  private static String @Nullable [] argumentsOf(Bundle query) {
    String[] arguments = query.getStringArray(ContentResolver.QUERY_ARG_SQL_SELECTION_ARGS);
    return arguments == null
        ? null
        : Stream.of(arguments)
            .map(text -> text == null ? null : SharedStorage.toHost(text))
            .toArray(String[]::new);
  }

  private static @Nullable String limitOf(Client client, Uri uri, Bundle query) {
    if (query.containsKey(ContentResolver.QUERY_ARG_LIMIT)) {
      return query.getInt(ContentResolver.QUERY_ARG_OFFSET)
          + ","
          + query.getInt(ContentResolver.QUERY_ARG_LIMIT);
    }
    return query.getString(
        ContentResolver.QUERY_ARG_SQL_LIMIT,
        client.targetSdk() < Build.VERSION_CODES.R
            ? uri.getQueryParameter(MediaStore.PARAM_LIMIT)
            : null);
  }
}
