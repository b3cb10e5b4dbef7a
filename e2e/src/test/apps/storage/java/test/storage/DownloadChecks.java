package test.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.DownloadManager;
import android.app.usage.StorageStatsManager;
import android.content.Context;
import android.database.Cursor;
import android.net.Uri;
import android.os.storage.StorageManager;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;

/** The download manager. */
final class DownloadChecks {
  private DownloadChecks() {}

  private static DownloadManager manager(Context context) {
    return context.getSystemService(DownloadManager.class);
  }

  /** The argument is an address, and perhaps a comma and a path. */
  static long start(Context context, String argument) {
    String[] parts = argument.split(",", 0);
    DownloadManager.Request request =
        new DownloadManager.Request(Uri.parse(parts[0]))
            .addRequestHeader("X-Token", "open")
            .setNotificationVisibility(DownloadManager.Request.VISIBILITY_VISIBLE_NOTIFY_COMPLETED);
    return manager(context)
        .enqueue(
            parts.length == 1
                ? request
                : request.setDestinationUri(Uri.fromFile(new File(parts[1]))));
  }

  static String state(Context context, String id) {
    try (Cursor row =
        manager(context).query(new DownloadManager.Query().setFilterById(Long.parseLong(id)))) {
      return !row.moveToFirst()
          ? "gone"
          : Stream.of("status", "reason", "title", "media_type", "bytes_so_far")
              .map(
                  it ->
                      it.matches("status|reason")
                          ? row.getInt(row.getColumnIndexOrThrow(it)) + ""
                          : row.getString(row.getColumnIndexOrThrow(it)))
              .toList()
              .toString();
    }
  }

  static String read(Context context, String id) throws IOException {
    try (InputStream in =
        context
            .getContentResolver()
            .openInputStream(manager(context).getUriForDownloadedFile(Long.parseLong(id)))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  static int remove(Context context, String id) {
    return manager(context).remove(Long.parseLong(id));
  }

  static long sharedBytes(Context context, String unused) throws IOException {
    return context
        .getSystemService(StorageStatsManager.class)
        .queryExternalStatsForUser(StorageManager.UUID_DEFAULT, android.os.Process.myUserHandle())
        .getImageBytes();
  }
}
