package dev.morula.downloads;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.DownloadManager;
import android.content.ComponentName;
import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.ContentUris;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.database.Cursor;
import android.database.sqlite.SQLiteQueryBuilder;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.Environment;
import android.os.ParcelFileDescriptor;
import android.provider.Downloads;
import java.io.File;
import java.io.FileNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Serves {@code content://downloads}. */
public final class DownloadProvider extends ContentProvider {
  private static final String HEADER = Downloads.Impl.RequestHeaders.INSERT_KEY_PREFIX;

  /** What {@code DownloadManager} sets in a new row. */
  private static final Set<String> REQUEST =
      Set.of(
          "uri",
          "hint",
          "mimetype",
          "destination",
          "visibility",
          "title",
          "description",
          "is_public_api",
          "allowed_network_types",
          "allow_roaming",
          "allow_metered",
          "flags",
          "is_visible_in_downloads_ui",
          "scanned",
          "allow_write");

  private DownloadTable table() {
    return DownloadTable.of(requireContext());
  }

  /** Grants do not outlast a reboot. */
  @Override
  public boolean onCreate() {
    table().where(null, null).forEach(this::grant);
    return true;
  }

  private void grant(Download download) {
    requireContext()
        .grantUriPermission(
            download.owner(),
            download.uri(),
            Intent.FLAG_GRANT_READ_URI_PERMISSION | Intent.FLAG_GRANT_WRITE_URI_PERMISSION);
  }

  /** The condition on the rows that a URI names. The system has checked who may use which path. */
  private static String rowsOf(Uri uri) {
    String path = requireNonNullElse(uri.getPath(), "");
    if (!path.matches("/(my|all)_downloads(/\\d{1,18})?")) {
      throw new IllegalArgumentException("Unknown URI: " + uri);
    }
    return (path.startsWith("/my") ? "uid = " + Binder.getCallingUid() : "1")
        + (uri.getPathSegments().size() > 1 ? " AND _id = " + ContentUris.parseId(uri) : "");
  }

  @Override
  public Cursor query(
      Uri uri,
      String @Nullable [] columns,
      @Nullable String selection,
      String @Nullable [] arguments,
      @Nullable String order) {
    var query = new SQLiteQueryBuilder();
    query.setStrict(true);
    query.setTables(DownloadTable.VIEW);
    query.appendWhere(rowsOf(uri));
    Cursor cursor =
        query.query(
            table().getReadableDatabase(), columns, selection, arguments, null, null, order);
    cursor.setNotificationUri(requireContext().getContentResolver(), uri);
    return cursor;
  }

  private List<Download> find(Uri uri, @Nullable String selection, String @Nullable [] arguments) {
    List<Download> found = new ArrayList<>();
    try (Cursor ids = query(uri, new String[] {"_id"}, selection, arguments, null)) {
      while (ids.moveToNext()) {
        table().withId(ids.getLong(0)).ifPresent(found::add);
      }
    }
    return found;
  }

  @Override
  public String getType(Uri uri) {
    return uri.getPathSegments().size() < 2
        ? "vnd.android.cursor.dir/download"
        : table()
            .withId(ContentUris.parseId(uri))
            .map(it -> it.text("mimetype"))
            .filter(it -> !it.isEmpty())
            .orElse("vnd.android.cursor.item/download");
  }

  @Override
  public Uri insert(Uri uri, @Nullable ContentValues given) {
    if (given == null || !uri.equals(Downloads.Impl.CONTENT_URI)) {
      throw new IllegalArgumentException("Unknown/Invalid URI " + uri);
    }
    var request = new Download(given);
    var values = new ContentValues(given);
    values.keySet().retainAll(REQUEST);
    values.put("uid", Binder.getCallingUid());
    values.put("notificationpackage", getCallingPackage());
    values.put(
        "headers",
        given.keySet().stream()
            .filter(key -> key.startsWith(HEADER))
            .sorted()
            .map(request::text)
            .collect(Collectors.joining("\n")));
    if (request.number("visibility") == DownloadManager.Request.VISIBILITY_HIDDEN
        && requireContext().checkCallingOrSelfPermission(Downloads.Impl.PERMISSION_NO_NOTIFICATION)
            != PackageManager.PERMISSION_GRANTED) {
      throw new SecurityException(
          "Invalid value for visibility: " + DownloadManager.Request.VISIBILITY_HIDDEN);
    }
    boolean done =
        request.number("destination") == Downloads.Impl.DESTINATION_NON_DOWNLOADMANAGER_DOWNLOAD;
    values.put("status", done ? Downloads.Impl.STATUS_SUCCESS : Downloads.Impl.STATUS_PENDING);
    if (done) {
      values.put("_data", allowed(request.text("_data")).getPath());
      values.put("total_bytes", request.number("total_bytes"));
      values.put("current_bytes", request.number("total_bytes"));
    } else if (request.number("destination") == Downloads.Impl.DESTINATION_FILE_URI) {
      Uri hint = Uri.parse(request.text("hint"));
      if (!ContentResolver.SCHEME_FILE.equals(hint.getScheme())) {
        throw new IllegalArgumentException("Not a file URI: " + hint);
      }
      allowed(requireNonNullElse(hint.getPath(), ""));
    }
    return asSelf(
        () -> {
          Context context = requireContext();
          context
              .getPackageManager()
              .setComponentEnabledSetting(
                  new ComponentName(context, RemovedAppReceiver.class),
                  PackageManager.COMPONENT_ENABLED_STATE_ENABLED,
                  PackageManager.DONT_KILL_APP);
          Download download = table().insert(values);
          grant(download);
          if (!done) {
            DownloadJob.schedule(context, download);
          }
          return ContentUris.withAppendedId(uri, download.id());
        });
  }

  private File allowed(String path) {
    var file = new File(path);
    new Destinations(requireContext())
        .enforce(file, requireNonNull(getCallingPackage()), Binder.getCallingUid());
    return file;
  }

  /** Serves a rename, and a restart. */
  @Override
  public int update(
      Uri uri,
      @Nullable ContentValues given,
      @Nullable String selection,
      String @Nullable [] arguments) {
    ContentValues values = given == null ? new ContentValues() : new ContentValues(given);
    values
        .keySet()
        .retainAll(
            Set.of(
                "title",
                "description",
                "visibility",
                "_data",
                "status",
                "numfailed",
                "current_bytes",
                "total_bytes"));
    if (values.get("_data") != null) {
      allowed(values.getAsString("_data"));
    }
    List<Download> found = find(uri, selection, arguments);
    return asSelf(
        () -> {
          for (Download download : found) {
            table()
                .update(download.id(), values)
                .filter(
                    it ->
                        values.containsKey("status")
                            && it.status() == Downloads.Impl.STATUS_PENDING)
                .ifPresent(it -> DownloadJob.schedule(requireContext(), it));
          }
          return found.size();
        });
  }

  @Override
  public int delete(Uri uri, @Nullable String selection, String @Nullable [] arguments) {
    List<Download> found = find(uri, selection, arguments);
    return asSelf(
        () -> {
          found.forEach(table()::remove);
          return found.size();
        });
  }

  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    File file =
        find(uri, null, null).stream()
            .findFirst()
            .map(Download::file)
            .orElseThrow(() -> new FileNotFoundException("No entry for " + uri));
    return ParcelFileDescriptor.open(file, ParcelFileDescriptor.parseMode(mode));
  }

  @Override
  public @Nullable Bundle call(String method, @Nullable String argument, @Nullable Bundle extras) {
    if (!method.equals(Downloads.CALL_CREATE_EXTERNAL_PUBLIC_DIR)) {
      throw new UnsupportedOperationException("Unsupported call: " + method);
    }
    String name = requireNonNull(extras).getString(Downloads.DIR_TYPE);
    if (!Environment.isStandardDirectory(name)) {
      throw new IllegalStateException("Not one of standard directories: " + name);
    }
    Environment.getExternalStoragePublicDirectory(name).mkdirs();
    return null;
  }

  private <T> T asSelf(Supplier<T> step) {
    CallingIdentity caller = clearCallingIdentity();
    try {
      return step.get();
    } finally {
      restoreCallingIdentity(caller);
    }
  }
}
