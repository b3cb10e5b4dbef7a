package dev.morula.media.store;

import static java.util.Objects.requireNonNull;

import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteDatabase;
import android.net.Uri;
import android.os.HandlerThread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The table of files, kept true to the disk. Thread-safe. */
public final class MediaIndex {
  /** Observers hear of a file that is being written no more often than this. */
  private static final long SETTLE_MILLIS = 300;

  private static final int URIS_PER_NOTIFICATION = 200;
  private static @Nullable MediaIndex ofProcess;

  /** A change to the index, and to the disk with it. */
  interface Edit<T> {
    T apply() throws IOException;
  }

  final Context context;
  final SQLiteDatabase database;
  private final FolderWatch watch;
  private final Scanner scanner;
  private final AtomicBoolean refreshDue = new AtomicBoolean();
  private final Map<Integer, Set<Uri>> unannounced = new TreeMap<>();
  private boolean scannedOnce;

  public static synchronized MediaIndex of(Context context) {
    if (ofProcess == null) {
      try {
        ofProcess = new MediaIndex(context.getApplicationContext());
      } catch (IOException e) {
        throw new IllegalStateException("Cannot watch shared storage: " + e.getMessage(), e);
      }
    }
    return ofProcess;
  }

  private MediaIndex(Context context) throws IOException {
    this.context = context;
    database = new MediaDatabase(context).getWritableDatabase();
    var thread = new HandlerThread("MediaIndex");
    thread.start();
    watch =
        new FolderWatch(
            context.getDir("watch", 0).toPath(),
            () -> {
              if (!refreshDue.getAndSet(true)) {
                thread.getThreadHandler().postDelayed(this::refresh, SETTLE_MILLIS);
              }
            });
    scanner = new Scanner(this, watch);
  }

  /** Takes in what has changed on disk. */
  public void refresh() {
    edit(() -> true);
  }

  /** Runs an edit on an index that is up to date, and then tells observers. */
  synchronized <T> T edit(Edit<T> edit) {
    database.beginTransactionNonExclusive();
    try {
      refreshDue.set(false);
      scanner.scanAll(scannedOnce ? watch.takeChanges() : Set.of(SharedStorage.ROOT));
      scannedOnce = true;
      return edit.apply();
    } catch (IOException e) {
      throw new IllegalStateException(e.toString(), e);
    } finally {
      // The disk cannot be rolled back, and so neither is what mirrors it.
      database.setTransactionSuccessful();
      database.endTransaction();
      announce();
    }
  }

  /** The file's row once it has been scanned, or null if there is no such file. */
  public @Nullable Item scan(Path file) {
    return edit(() -> {
          scanner.scanAll(Set.of(file));
          return Optional.ofNullable(at(file));
        })
        .orElse(null);
  }

  public @Nullable Item withId(long id) {
    return where("_id = " + id).stream().findFirst().orElse(null);
  }

  public @Nullable Item at(Path file) {
    return where("_data = ?", file.toString()).stream().findFirst().orElse(null);
  }

  /**
   * The row for the path, and all below it. The range is that of the names that go on with a slash.
   */
  List<Item> under(Path path) {
    return where("_data = ? OR (_data > ? AND _data < ?)", path.toString(), path + "/", path + "0");
  }

  List<Item> where(String condition, String... arguments) {
    List<Item> items = new ArrayList<>();
    try (Cursor rows =
        database.rawQuery("SELECT " + Item.COLUMNS + " FROM files WHERE " + condition, arguments)) {
      while (rows.moveToNext()) {
        items.add(Item.at(rows));
      }
    }
    return items;
  }

  boolean meets(Item item, String condition) {
    return !where("_id = " + item.id() + " AND " + condition).isEmpty();
  }

  /** Adds a row, and those of the folders above it. */
  Item insert(Path file, ContentValues given) {
    ContentValues values = placed(file, given);
    values.put("date_added", Instant.now().getEpochSecond());
    values.put("generation_added", values.getAsLong("generation_modified"));
    Item item = requireNonNull(withId(database.insertOrThrow("files", null, values)));
    note(ContentResolver.NOTIFY_INSERT, item);
    if (item.owner() != null) {
      ErasedAppReceiver.enable(context);
    }
    return item;
  }

  /** Changes a row, whose file is now at {@code file}. */
  void update(Item item, Path file, ContentValues given) {
    database.update("files", placed(file, given), "_id = " + item.id(), null);
    note(ContentResolver.NOTIFY_UPDATE, requireNonNull(withId(item.id())));
  }

  void remove(Item item) {
    database.delete("files", "_id = " + item.id(), null);
    nextGeneration();
    note(ContentResolver.NOTIFY_DELETE, item);
  }

  /** Moves a file or a folder. Its rows keep their ids and owners. */
  void move(Path from, Path to) throws IOException {
    if (Files.exists(from, LinkOption.NOFOLLOW_LINKS)) {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }
    under(to).forEach(this::remove);
    List<Item> items = under(from);
    items.sort(Comparator.comparing(Item::path));
    for (Item item : items) {
      Path moved = to.resolve(from.relativize(item.path()));
      if (SharedStorage.isPrivate(moved)) {
        remove(item);
      } else {
        update(item, moved, new ContentValues());
      }
    }
  }

  long folderId(Path folder) {
    if (folder.equals(SharedStorage.ROOT)) {
      return 0;
    }
    Item known = at(folder);
    var values = new ContentValues();
    values.put("title", folder.getFileName().toString());
    values.put("format", android.mtp.MtpConstants.FORMAT_ASSOCIATION);
    return (known != null ? known : insert(folder, values)).id();
  }

  long nextGeneration() {
    database.execSQL("UPDATE state SET generation = generation + 1");
    return generation();
  }

  long generation() {
    return DatabaseUtils.longForQuery(database, "SELECT generation FROM state", null);
  }

  String version() {
    return DatabaseUtils.stringForQuery(database, "SELECT version FROM state", null);
  }

  private ContentValues placed(Path file, ContentValues given) {
    var values = new ContentValues(given);
    values.putAll(Metadata.ofPath(file));
    values.put("parent", folderId(SharedStorage.parentOf(file)));
    values.put("generation_modified", nextGeneration());
    return values;
  }

  private void note(int change, Item item) {
    unannounced.computeIfAbsent(change, flag -> new LinkedHashSet<>()).addAll(item.uris());
  }

  private void announce() {
    if (database.inTransaction()) {
      return;
    }
    unannounced.forEach(
        (change, set) -> {
          List<Uri> uris = new ArrayList<>(set);
          for (int i = 0; i < uris.size(); i += URIS_PER_NOTIFICATION) {
            context
                .getContentResolver()
                .notifyChange(
                    uris.subList(i, Math.min(uris.size(), i + URIS_PER_NOTIFICATION)),
                    null,
                    change);
          }
        });
    unannounced.clear();
  }
}
