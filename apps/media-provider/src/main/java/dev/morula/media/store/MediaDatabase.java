package dev.morula.media.store;

import android.content.Context;
import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;
import java.util.UUID;
import java.util.stream.Collectors;

/** The tables behind {@code MediaStore}. */
final class MediaDatabase extends SQLiteOpenHelper {
  /** Where Android's ids on shared storage begin. Those below are the device's own tones. */
  private static final long FIRST_EXTERNAL_ID = 1_000_000_000;

  private final Context context;

  MediaDatabase(Context context) {
    super(context, "media.db", null, 1);
    this.context = context;
    setWriteAheadLoggingEnabled(true);
  }

  @Override
  public void onConfigure(SQLiteDatabase database) {
    database.setForeignKeyConstraintsEnabled(true);
  }

  @Override
  public void onCreate(SQLiteDatabase database) {
    // A stamp says how the file was when it was last scanned. A row has none until its file is
    // there.
    database.execSQL(
        Columns.FILES.stream()
            .map(Columns::definitionOf)
            .collect(Collectors.joining(", ", "CREATE TABLE files (stamp TEXT, ", ")")));
    database.execSQL("CREATE INDEX by_parent ON files (parent)");
    database.execSQL("INSERT INTO sqlite_sequence VALUES ('files', " + FIRST_EXTERNAL_ID + ")");
    database.execSQL("CREATE TABLE state (version TEXT, generation INTEGER, root TEXT)");
    database.execSQL(
        "INSERT INTO state VALUES (?, 0, ?)",
        new Object[] {UUID.randomUUID().toString(), SharedStorage.ROOT.toString()});
    // Who is about to create a file by its path.
    database.execSQL("CREATE TABLE claims (path TEXT PRIMARY KEY, package TEXT)");
    database.execSQL(
        """
        CREATE TABLE selected (package TEXT, file INTEGER REFERENCES files ON DELETE CASCADE,
          generation INTEGER, PRIMARY KEY (file, package))""");
    database.execSQL(
        """
        CREATE TABLE members (_id INTEGER PRIMARY KEY, play_order INTEGER,
          playlist_id INTEGER NOT NULL REFERENCES files ON DELETE CASCADE,
          audio_id INTEGER NOT NULL REFERENCES files ON DELETE CASCADE)""");
    database.execSQL("CREATE INDEX by_playlist ON members (playlist_id)");
    database.execSQL("CREATE INDEX by_audio ON members (audio_id)");
    Tones.rows(context).forEach(row -> database.insertOrThrow("files", null, row));
  }

  /** A device folder may be moved, or a snapshot restored in another. */
  @Override
  public void onOpen(SQLiteDatabase database) {
    String before = DatabaseUtils.stringForQuery(database, "SELECT root FROM state", null);
    String now = SharedStorage.ROOT.toString();
    if (before.equals(now)) {
      return;
    }
    database.beginTransaction();
    try {
      database.execSQL(
          "UPDATE files SET _data = ? || substr(_data, length(?) + 1), stamp = '' WHERE volume_name != 'internal'",
          new Object[] {now, before});
      Tones.rows(context)
          .forEach(row -> database.update("files", row, "_id = " + row.get("_id"), null));
      database.execSQL("UPDATE state SET root = ?", new Object[] {now});
      database.setTransactionSuccessful();
    } finally {
      database.endTransaction();
    }
  }

  @Override
  public void onUpgrade(SQLiteDatabase database, int from, int to) {
    throw new IllegalStateException("There is only one version");
  }
}
