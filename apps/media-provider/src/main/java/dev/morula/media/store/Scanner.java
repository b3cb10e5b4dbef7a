package dev.morula.media.store;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentValues;
import android.database.Cursor;
import android.provider.MediaStore;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the rows for some paths what the disk says. It runs within an edit of the index. */
record Scanner(MediaIndex index, FolderWatch watch) {
  private static final String FOLDER_STAMP = "folder";

  void scanAll(Set<Path> paths) throws IOException {
    Set<Path> done = new HashSet<>();
    for (Path changed : paths) {
      Path path =
          changed.endsWith(MediaStore.MEDIA_IGNORE_FILENAME)
              ? SharedStorage.parentOf(changed)
              : changed;
      if (path.startsWith(SharedStorage.ROOT) && foldersTo(path).noneMatch(done::contains)) {
        scan(path, index.at(path), foldersTo(path).skip(1).anyMatch(Scanner::hidesMedia));
        done.add(path);
      }
    }
  }

  /** The path, and each folder above it in shared storage. */
  private static Stream<Path> foldersTo(Path path) {
    return Stream.iterate(path, at -> at.startsWith(SharedStorage.ROOT), SharedStorage::parentOf);
  }

  private static boolean hidesMedia(Path folder) {
    // Android ignores a .nomedia that would hide all of a standard folder.
    boolean alwaysShown =
        folder.equals(SharedStorage.ROOT)
            || SharedStorage.isStandardFolder(SharedStorage.relative(folder));
    return !alwaysShown
        && (folder.getFileName().toString().startsWith(".")
            || Files.exists(folder.resolve(MediaStore.MEDIA_IGNORE_FILENAME)));
  }

  private void scan(Path path, @Nullable Item known, boolean hidden) throws IOException {
    if (SharedStorage.isPrivate(path)) {
      return;
    }
    try {
      BasicFileAttributes status =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (known != null
          && known.stamp() != null
          && status.isDirectory() != (known.mimeType() == null)) {
        forget(path);
        scan(path, null, hidden);
      } else if (status.isDirectory()) {
        scanFolder(path, known, hidden || hidesMedia(path));
      } else if (status.isRegularFile()) {
        scanFile(path, known, status, hidden);
      }
    } catch (FileSystemException gone) {
      forget(path);
    }
  }

  /** A row whose file has yet to be written stays. */
  private void forget(Path path) {
    index.under(path).stream().filter(item -> item.stamp() != null).forEach(index::remove);
  }

  private void scanFolder(Path folder, @Nullable Item known, boolean hidden) throws IOException {
    watch.add(folder);
    long id = index.folderId(folder);
    if (known == null || !FOLDER_STAMP.equals(known.stamp())) {
      index.database.execSQL(
          "UPDATE files SET stamp = ?, date_modified = ? WHERE _id = " + id,
          new Object[] {FOLDER_STAMP, folder.toFile().lastModified() / 1000});
    }
    Map<Path, Item> rows = new HashMap<>();
    index.where("parent = " + id).forEach(item -> rows.put(item.path(), item));
    List<Path> children;
    try (Stream<Path> listed = Files.list(folder)) {
      children = listed.sorted().collect(Collectors.toList());
    }
    for (Path child : children) {
      scan(child, rows.remove(child), hidden);
    }
    rows.keySet().forEach(this::forget);
  }

  private void scanFile(Path file, @Nullable Item known, BasicFileAttributes status, boolean hidden)
      throws IOException {
    FileName name = FileName.of(file);
    if (name.expires() != 0 && name.expires() < Instant.now().getEpochSecond()) {
      Files.delete(file);
      forget(file);
      return;
    }
    String stamp =
        status.size()
            + " "
            + status.lastModifiedTime()
            + " "
            + hidden
            + " "
            + SharedStorage.relative(file);
    if (known != null && stamp.equals(known.stamp())) {
      return;
    }
    String type = Kind.mimeTypeOf(name.display());
    if (known != null && known.mimeType() != null && type.equals(Kind.UNKNOWN_TYPE)) {
      type = known.mimeType();
    }
    Kind kind = hidden || name.display().startsWith(".") ? Kind.NONE : Kind.of(type);
    ContentValues values = name.pending() ? new ContentValues() : Metadata.ofContent(file, kind);
    values.put("stamp", stamp);
    values.put("mime_type", type);
    values.put("media_type", kind.mediaType);
    values.put("_size", status.size());
    values.put("date_modified", status.lastModifiedTime().to(TimeUnit.SECONDS));
    values.put(
        "inferred_date",
        requireNonNullElse(values.getAsLong("datetaken"), status.lastModifiedTime().toMillis()));
    if (known != null) {
      index.update(known, file, values);
    } else {
      values.put("owner_package_name", takeClaim(file));
      index.insert(file, values);
    }
  }

  private @Nullable String takeClaim(Path file) {
    String[] path = {file.toString()};
    try (Cursor claim =
        index.database.rawQuery("SELECT package FROM claims WHERE path = ?", path)) {
      if (!claim.moveToFirst()) {
        return SharedStorage.appOf(file);
      }
      index.database.delete("claims", "path = ?", path);
      return claim.getString(0);
    }
  }
}
