package dev.morula.downloads;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.content.ContentUris;
import android.content.ContentValues;
import android.content.Context;
import android.content.PermissionChecker;
import android.net.Uri;
import android.os.Environment;
import android.os.FileUtils;
import android.provider.Downloads;
import android.provider.MediaStore;
import android.webkit.URLUtil;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a download's file may go, and does. */
record Destinations(Context context) {
  /** An app may name its own folders of shared storage and the standard ones. */
  void enforce(File given, String app, int uid) {
    Path root = Environment.getExternalStorageDirectory().toPath();
    Path file = given.toPath().normalize();
    boolean allowed =
        Stream.of("data", "obb", "media")
                .anyMatch(kind -> file.startsWith(root.resolve("Android/" + kind + "/" + app)))
            || Stream.of(Environment.STANDARD_DIRECTORIES)
                .anyMatch(name -> file.startsWith(root.resolve(name)))
            || (file.startsWith(root)
                && !isPrivate(file.toFile())
                && Stream.of(
                        Manifest.permission.WRITE_EXTERNAL_STORAGE,
                        Manifest.permission.MANAGE_EXTERNAL_STORAGE)
                    .anyMatch(
                        permission ->
                            PermissionChecker.checkPermissionForPreflight(
                                    context, permission, PermissionChecker.PID_UNKNOWN, uid, app)
                                == PermissionChecker.PERMISSION_GRANTED));
    if (!allowed) {
      throw new SecurityException("Unsupported path " + given);
    }
  }

  /** Makes the empty file. A name that is taken gets a number, as in {@code report-1.pdf}. */
  File create(Download download, @Nullable String disposition, @Nullable String mimeType)
      throws IOException {
    File wanted =
        download.number("destination") == Downloads.Impl.DESTINATION_FILE_URI
            ? new File(requireNonNull(Uri.parse(download.text("hint")).getPath()))
            : new File(
                context.getCacheDir(),
                FileUtils.buildValidFatFilename(
                    URLUtil.guessFileName(download.text("uri"), disposition, mimeType)));
    File folder = requireNonNull(wanted.getParentFile());
    folder.mkdirs();
    File file = wanted;
    for (int number = 1; !file.createNewFile(); number++) {
      file = new File(folder, wanted.getName().replaceFirst("(\\.[^.]*)?$", "-" + number + "$1"));
    }
    return file;
  }

  /** Makes a file of shared storage its app's in MediaStore. Returns the columns that say so. */
  ContentValues publish(Download download) {
    var columns = new ContentValues();
    File file = requireNonNull(download.file());
    Uri item = isPrivate(file) ? null : MediaStore.scanFile(context.getContentResolver(), file);
    if (item != null) {
      var values = new ContentValues();
      values.put(MediaStore.MediaColumns.OWNER_PACKAGE_NAME, download.owner());
      values.put(MediaStore.DownloadColumns.DOWNLOAD_URI, download.text("uri"));
      context
          .getContentResolver()
          .update(
              MediaStore.Files.getContentUri(MediaStore.VOLUME_EXTERNAL, ContentUris.parseId(item)),
              values,
              null);
      columns.put("mediastore_uri", item.toString());
      columns.put("mediaprovider_uri", item.toString());
    }
    return columns;
  }

  private static boolean isPrivate(File file) {
    Path root = Environment.getExternalStorageDirectory().toPath();
    return !file.toPath().startsWith(root)
        || Stream.of("Android/data", "Android/obb")
            .map(root::resolve)
            .anyMatch(file.toPath()::startsWith);
  }
}
