package dev.morula.media.store;

import android.content.ContentUris;
import android.net.Uri;
import android.provider.MediaStore;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A collection of files, or one file of it, as a URI names it. */
record Target(Uri uri, String volume, Table table, @Nullable Long id) {
  /** Null if the URI names something else. */
  static @Nullable Target of(Uri uri) {
    String path = pathOf(uri);
    for (Table table : Table.values()) {
      if (path.equals(table.path)) {
        return new Target(uri, volumeOf(uri), table, null);
      } else if (path.matches(table.path + "/\\d{1,18}")) {
        return new Target(uri, volumeOf(uri), table, ContentUris.parseId(uri));
      }
    }
    return null;
  }

  static Target required(Uri uri) {
    Target target = of(uri);
    if (target == null) {
      throw new UnsupportedOperationException("Unknown or unsupported URL: " + uri);
    }
    return target;
  }

  /** What follows the volume. */
  static String pathOf(Uri uri) {
    return uri.getPathSegments().stream().skip(1).collect(Collectors.joining("/"));
  }

  static String volumeOf(Uri uri) {
    String volume = MediaStore.getVolumeName(uri);
    if (!volume.matches("internal|external|external_primary")) {
      throw new IllegalArgumentException("Volume " + volume + " not found");
    }
    return volume;
  }

  static String conditionOn(String volume) {
    return "volume_name "
        + (volume.equals(MediaStore.VOLUME_INTERNAL) ? "=" : "!=")
        + " 'internal'";
  }

  boolean isInternal() {
    return volume.equals(MediaStore.VOLUME_INTERNAL);
  }

  String condition() {
    return conditionOn(volume)
        + " AND "
        + table.condition()
        + (id == null ? "" : " AND _id = " + id);
  }
}
