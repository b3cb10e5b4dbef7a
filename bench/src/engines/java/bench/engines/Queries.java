package bench.engines;

import androidx.sqlite.SQLite;
import androidx.sqlite.SQLiteConnection;
import androidx.sqlite.SQLiteStatement;
import androidx.sqlite.driver.bundled.BundledSQLiteDriver;

/** The same work for the device and for a plain JVM. */
public final class Queries {
  private static final int ROWS = 100_000;

  private Queries() {}

  /** Prints the milliseconds of a round, for a database in the folder that is named. */
  public static void main(String[] arguments) {
    System.out.println(measure(arguments[0]));
  }

  static long measure(String folder) {
    round(folder); // Loads the library, and warms the JVM.
    long start = System.nanoTime();
    round(folder);
    return (System.nanoTime() - start) / 1_000_000;
  }

  private static void round(String folder) {
    try (SQLiteConnection db = new BundledSQLiteDriver().open(folder + "/" + System.nanoTime())) {
      SQLite.execSQL(db, "PRAGMA synchronous = OFF");
      SQLite.execSQL(db, "CREATE TABLE notes (id INTEGER PRIMARY KEY, title TEXT UNIQUE)");
      try (SQLiteStatement insert = db.prepare("INSERT INTO notes VALUES (?, ?)")) {
        for (int row = 0; row < ROWS; row++) {
          if (row % 1000 == 0) {
            SQLite.execSQL(db, "BEGIN");
          }
          insert.bindLong(1, row);
          insert.bindText(2, "Note " + row);
          insert.step();
          insert.reset();
          if (row % 1000 == 999) {
            SQLite.execSQL(db, "COMMIT");
          }
        }
      }
      try (SQLiteStatement query =
          db.prepare("SELECT title FROM notes ORDER BY lower(title) DESC")) {
        while (query.step()) {
          query.getText(0);
        }
      }
    }
  }
}
