package dev.morula.media.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.app.Activity;
import android.app.AlertDialog;
import android.app.PendingIntent;
import android.content.ClipData;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.provider.MediaStore;
import com.android.providers.media.module.R;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Asks the user whether an app may change, trash or delete media that is not its own. */
public final class RequestActivity extends Activity {
  static PendingIntent intentFor(
      Context context,
      Client client,
      String method,
      ClipData media,
      @Nullable ContentValues values) {
    Intent intent =
        new Intent(method, null, context, RequestActivity.class)
            .setIdentifier(UUID.randomUUID().toString())
            .putExtra(Intent.EXTRA_UID, client.uid)
            .putExtra(MediaStore.EXTRA_CLIP_DATA, media)
            .putExtra(MediaStore.EXTRA_CONTENT_VALUES, values);
    return PendingIntent.getActivity(
        context, 0, intent, PendingIntent.FLAG_ONE_SHOT | PendingIntent.FLAG_IMMUTABLE);
  }

  static List<Uri> urisOf(ClipData clip) {
    return IntStream.range(0, clip.getItemCount())
        .mapToObj(i -> clip.getItemAt(i).getUri())
        .collect(Collectors.toList());
  }

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    var client = new Client(this, getIntent().getIntExtra(Intent.EXTRA_UID, -1), null);
    ClipData media =
        requireNonNull(getIntent().getParcelableExtra(MediaStore.EXTRA_CLIP_DATA, ClipData.class));
    ContentValues values =
        requireNonNullElse(
            getIntent().getParcelableExtra(MediaStore.EXTRA_CONTENT_VALUES, ContentValues.class),
            new ContentValues());
    String method = requireNonNull(getIntent().getAction());
    if (method.equals(MediaStore.CREATE_FAVORITE_REQUEST_CALL) || managesMedia(client, media)) {
      allow(client, method, media, values);
      return;
    }
    int question =
        switch (method) {
          case MediaStore.CREATE_WRITE_REQUEST_CALL -> R.string.ask_write;
          case MediaStore.CREATE_DELETE_REQUEST_CALL -> R.string.ask_delete;
          default ->
              Placement.flag(values, "is_trashed", false)
                  ? R.string.ask_trash
                  : R.string.ask_untrash;
        };
    CharSequence app = getPackageManager().getApplicationLabel(client.application());
    new AlertDialog.Builder(this)
        .setTitle(getString(question, app, describe(urisOf(media))))
        .setPositiveButton(R.string.allow, (dialog, which) -> allow(client, method, media, values))
        .setNegativeButton(R.string.deny, (dialog, which) -> finish())
        .setCancelable(false)
        .show();
  }

  private boolean managesMedia(Client client, ClipData media) {
    var access = new Access(MediaIndex.of(this), client);
    return client.holds(Manifest.permission.MANAGE_MEDIA)
        && urisOf(media).stream().allMatch(uri -> access.allows(Target.required(uri), false));
  }

  private String describe(List<Uri> uris) {
    Set<Kind> kinds =
        uris.stream().map(uri -> Target.required(uri).table().kind).collect(Collectors.toSet());
    int noun =
        switch (kinds.size() == 1 ? kinds.iterator().next() : Kind.NONE) {
          case IMAGE -> R.plurals.photos;
          case VIDEO -> R.plurals.videos;
          case AUDIO -> R.plurals.audio_files;
          default -> R.plurals.items;
        };
    return getResources().getQuantityString(noun, uris.size(), uris.size());
  }

  private void allow(Client client, String method, ClipData media, ContentValues values) {
    int modes = Intent.FLAG_GRANT_READ_URI_PERMISSION | Intent.FLAG_GRANT_WRITE_URI_PERMISSION;
    for (Uri uri : urisOf(media)) {
      switch (method) {
        case MediaStore.CREATE_WRITE_REQUEST_CALL ->
            grantUriPermission(client.packageName, uri, modes);
        case MediaStore.CREATE_DELETE_REQUEST_CALL -> getContentResolver().delete(uri, null);
        default -> getContentResolver().update(uri, values, null);
      }
    }
    setResult(RESULT_OK, new Intent());
    finish();
  }
}
