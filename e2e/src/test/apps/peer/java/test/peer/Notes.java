package test.peer;

import android.app.Application;
import android.app.PendingIntent;
import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;

/** One row, to be read. */
public class Notes extends ContentProvider {
  @Override
  public boolean onCreate() {
    Chores.log(getClass().getSimpleName() + " created");
    return true;
  }

  @Override
  public Cursor query(
      Uri uri, String[] columns, String selection, String[] arguments, String order) {
    var notes = new MatrixCursor(new String[] {"text"});
    notes.newRow().add("a note");
    return notes;
  }

  @Override
  public String getType(Uri uri) {
    return "vnd.android.cursor.dir/note";
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    Uri row = Uri.withAppendedPath(uri, values.getAsString("text"));
    getContext().getContentResolver().notifyChange(row, null, ContentResolver.NOTIFY_NO_DELAY);
    return row;
  }

  @Override
  public Bundle call(String method, String argument, Bundle extras) {
    Context app = getContext();
    Binder.clearCallingIdentity();
    Bundle result = new Bundle();
    int read = Intent.FLAG_GRANT_READ_URI_PERMISSION;
    switch (method) {
      case "grant" ->
          app.grantUriPermission(
              "test.probe", Vault.SECRET, read | Intent.FLAG_GRANT_PERSISTABLE_URI_PERMISSION);
      case "revoke" -> app.revokeUriPermission(Vault.SECRET, read);
      default ->
          result.putParcelable(
              "pending",
              PendingIntent.getBroadcast(
                  app, 0, new Intent(app, Relay.Private.class), PendingIntent.FLAG_IMMUTABLE));
    }
    return result;
  }

  public static class App extends Application {
    @Override
    public void onCreate() {
      Chores.log("Application created");
    }
  }

  @Override
  public int update(Uri uri, ContentValues values, String selection, String[] arguments) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int delete(Uri uri, String selection, String[] arguments) {
    throw new UnsupportedOperationException();
  }
}
