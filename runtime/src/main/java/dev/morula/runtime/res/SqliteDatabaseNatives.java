package dev.morula.runtime.res;

import android.database.DatabaseErrorHandler;
import android.database.sqlite.SQLiteDatabase;
import dev.morula.runtime.jdk.AppPaths;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import org.jspecify.annotations.Nullable;

/** Opens a database under Android's name for it, as apps that ship one often do. */
@Serves(SQLiteDatabase.class)
public final class SqliteDatabaseNatives {
  private SqliteDatabaseNatives() {}

  public static SQLiteDatabase openDatabase(String path, SQLiteDatabase.OpenParams parameters) {
    return open(AppPaths.toHost(path), parameters);
  }

  public static SQLiteDatabase openDatabase(
      String path,
      SQLiteDatabase.@Nullable CursorFactory factory,
      int flags,
      @Nullable DatabaseErrorHandler errors) {
    return open(AppPaths.toHost(path), factory, flags, errors);
  }

  @Hidden(value = SQLiteDatabase.class, member = "openDatabase")
  private static native SQLiteDatabase open(
      @Nullable String path,
      SQLiteDatabase.@Nullable CursorFactory factory,
      int flags,
      @Nullable DatabaseErrorHandler errors);

  @Hidden(value = SQLiteDatabase.class, member = "openDatabase")
  private static native SQLiteDatabase open(
      @Nullable String path, SQLiteDatabase.OpenParams parameters);
}
