package dev.morula.downloads;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentUris;
import android.content.ContentValues;
import android.net.Uri;
import android.provider.Downloads;
import java.io.File;
import org.jspecify.annotations.Nullable;

/** A row, as it was when it was read. */
record Download(ContentValues row) {
  long id() {
    return number("_id");
  }

  long number(String column) {
    return requireNonNullElse(row.getAsLong(column), 0L);
  }

  String text(String column) {
    return requireNonNullElse(row.getAsString(column), "");
  }

  int status() {
    return (int) number("status");
  }

  String owner() {
    return text("notificationpackage");
  }

  /** Null until the server has answered. */
  @Nullable File file() {
    return text("_data").isEmpty() ? null : new File(text("_data"));
  }

  /** The name under which its owner opens it and passes it on. */
  Uri uri() {
    return ContentUris.withAppendedId(Downloads.Impl.ALL_DOWNLOADS_CONTENT_URI, id());
  }
}
