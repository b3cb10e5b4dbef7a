package dev.morula.contacts;

import android.content.ContentProvider;
import android.content.ContentUris;
import android.content.ContentValues;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.net.Uri;
import android.provider.ContactsContract;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Serves {@code content://com.android.contacts}. */
public final class ContactsProvider extends ContentProvider {
  private @Nullable ContactsDatabase opened;

  @Override
  public boolean onCreate() {
    opened = new ContactsDatabase(requireContext());
    return true;
  }

  private SQLiteDatabase database() {
    return Objects.requireNonNull(opened).getWritableDatabase();
  }

  @Override
  public String getType(Uri uri) {
    return Rows.of(uri).type();
  }

  @Override
  public Cursor query(
      Uri uri,
      String @Nullable [] columns,
      @Nullable String selection,
      String @Nullable [] arguments,
      @Nullable String order) {
    Rows rows = Rows.of(uri);
    Cursor cursor =
        database().query(rows.view(), columns, rows.where(selection), arguments, null, null, order);
    cursor.setNotificationUri(
        requireContext().getContentResolver(), ContactsContract.AUTHORITY_URI);
    return cursor;
  }

  @Override
  public Uri insert(Uri uri, @Nullable ContentValues values) {
    long id = database().insertOrThrow(Rows.of(uri).table(), "account_name", values);
    changed(1);
    return ContentUris.withAppendedId(uri, id);
  }

  @Override
  public int update(
      Uri uri,
      @Nullable ContentValues values,
      @Nullable String selection,
      String @Nullable [] arguments) {
    Rows rows = Rows.of(uri);
    return changed(
        database().update(rows.table(), values, rows.whereInTable(selection), arguments));
  }

  @Override
  public int delete(Uri uri, @Nullable String selection, String @Nullable [] arguments) {
    Rows rows = Rows.of(uri);
    return changed(database().delete(rows.table(), rows.whereInTable(selection), arguments));
  }

  private int changed(int count) {
    if (count > 0) {
      requireContext().getContentResolver().notifyChange(ContactsContract.AUTHORITY_URI, null);
    }
    return count;
  }
}
