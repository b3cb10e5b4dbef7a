package test.storage;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs the check that a call names, such as {@code Media.insert}, and answers with its outcome. */
public class Checks extends ContentProvider {
  @Override
  public Bundle call(String method, String argument, Bundle extras) {
    Binder.clearCallingIdentity();
    String[] name = method.split("\\.", 2);
    Object answer;
    try {
      answer =
          Class.forName("test.storage." + name[0] + "Checks")
              .getDeclaredMethod(name[1], Context.class, String.class)
              .invoke(null, getContext(), argument);
    } catch (ReflectiveOperationException e) {
      answer = requireNonNullElse(e.getCause(), e);
    }
    var result = new Bundle();
    result.putString("answer", String.valueOf(answer));
    return result;
  }

  /** Every row, with commas between its columns. */
  static List<String> rowsOf(Cursor cursor) {
    List<String> rows = new ArrayList<>();
    try (cursor) {
      while (cursor.moveToNext()) {
        rows.add(
            IntStream.range(0, cursor.getColumnCount())
                .mapToObj(cursor::getString)
                .collect(Collectors.joining(",")));
      }
    }
    return rows;
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor query(Uri uri, String[] columns, String where, String[] arguments, String order) {
    return null;
  }

  @Override
  public String getType(Uri uri) {
    return null;
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    return null;
  }

  @Override
  public int update(Uri uri, ContentValues values, String where, String[] arguments) {
    return 0;
  }

  @Override
  public int delete(Uri uri, String where, String[] arguments) {
    return 0;
  }
}
