package dev.morula.media.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.content.ClipData;
import android.content.ContentValues;
import android.content.Intent;
import android.content.UriPermission;
import android.content.res.AssetFileDescriptor;
import android.net.Uri;
import android.os.Build;
import android.os.Bundle;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.provider.DocumentsContract;
import android.provider.IMPCancellationSignal;
import android.provider.MediaStore;
import android.provider.OpenAssetFileRequest;
import android.provider.OpenFileRequest;
import android.provider.ParcelableException;
import dev.morula.media.documents.ExternalStorageProvider;
import dev.morula.media.documents.MediaDocumentsProvider;
import java.io.IOException;
import java.util.ArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code MediaStore}'s static methods, and an app's runtime, ask through {@code call}. */
record MediaCalls(MediaProvider provider, MediaIndex index, Client client) {
  static final String REDACTED = "redacted";
  private static final int MAX_URIS_PER_REQUEST = 2000;

  Bundle call(String method, @Nullable String argument, Bundle extras) {
    var result = new Bundle();
    switch (method) {
      case "direct_access" -> {
        String destination = extras.getString("destination");
        result.putInt(
            "errno",
            index.edit(
                () ->
                    new DirectAccess(index, client)
                        .decide(
                            extras.getString("operation", ""),
                            SharedStorage.pathOf(requireNonNull(argument)),
                            destination == null ? null : SharedStorage.pathOf(destination))));
      }
      case MediaStore.SCAN_FILE_CALL -> {
        Item item = index.scan(SharedStorage.pathOf(requireNonNull(argument, "The path to scan")));
        result.putParcelable(
            Intent.EXTRA_STREAM,
            item == null ? null : item.uri(MediaStore.VOLUME_EXTERNAL_PRIMARY));
      }
      case MediaStore.SCAN_VOLUME_CALL, MediaStore.RUN_IDLE_MAINTENANCE_CALL ->
          index.scan(SharedStorage.ROOT);
      case MediaStore.WAIT_FOR_IDLE_CALL -> index.refresh();
      case MediaStore.GET_VERSION_CALL -> result.putString(Intent.EXTRA_TEXT, index.version());
      case MediaStore.GET_GENERATION_CALL ->
          result.putLong(Intent.EXTRA_INDEX, index.edit(index::generation));
      case MediaStore.CREATE_WRITE_REQUEST_CALL,
          MediaStore.CREATE_DELETE_REQUEST_CALL,
          MediaStore.CREATE_TRASH_REQUEST_CALL,
          MediaStore.CREATE_FAVORITE_REQUEST_CALL ->
          result.putParcelable(
              MediaStore.EXTRA_RESULT,
              RequestActivity.intentFor(
                  index.context, client, method, mediaIn(extras), valuesIn(extras)));
      case MediaStore.MARK_MEDIA_AS_FAVORITE ->
          markFavorite(mediaIn(extras), requireNonNull(valuesIn(extras)));
      case MediaStore.GET_DOCUMENT_URI_CALL ->
          result.putParcelable(MediaStore.EXTRA_URI, documentOf(extras));
      case MediaStore.GET_MEDIA_URI_CALL ->
          result.putParcelable(MediaStore.EXTRA_URI, mediaOf(uriIn(extras)));
      case MediaStore.GET_REDACTED_MEDIA_URI_CALL ->
          result.putParcelable(MediaStore.EXTRA_URI, redacted(uriIn(extras)));
      case MediaStore.GET_REDACTED_MEDIA_URI_LIST_CALL ->
          result.putParcelableArrayList(
              MediaStore.EXTRA_URI_LIST,
              new ArrayList<Uri>(
                  requireNonNull(
                          extras.getParcelableArrayList(MediaStore.EXTRA_URI_LIST, Uri.class))
                      .stream()
                      .map(MediaCalls::redacted)
                      .collect(Collectors.toList())));
      // There is no system gallery and no cloud provider.
      case MediaStore.IS_SYSTEM_GALLERY_CALL ->
          result.putBoolean(MediaStore.EXTRA_IS_SYSTEM_GALLERY_RESPONSE, false);
      case MediaStore.IS_CURRENT_CLOUD_PROVIDER_CALL,
          MediaStore.IS_SUPPORTED_CLOUD_PROVIDER_CALL,
          MediaStore.NOTIFY_CLOUD_MEDIA_CHANGED_EVENT_CALL ->
          result.putBoolean(MediaStore.EXTRA_CLOUD_PROVIDER_RESULT, false);
      case MediaStore.CREATE_CANCELLATION_SIGNAL_CALL ->
          result.putBinder(MediaStore.CREATE_CANCELLATION_SIGNAL_RESULT, new Uncancellable());
      case MediaStore.OPEN_FILE_CALL ->
          open(
              requireNonNull(
                  extras.getParcelable(MediaStore.EXTRA_OPEN_FILE_REQUEST, OpenFileRequest.class)));
      case MediaStore.OPEN_ASSET_FILE_CALL ->
          open(
              requireNonNull(
                  extras.getParcelable(
                      MediaStore.EXTRA_OPEN_ASSET_FILE_REQUEST, OpenAssetFileRequest.class)));
      default -> throw new UnsupportedOperationException("Unsupported call: " + method);
    }
    return result;
  }

