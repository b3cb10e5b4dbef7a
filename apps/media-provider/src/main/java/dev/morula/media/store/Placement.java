package dev.morula.media.store;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentValues;
import android.os.FileUtils;
import android.text.TextUtils;
import android.webkit.MimeTypeMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where the file of a row goes, by the values that an app gives. */
record Placement(MediaIndex index, Client client, Target target) {
  /** Android gives up on a name after this many numbered ones. */
  private static final int MAX_NUMBER = 32;

  /** The type that a new row has. A collection takes only its own kind. */
  String mimeTypeOf(ContentValues values) {
    String name =
        requireNonNullElse(
            values.getAsString(values.containsKey("_data") ? "_data" : "_display_name"), "");
    String type = values.getAsString("mime_type");
    Kind kind = target.table().kind;
    if (TextUtils.isEmpty(type) || type.endsWith("/*")) {
      type = Kind.mimeTypeOf(name);
      if (kind != Kind.NONE && Kind.of(type) != kind) {
        return switch (kind) {
          case IMAGE -> "image/jpeg";
          case VIDEO -> "video/mp4";
          case AUDIO -> "audio/mpeg";
          default -> "audio/mpegurl";
        };
      }
    }
    if (kind != Kind.NONE && Kind.of(type) != kind) {
      throw new IllegalArgumentException(
          "MIME type "
              + type
              + " cannot be inserted into "
              + target.uri()
              + "; expected MIME type under "
              + target.table().type
              + "/*");
    }
    return type.toLowerCase(Locale.ROOT);
  }

  /** The path for a new row, or for {@code current} with these values changed. */
  Path pathOf(ContentValues values, String mimeType, @Nullable Item current) {
    String data = values.getAsString("_data");
    if (!TextUtils.isEmpty(data) && (client.writesAll() || client.isLegacy())) {
      return checked(SharedStorage.pathOf(data), mimeType);
    } else if (!TextUtils.isEmpty(data)
        && (current == null || !current.path().equals(SharedStorage.pathOf(data)))) {
      throw new IllegalArgumentException("Mutation of _data is not allowed.");
    }
    FileName name =
        current == null
            ? new FileName(String.valueOf(System.currentTimeMillis()), false, false, 0)
            : FileName.of(current.path());
    String display =
        values.getAsString(
            target.table() == Table.PLAYLISTS && values.containsKey("name")
                ? "name"
                : "_display_name");
    boolean renamed = !TextUtils.isEmpty(display);
    if (renamed) {
      name = name.withDisplay(FileUtils.buildValidFatFilename(display));
    }
    if (renamed || current == null) {
      name = name.withDisplay(withExtension(name.display(), mimeType));
    }
    name =
        name.withState(
            flag(values, "is_pending", name.pending()), flag(values, "is_trashed", name.trashed()));
    Path folder = folderOf(values, mimeType, current);
    if (current == null || !folder.equals(SharedStorage.parentOf(current.path()))) {
      checked(folder.resolve(name.onDisk()), mimeType);
    }
    return unique(folder, name, current);
  }

  static boolean flag(ContentValues values, String column, boolean otherwise) {
    return requireNonNullElse(values.getAsBoolean(column), otherwise);
  }

  private Path folderOf(ContentValues values, String mimeType, @Nullable Item current) {
    String relative = values.getAsString("relative_path");
    if (!TextUtils.isEmpty(relative)) {
      Path folder = SharedStorage.ROOT;
      for (String part : relative.split("/", -1)) {
        folder = part.isEmpty() ? folder : folder.resolve(FileUtils.buildValidFatFilename(part));
      }
      return folder;
    } else if (current != null) {
      return SharedStorage.parentOf(current.path());
    }
    Kind kind = Kind.of(mimeType);
    boolean byContent =
        target.table() == Table.FILES && (kind == Kind.PLAYLIST || kind == Kind.SUBTITLE);
    return SharedStorage.ROOT.resolve((byContent ? kind : target.table().kind).defaultFolder);
  }

  private Path checked(Path file, String mimeType) {
    if (!file.startsWith(SharedStorage.ROOT) || file.equals(SharedStorage.ROOT)) {
      throw new IllegalArgumentException(
          "Requested path " + file + " doesn't appear under [" + SharedStorage.ROOT + "]");
    } else if (SharedStorage.isPrivate(file)) {
      throw new IllegalArgumentException("Inserting private file: " + file + " is not allowed.");
    }
    List<String> allowed = target.table().foldersFor(Kind.of(mimeType));
    boolean atRoot = SharedStorage.parentOf(file).equals(SharedStorage.ROOT);
    String top = atRoot ? null : SharedStorage.topFolderOf(file);
    if (!client.writesAll()
        && !client.is(SharedStorage.appOf(file))
        && allowed.stream().noneMatch(name -> name.equalsIgnoreCase(top))) {
      throw new IllegalArgumentException(
          "Primary directory "
              + top
              + " not allowed for "
              + target.uri()
              + "; allowed directories are "
              + allowed);
    }
    return file;
  }

  private static String withExtension(String name, String mimeType) {
    String extension = MimeTypeMap.getSingleton().getExtensionFromMimeType(mimeType);
    boolean fits =
        mimeType.equals(Kind.UNKNOWN_TYPE) || Kind.mimeTypeOf(name).equalsIgnoreCase(mimeType);
    return fits || extension == null || name.toLowerCase(Locale.ROOT).endsWith("." + extension)
        ? name
        : name + "." + extension;
  }

  private Path unique(Path folder, FileName name, @Nullable Item current) {
    for (int number = 0; number < MAX_NUMBER; number++) {
      FileName numbered =
          number == 0
              ? name
              : name.withDisplay(name.title() + " (" + number + ")" + name.extension());
      Path file = folder.resolve(numbered.onDisk());
      if ((current != null && file.equals(current.path()))
          || (!Files.exists(file) && index.at(file) == null)) {
        return file;
      }
    }
    throw new IllegalStateException(
        "Failed to build unique file: " + folder.resolve(name.display()));
  }
}
