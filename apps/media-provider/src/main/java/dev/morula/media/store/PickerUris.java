package dev.morula.media.store;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentUris;
import android.database.Cursor;
import android.database.DatabaseUtils;
import android.net.Uri;
import android.os.UserHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The URIs that the photo picker hands out. They can only be read, and only with a grant. */
public final class PickerUris {
  private static final String PROVIDER = "/com.android.providers.media.photopicker/media/";
  private static final Pattern PATH =
      Pattern.compile("/picker(_get_content)?/\\d+" + PROVIDER + "\\d{1,18}");
  private static final List<String> COLUMNS =
      Columns.names(
          "_data _display_name _size datetaken mime_type duration height width orientation");

  private PickerUris() {}

  public static Uri of(long id, boolean forGetContent) {
    return Uri.parse(
        "content://media/picker"
            + (forGetContent ? "_get_content/" : "/")
            + UserHandle.myUserId()
            + PROVIDER
            + id);
  }

  public static boolean is(Uri uri) {
    return PATH.matcher(requireNonNullElse(uri.getPath(), "")).matches();
  }

  static @Nullable Item itemOf(MediaIndex index, Client client, Uri uri) {
    if (!client.isSystem() && !client.hasGrant(uri, false)) {
      throw new SecurityException(
          "Calling uid ( "
              + client.uid
              + " ) does not have permission to access picker uri: "
              + uri);
    }
    return index.withId(ContentUris.parseId(uri));
  }

  static Cursor query(MediaIndex index, Client client, Uri uri, String @Nullable [] projection) {
    Item item = itemOf(index, client, uri);
    List<String> columns = new ArrayList<>();
    for (String column : projection == null ? COLUMNS : List.of(projection)) {
      columns.add(
          (column.equals("datetaken")
                  ? "coalesce(datetaken, inferred_date)"
                  : COLUMNS.contains(column) ? column : "NULL")
              + " AS "
              + DatabaseUtils.sqlEscapeString(column));
    }
    return index.database.query(
        "files",
        columns.toArray(new String[0]),
        item == null ? "0" : "_id = " + item.id(),
        null,
        null,
        null,
        null);
  }
}
