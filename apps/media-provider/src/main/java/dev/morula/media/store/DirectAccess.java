package dev.morula.media.store;

import static android.system.OsConstants.EACCES;
import static android.system.OsConstants.ENOENT;
import static android.system.OsConstants.EPERM;
import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.database.Cursor;
import android.database.MatrixCursor;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Scoped storage for an app that uses a path. On Android the kernel asks through FUSE; here the
 * app's runtime does. Each answer is an errno, or 0. It runs within an edit of the index.
 */
record DirectAccess(MediaIndex index, Client client) {
  int decide(String operation, Path path, @Nullable Path destination) throws IOException {
    if (SharedStorage.isPrivate(path) && destination == null) {
      return ofPrivate(operation, path);
    }
    return switch (operation) {
      case "see" -> 0;
      case "read" -> use(path, false);
      case "probe" -> use(path, true);
      case "write" -> Files.exists(path) ? use(path, true) : create(path);
      case "mkdir" -> makeFolder(path);
      case "delete" -> delete(path);
      case "rename" -> rename(path, requireNonNull(destination));
      default -> throw new IllegalArgumentException("No such operation: " + operation);
    };
  }

  /** The names in a folder that the client may not see. Folders show to everybody. */
  Cursor hiddenIn(Path folder) {
    var names = new MatrixCursor(new String[] {"name"});
    Item row = index.at(folder);
    if (!client.readsAll() && (row != null || folder.equals(SharedStorage.ROOT))) {
      index
          .where(
              "parent = "
                  + (row == null ? 0 : row.id())
                  + " AND mime_type IS NOT NULL AND NOT coalesce("
                  + client.reach(false)
                  + ", 0)")
          .forEach(item -> names.addRow(new Object[] {item.path().getFileName().toString()}));
    }
    return names;
  }

  /** Not even access to all files reaches another app's folder, or lists those that there are. */
  private int ofPrivate(String operation, Path path) {
    String app = SharedStorage.appOf(path);
    if (client.is(app) || (app == null && operation.equals("see"))) {
      return 0;
    }
    boolean installer =
        SharedStorage.relative(path).startsWith("Android/obb")
            && client.holds(Manifest.permission.REQUEST_INSTALL_PACKAGES);
    return installer ? 0 : operation.equals("see") ? ENOENT : EACCES;
  }

  private boolean reachesAll(Path path, boolean toWrite) {
    return (toWrite ? client.writesAll() : client.readsAll())
        || client.is(SharedStorage.appOf(path));
  }

  private int use(Path path, boolean toWrite) {
    if (reachesAll(path, toWrite)) {
      return 0;
    } else if (client.isLegacy()) {
      return EACCES;
    } else if (Files.isDirectory(path)) {
      return !toWrite || SharedStorage.isStandardFolder(SharedStorage.topFolderOf(path))
          ? 0
          : EACCES;
    }
    Item item = index.at(path);
    return item == null
            || index.meets(item, client.reach(toWrite))
            || new Access(index, client).isGranted(item, toWrite)
        ? 0
        : EACCES;
  }

  private int create(Path file) {
    int errno = mayHold(file);
    if (errno == 0) {
      index.database.execSQL(
          "INSERT OR REPLACE INTO claims VALUES (?, ?)",
          new Object[] {file.toString(), client.packageName});
    }
    return errno;
  }

  private int mayHold(Path file) {
    if (reachesAll(file, true)) {
      return 0;
    }
    Kind kind = Kind.of(Kind.mimeTypeOf(file.getFileName().toString()));
    boolean fits =
        !SharedStorage.parentOf(file).equals(SharedStorage.ROOT)
            && Stream.concat(Kind.FOLDERS_FOR_ANYTHING.stream(), kind.folders().stream())
                .anyMatch(SharedStorage.topFolderOf(file)::equalsIgnoreCase);
    return fits && !client.isLegacy() ? 0 : EPERM;
  }

  private int makeFolder(Path folder) {
    if (reachesAll(folder, true) || Files.exists(folder)) {
      return 0;
    } else if (client.isLegacy() || SharedStorage.appOf(folder) != null) {
      return EACCES;
    }
    String top = SharedStorage.topFolderOf(folder);
    return SharedStorage.isStandardFolder(top) || Files.isDirectory(SharedStorage.ROOT.resolve(top))
        ? 0
        : EPERM;
  }

  private int delete(Path path) {
    boolean standard = SharedStorage.isStandardFolder(SharedStorage.relative(path));
    return standard && !client.writesAll() ? EACCES : use(path, true);
  }

  /** Does the move too, so that the rows follow their files. */
  private int rename(Path from, Path to) throws IOException {
    if (!Files.exists(from)) {
      return ENOENT;
    } else if (from.equals(to)) {
      return 0;
    }
    int errno = SharedStorage.isPrivate(from) ? ofPrivate("delete", from) : delete(from);
    if (errno == 0) {
      errno = Files.isDirectory(from) ? decide("mkdir", to, null) : decide("write", to, null);
    }
    for (Item item : errno == 0 ? index.under(from) : List.<Item>of()) {
      if (item.mimeType() != null
          && (use(item.path(), true) != 0
              || mayHold(to.resolve(from.relativize(item.path()))) != 0)) {
        return EPERM;
      }
    }
    if (errno == 0) {
      try {
        index.move(from, to);
      } catch (FileSystemException refused) {
        return Files.isDirectory(SharedStorage.parentOf(to)) ? EACCES : ENOENT;
      }
    }
    return errno;
  }
}
