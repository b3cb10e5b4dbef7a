package dev.morula.media.store;

import android.content.ContentUris;
import android.database.Cursor;
import android.net.Uri;
import android.os.Environment;
import android.provider.MediaStore;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row of the index. */
public record Item(
    long id,
    Path path,
    @Nullable String mimeType,
    int mediaType,
    @Nullable String owner,
    @Nullable String stamp) {
  static final String COLUMNS = "_id, _data, mime_type, media_type, owner_package_name, stamp";

  static Item at(Cursor row) {
    return new Item(
        row.getLong(0),
        new File(row.getString(1)).toPath(),
        row.getString(2),
        row.getInt(3),
        row.getString(4),
        row.getString(5));
  }

  /** The row in the narrowest collection that has it. */
  public Uri uri(String volume) {
    return ContentUris.withAppendedId(Table.holding(mediaType).uri(volume), id);
  }

  /** Every URI that names the row. */
  Set<Uri> uris() {
    Set<Uri> uris = new LinkedHashSet<>();
    for (String volume : List.of(MediaStore.VOLUME_EXTERNAL, MediaStore.VOLUME_EXTERNAL_PRIMARY)) {
      uris.add(uri(volume));
      uris.add(MediaStore.Files.getContentUri(volume, id));
      if (SharedStorage.topFolderOf(path).equalsIgnoreCase(Environment.DIRECTORY_DOWNLOADS)) {
        uris.add(MediaStore.Downloads.getContentUri(volume, id));
      }
    }
    return uris;
  }
}
