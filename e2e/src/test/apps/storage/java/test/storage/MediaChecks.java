package test.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.database.ContentObserver;
import android.database.Cursor;
import android.graphics.Bitmap;
import android.media.ExifInterface;
import android.media.MediaScannerConnection;
import android.media.RingtoneManager;
import android.net.Uri;
import android.os.Bundle;
import android.provider.MediaStore;
import android.util.Log;
import android.util.Size;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Shared storage through MediaStore. */
final class MediaChecks {
  static final Uri IMAGES = MediaStore.Images.Media.EXTERNAL_CONTENT_URI;
  private static final String[] NAME = {MediaStore.MediaColumns.DISPLAY_NAME};

  static Uri named(Context context, String name) {
    Cursor rows =
        context
            .getContentResolver()
            .query(IMAGES, new String[] {"_id"}, "_display_name = ?", new String[] {name}, null);
    return Uri.withAppendedPath(IMAGES, Checks.rowsOf(rows).get(0));
  }

  static List<String> images(Context context, String order) {
    return Checks.rowsOf(context.getContentResolver().query(IMAGES, NAME, null, null, order));
  }

  static List<String> columns(Context context, String columns) {
    return Checks.rowsOf(
        context
            .getContentResolver()
            .query(IMAGES, columns.split(",", 0), null, null, "_display_name"));
  }

  static List<String> page(Context context, String offset) {
    var query = new Bundle();
    query.putStringArray(ContentResolver.QUERY_ARG_SORT_COLUMNS, NAME);
    query.putInt(
        ContentResolver.QUERY_ARG_SORT_DIRECTION, ContentResolver.QUERY_SORT_DIRECTION_DESCENDING);
    query.putInt(ContentResolver.QUERY_ARG_LIMIT, 1);
    query.putInt(ContentResolver.QUERY_ARG_OFFSET, Integer.parseInt(offset));
    return Checks.rowsOf(context.getContentResolver().query(IMAGES, NAME, query, null));
  }

  static List<String> trashed(Context context, String unused) {
    var query = new Bundle();
    query.putInt(MediaStore.QUERY_ARG_MATCH_TRASHED, MediaStore.MATCH_ONLY);
    return Checks.rowsOf(context.getContentResolver().query(IMAGES, NAME, query, null));
  }

  /** Writes a pending picture of 40 by 30 pixels. */
  static Uri insert(Context context, String folder) throws IOException {
    var values = new ContentValues();
    values.put(MediaStore.MediaColumns.DISPLAY_NAME, "mine");
    values.put(MediaStore.MediaColumns.MIME_TYPE, "image/png");
    values.put(MediaStore.MediaColumns.RELATIVE_PATH, folder);
    values.put(MediaStore.MediaColumns.IS_PENDING, 1);
    Uri uri = context.getContentResolver().insert(IMAGES, values);
    try (OutputStream out = context.getContentResolver().openOutputStream(uri)) {
      Bitmap.createBitmap(40, 30, Bitmap.Config.ARGB_8888)
          .compress(Bitmap.CompressFormat.PNG, 0, out);
    }
    return uri;
  }

  static int publish(Context context, String uri) {
    var values = new ContentValues();
    values.put(MediaStore.MediaColumns.IS_PENDING, 0);
    return context.getContentResolver().update(Uri.parse(uri), values, null);
  }

  static int rename(Context context, String name) {
    var values = new ContentValues();
    values.put(MediaStore.MediaColumns.DISPLAY_NAME, "new-" + name);
    return context.getContentResolver().update(named(context, name), values, null);
  }

  static int thumbnail(Context context, String name) throws IOException {
    return context
        .getContentResolver()
        .loadThumbnail(named(context, name), new Size(100, 100), null)
        .getWidth();
  }

  static String latitude(Context context, String name) throws IOException {
    try (InputStream in = context.getContentResolver().openInputStream(named(context, name))) {
      float[] place = new float[2];
      return new ExifInterface(in).getLatLong(place) ? String.valueOf(place[0]) : "none";
    }
  }

  /** Writes a JPEG that says where it was taken, in the app's own folder. */
  static String located(Context context, String name) throws IOException {
    var file = new File(context.getExternalFilesDir(null), name);
    try (var out = new FileOutputStream(file)) {
      Bitmap.createBitmap(8, 8, Bitmap.Config.ARGB_8888)
          .compress(Bitmap.CompressFormat.JPEG, 90, out);
    }
    var exif = new ExifInterface(file);
    exif.setAttribute(ExifInterface.TAG_GPS_LATITUDE, "48/1,30/1,0/1");
    exif.setAttribute(ExifInterface.TAG_GPS_LATITUDE_REF, "N");
    exif.setAttribute(ExifInterface.TAG_GPS_LONGITUDE, "9/1,0/1,0/1");
    exif.setAttribute(ExifInterface.TAG_GPS_LONGITUDE_REF, "E");
    exif.saveAttributes();
    return file.getPath();
  }

  static Uri scan(Context context, String path) throws Exception {
    var scanned = new CompletableFuture<Uri>();
    MediaScannerConnection.scanFile(
        context, new String[] {path}, null, (same, uri) -> scanned.complete(uri));
    return scanned.get(20, TimeUnit.SECONDS);
  }

  static String observe(Context context, String unused) {
    context
        .getContentResolver()
        .registerContentObserver(
            IMAGES,
            true,
            new ContentObserver(null) {
              @Override
              public void onChange(boolean self, Uri uri, int flags) {
                Log.i("Storage", "Change " + flags + " of " + uri);
              }
            });
    return "observing";
  }

  static String share(Context context, String name) {
    Uri uri = named(context, name);
    context.grantUriPermission(
        "test.storage.legacy",
        uri,
        Intent.FLAG_GRANT_READ_URI_PERMISSION | Intent.FLAG_GRANT_WRITE_URI_PERMISSION);
    return uri.toString();
  }

  static String tone(Context context, String unused) throws IOException {
    Uri uri = RingtoneManager.getActualDefaultRingtoneUri(context, RingtoneManager.TYPE_ALARM);
    try (InputStream in =
        context
            .getContentResolver()
            .openInputStream(RingtoneManager.getDefaultUri(RingtoneManager.TYPE_ALARM))) {
      return Checks.rowsOf(
              context.getContentResolver().query(uri, new String[] {"title"}, null, null))
          + new String(in.readNBytes(4), UTF_8);
    }
  }
}
