package dev.morula.documents;

import static java.util.Objects.requireNonNullElse;

import android.database.Cursor;

/** A row of a provider's cursor, which may lack any column. */
record Row(Cursor cursor) {
  String text(String column) {
    int index = cursor.getColumnIndex(column);
    return index < 0 ? "" : requireNonNullElse(cursor.getString(index), "");
  }

  long number(String column, long otherwise) {
    int index = cursor.getColumnIndex(column);
    return index < 0 || cursor.isNull(index) ? otherwise : cursor.getLong(index);
  }
}
