package dev.morula.media.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.ContentUris;
import android.content.ContentValues;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.graphics.Point;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.provider.MediaStore;
import java.io.FileNotFoundException;
import org.jspecify.annotations.Nullable;

/** Serves {@code content://media}. */
public final class MediaProvider extends ContentProvider {
  @Override
  public boolean onCreate() {
    return true;
  }

  private MediaIndex index() {
    return MediaIndex.of(requireContext());
  }

  /** A provider of this process asks as itself, though it is serving an app's call. */
  private Client client() {
    String name = getCallingPackageUnchecked();
    boolean self = requireContext().getPackageName().equals(name);
    return new Client(
        requireContext(), self ? android.os.Process.myUid() : Binder.getCallingUid(), name);
  }

  @Override
  public Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] arguments,
      @Nullable String order) {
    return query(
        uri, projection, ContentResolver.createSqlQueryBundle(selection, arguments, order), null);
  }

  @Override
  public Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable Bundle given,
      @Nullable CancellationSignal cancellation) {
    MediaIndex index = index();
    Client client = client();
    index.refresh();
    if (PickerUris.is(uri)) {
      return PickerUris.query(index, client, uri, projection);
    } else if ("/hidden".equals(uri.getPath())) {
      return new DirectAccess(index, client)
          .hiddenIn(SharedStorage.pathOf(requireNonNull(uri.getQueryParameter("in"))));
    } else if (uri.equals(MediaStore.getMediaScannerUri())) {
      var idle = new MatrixCursor(new String[] {MediaStore.MEDIA_SCANNER_VOLUME});
      idle.newRow();
      return idle;
    }
    Bundle query = requireNonNullElse(given, Bundle.EMPTY);
    Target target = Target.of(uri);
    if (target != null && target.isInternal()) {
      Tones.ensureWritten(requireContext());
    }
    Source source =
        target == null
            ? Summaries.of(uri, client)
            : Source.ofFiles(
                target.table().columns(), new Access(index, client).rows(target, query, false));
    if (source == null) {
      throw new IllegalStateException("Unknown URL: " + uri + " is hidden API");
    }
    Cursor cursor = source.query(index.database, client, uri, projection, query);
    cursor.setNotificationUri(requireContext().getContentResolver(), uri);
    return cursor;
  }

  @Override
  public @Nullable String getType(Uri uri) {
    Target target = PickerUris.is(uri) ? null : Target.of(uri);
    if (target != null && target.id() == null) {
      return "vnd.android.cursor.dir/" + target.table().type;
    } else if (target == null && !PickerUris.is(uri)) {
      String kind = Target.pathOf(uri).replaceFirst("\\w+/([a-z]+).*", "$1");
      return kind.matches("albumart|thumbnails") ? "image/jpeg" : "vnd.android.cursor.dir/" + kind;
    }
    index().refresh();
    Item item = index().withId(ContentUris.parseId(uri));
    return item == null ? null : item.mimeType();
  }

  @Override
  public Uri insert(Uri uri, @Nullable ContentValues given) {
    Client client = client();
    ContentValues values = requireNonNullElse(given, new ContentValues());
    return index()
        .edit(
            () ->
                Playlists.isMembers(uri)
                    ? new Playlists(new Access(index(), client), uri).insert(values)
                    : new Edits(index(), client).insert(Target.required(uri), values));
  }

  @Override
  public int update(
      Uri uri,
      @Nullable ContentValues values,
      @Nullable String selection,
      String @Nullable [] arguments) {
    return update(uri, values, ContentResolver.createSqlQueryBundle(selection, arguments));
  }

  @Override
  public int update(Uri uri, @Nullable ContentValues given, @Nullable Bundle extras) {
    Client client = client();
    ContentValues values = requireNonNullElse(given, new ContentValues());
    Bundle query = requireNonNullElse(extras, Bundle.EMPTY);
    return index()
        .edit(
            () ->
                Playlists.isMembers(uri)
                    ? new Playlists(new Access(index(), client), uri).update(values, query)
                    : new Edits(index(), client).update(writable(uri), values, query));
  }

  @Override
  public int delete(Uri uri, @Nullable String selection, String @Nullable [] arguments) {
    return delete(uri, ContentResolver.createSqlQueryBundle(selection, arguments));
  }

  @Override
  public int delete(Uri uri, @Nullable Bundle extras) {
    if (Target.pathOf(uri).matches("\\w+/(thumbnails|albumart)(/\\d+)?")) {
      return 0;
    }
    Client client = client();
    Bundle query = requireNonNullElse(extras, Bundle.EMPTY);
    return index()
        .edit(
            () ->
                Playlists.isMembers(uri)
                    ? new Playlists(new Access(index(), client), uri).delete(query)
                    : new Edits(index(), client).delete(writable(uri), query));
  }

  private static Target writable(Uri uri) {
    if (PickerUris.is(uri)) {
      throw new SecurityException("PhotoPicker Uris can only be accessed to read. Uri: " + uri);
    }
    return Target.required(uri);
  }

  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    Client client = client();
    boolean toWrite = !mode.equals("r");
    Item item = itemOf(client, uri, toWrite);
    boolean seesLocation =
        client.is(item.owner())
            || (!PickerUris.is(uri) && client.holds(Manifest.permission.ACCESS_MEDIA_LOCATION));
    if (!seesLocation && MediaStore.getRequireOriginal(uri)) {
      throw new UnsupportedOperationException(
          "Caller must hold ACCESS_MEDIA_LOCATION permission to access original");
    }
    return toWrite || (seesLocation && !uri.getBooleanQueryParameter(MediaCalls.REDACTED, false))
        ? Contents.open(item, mode)
        : Contents.openWithoutLocation(item);
  }

  @Override
  public AssetFileDescriptor openTypedAssetFile(Uri uri, String mimeType, @Nullable Bundle options)
      throws FileNotFoundException {
    Bundle extras = requireNonNullElse(options, Bundle.EMPTY);
    // Nothing is transcoded, so a file that an app has open is the original.
    ParcelFileDescriptor open =
        extras.getParcelable(MediaStore.EXTRA_FILE_DESCRIPTOR, ParcelFileDescriptor.class);
    if (open != null) {
      return Contents.whole(open);
    }
    Point size = extras.getParcelable(ContentResolver.EXTRA_SIZE, Point.class);
    return size != null && mimeType.startsWith("image/")
        ? Contents.openThumbnail(itemOf(client(), uri, false), size)
        : Contents.whole(openFile(uri, "r"));
  }

  private Item itemOf(Client client, Uri uri, boolean toWrite) throws FileNotFoundException {
    MediaIndex index = index();
    index.refresh();
    Target target = toWrite ? writable(uri) : Target.of(uri);
    Item item = null;
    if (PickerUris.is(uri)) {
      item = PickerUris.itemOf(index, client, uri);
    } else if (target != null
        && target.id() != null
        && !index.where(target.condition()).isEmpty()) {
      new Access(index, client).enforce(target, toWrite);
      item = index.withId(target.id());
      if (target.isInternal()) {
        Tones.ensureWritten(requireContext());
      }
    }
    if (item == null) {
      throw new FileNotFoundException("No item at " + uri);
    }
    return item;
  }

  /** The system asks this of an app that passes a URI on. The app's own grants it knows itself. */
  @Override
  public int checkUriPermission(Uri uri, int uid, int modeFlags) {
    var client = new Client(requireContext(), uid, null);
    Target target = PickerUris.is(uri) ? null : Target.of(uri);
    boolean toWrite = (modeFlags & Intent.FLAG_GRANT_WRITE_URI_PERMISSION) != 0;
    boolean reaches =
        target != null
            && target.id() != null
            && !index().where(target.condition() + " AND " + client.reach(toWrite)).isEmpty();
    return reaches || client.writesAll()
        ? PackageManager.PERMISSION_GRANTED
        : PackageManager.PERMISSION_DENIED;
  }

  @Override
  public @Nullable Bundle call(String method, @Nullable String argument, @Nullable Bundle extras) {
    return new MediaCalls(this, index(), client())
        .call(method, argument, requireNonNullElse(extras, Bundle.EMPTY));
  }
}
