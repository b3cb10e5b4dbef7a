package dev.morula.downloads;

import android.content.ContentUris;
import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;
import android.provider.Downloads;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows. Every change is told to observers, and shown in the download's notification. */
final class DownloadTable extends SQLiteOpenHelper {
  static final String NAME = "downloads";

  /** {@code DownloadManager} asks for some columns by other names, and works out the last two. */
  static final String VIEW =
      """
      (SELECT *, _data AS local_filename, mimetype AS media_type, total_bytes AS total_size,
        lastmod AS last_modified_timestamp, current_bytes AS bytes_so_far, title AS _display_name,
        total_bytes AS _size, 'placeholder' AS local_uri, 'placeholder' AS reason FROM downloads)""";

  private static @Nullable DownloadTable instance;

  final Context context;

  private DownloadTable(Context context) {
    super(context, "downloads.db", null, 1);
    this.context = context;
  }

  static synchronized DownloadTable of(Context context) {
    if (instance == null) {
      instance = new DownloadTable(context.getApplicationContext());
    }
    return instance;
  }

  @Override
  public void onCreate(SQLiteDatabase database) {
    database.execSQL(
        """
        CREATE TABLE downloads (_id INTEGER PRIMARY KEY AUTOINCREMENT, uid INTEGER, uri TEXT, hint TEXT,
          _data TEXT, mimetype TEXT, destination INTEGER, visibility INTEGER, status INTEGER,
          numfailed INTEGER DEFAULT 0, lastmod INTEGER, notificationpackage TEXT, headers TEXT,
          total_bytes INTEGER DEFAULT -1, current_bytes INTEGER DEFAULT 0, etag TEXT,
          title TEXT DEFAULT '', description TEXT DEFAULT '', is_public_api INTEGER,
          allowed_network_types INTEGER, allow_roaming INTEGER, allow_metered INTEGER, flags INTEGER,
          is_visible_in_downloads_ui INTEGER DEFAULT 1, deleted INTEGER DEFAULT 0, scanned INTEGER,
          mediaprovider_uri TEXT, mediastore_uri TEXT, allow_write INTEGER DEFAULT 0, errorMsg TEXT)""");
  }

  @Override
  public void onUpgrade(SQLiteDatabase database, int from, int to) {
    throw new IllegalStateException("There is only one version");
  }

  List<Download> where(@Nullable String selection, String @Nullable [] arguments) {
    List<Download> found = new ArrayList<>();
    try (Cursor rows =
        getReadableDatabase().query(VIEW, null, selection, arguments, null, null, null)) {
      while (rows.moveToNext()) {
        var row = new ContentValues();
        DatabaseUtils.cursorRowToContentValues(rows, row);
        found.add(new Download(row));
      }
    }
    return found;
  }

  Optional<Download> withId(long id) {
    return where("_id = " + id, null).stream().findFirst();
  }

  Download insert(ContentValues values) {
    values.put("lastmod", System.currentTimeMillis());
    return changed(getWritableDatabase().insertOrThrow(NAME, null, values)).orElseThrow();
  }

  /** Returns the row as it is now, unless it has been removed. */
  synchronized Optional<Download> update(long id, ContentValues values) {
    values.put("lastmod", System.currentTimeMillis());
    getWritableDatabase().update(NAME, values, "_id = " + id, null);
    return changed(id);
  }

  /** The file goes too. An unfinished download ends with its broadcast, as on Android. */
  synchronized void remove(Download download) {
    getWritableDatabase().delete(NAME, "_id = " + download.id(), null);
    DownloadJob.cancel(context, download);
    context.revokeUriPermission(download.uri(), ~0);
    File file = download.file();
    if (file != null) {
      file.delete();
    }
    changed(download.id());
    if (!Downloads.Impl.isStatusCompleted(download.status())) {
      Announcements.complete(context, download);
    }
  }

  private Optional<Download> changed(long id) {
    Optional<Download> download = withId(id);
    Announcements.show(context, id, download.orElse(null));
    context
        .getContentResolver()
        .notifyChange(
            List.of(
                ContentUris.withAppendedId(Downloads.Impl.CONTENT_URI, id),
                ContentUris.withAppendedId(Downloads.Impl.ALL_DOWNLOADS_CONTENT_URI, id)),
            null,
            0);
    return download;
  }
}