  private static Uri uriIn(Bundle extras) {
    return requireNonNull(extras.getParcelable(MediaStore.EXTRA_URI, Uri.class));
  }

  private static @Nullable ContentValues valuesIn(Bundle extras) {
    return extras.getParcelable(MediaStore.EXTRA_CONTENT_VALUES, ContentValues.class);
  }

  private ClipData mediaIn(Bundle extras) {
    ClipData clip =
        requireNonNull(extras.getParcelable(MediaStore.EXTRA_CLIP_DATA, ClipData.class));
    if (clip.getItemCount() > MAX_URIS_PER_REQUEST
        && client.targetSdk() >= Build.VERSION_CODES.BAKLAVA) {
      throw new IllegalArgumentException(
          "URI list restricted to " + MAX_URIS_PER_REQUEST + " per request");
    }
    for (Uri uri : RequestActivity.urisOf(clip)) {
      Target target = PickerUris.is(uri) ? null : Target.of(uri);
      if (target == null || target.id() == null || target.table().kind == Kind.NONE) {
        throw new IllegalArgumentException(
            "All requested items must be Media items, referenced by specific ID: " + uri);
      }
    }
    return clip;
  }

  private void markFavorite(ClipData media, ContentValues values) {
    var self = new Edits(index, new Client(index.context, android.os.Process.myUid(), null));
    var favorite = new ContentValues();
    favorite.put("is_favorite", Placement.flag(values, "is_favorite", false));
    for (Uri uri : RequestActivity.urisOf(media)) {
      if (!new Access(index, client).allows(Target.required(uri), false)) {
        throw new UnsupportedOperationException(
            "Uri " + uri + " does not have required read permissions");
      }
      index.edit(() -> self.update(Target.required(uri), favorite, Bundle.EMPTY));
    }
  }

  /** The item's document, under a grant that the app has taken. */
  private Uri documentOf(Bundle extras) {
    Target target = Target.required(uriIn(extras));
    new Access(index, client).enforce(target, false);
    Item item = requireNonNull(index.withId(requireNonNull(target.id())));
    String id = ExternalStorageProvider.idOf(item.path());
    for (UriPermission held :
        requireNonNull(
            extras.getParcelableArrayList(MediaStore.EXTRA_URI_PERMISSIONS, UriPermission.class))) {
      Uri uri = held.getUri();
      if (!MediaStore.EXTERNAL_STORAGE_PROVIDER_AUTHORITY.equals(uri.getAuthority())) {
        continue;
      }
      if (DocumentsContract.isTreeUri(uri)
          && id.startsWith(DocumentsContract.getTreeDocumentId(uri) + "/")) {
        return DocumentsContract.buildDocumentUriUsingTree(uri, id);
      } else if (!DocumentsContract.isTreeUri(uri)
          && id.equals(DocumentsContract.getDocumentId(uri))) {
        return uri;
      }
    }
    throw new SecurityException(
        "The app is not given any access to the document under path " + item.path());
  }

  private Uri mediaOf(Uri document) {
    if (!client.isSystem() && !client.hasGrant(document, false)) {
      throw new SecurityException(client.packageName + " has no access to " + document);
    }
    String id = DocumentsContract.getDocumentId(document);
    Item item =
        switch (requireNonNullElse(document.getAuthority(), "")) {
          case MediaStore.EXTERNAL_STORAGE_PROVIDER_AUTHORITY ->
              index.scan(ExternalStorageProvider.pathOf(id));
          case MediaDocumentsProvider.AUTHORITY ->
              index.withId(Long.parseLong(id.substring(id.indexOf(':') + 1)));
          default ->
              throw new IllegalArgumentException(
                  "Provider for this Uri is not supported: " + document);
        };
    if (item == null) {
      throw new IllegalStateException("File in " + document + " is not found.");
    }
    Uri uri = item.uri(MediaStore.VOLUME_EXTERNAL);
    index.context.grantUriPermission(
        client.packageName,
        uri,
        Intent.FLAG_GRANT_READ_URI_PERMISSION
            | (client.hasGrant(document, true) ? Intent.FLAG_GRANT_WRITE_URI_PERMISSION : 0));
    return uri;
  }

  private static Uri redacted(Uri uri) {
    return uri.buildUpon().appendQueryParameter(REDACTED, "1").build();
  }

  private void open(OpenFileRequest request) {
    try {
      try (ParcelFileDescriptor file = provider.openFile(request.getUri(), "r")) {
        request.getCallback().onSuccess(file);
      } catch (IOException e) {
        request.getCallback().onFailure(new ParcelableException(e));
      }
    } catch (RemoteException e) {
      throw e.rethrowAsRuntimeException();
    }
  }

  private void open(OpenAssetFileRequest request) {
    try {
      try (AssetFileDescriptor file =
          provider.openTypedAssetFile(
              request.getUri(),
              requireNonNullElse(request.getMimeType(), "*/*"),
              request.getOpts())) {
        request.getCallback().onSuccess(file);
      } catch (IOException e) {
        request.getCallback().onFailure(new ParcelableException(e));
      }
    } catch (RemoteException e) {
      throw e.rethrowAsRuntimeException();
    }
  }

  /** Every file is local, so an open has ended before it could be cancelled. */
  private static final class Uncancellable extends IMPCancellationSignal.Stub {
    @Override
    public void cancel() {}
  }
}
