package dev.morula.media.picker;

import static java.util.Objects.requireNonNullElse;

import android.content.ClipData;
import android.content.ClipDescription;
import android.content.ContentResolver;
import android.content.Intent;
import android.net.Uri;
import android.provider.MediaStore;
import dev.morula.media.store.Item;
import dev.morula.media.store.PickerUris;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** What an app asks of the photo picker, by one of four actions. */
record PickRequest(String action, List<String> mimeTypes, int limit) {
  private static final List<String> VISUAL = List.of("image/*", "video/*");

  /** Throws {@link IllegalArgumentException} for what Android's picker refuses. */
  static PickRequest of(Intent intent, ContentResolver resolver) {
    String action = requireNonNullElse(intent.getAction(), MediaStore.ACTION_PICK_IMAGES);
    String type =
        requireNonNullElse(intent.resolveType(resolver), "*/*")
            .replaceFirst("vnd.android.cursor.dir/(\\w+)", "$1/*");
    String[] listed = intent.getStringArrayExtra(Intent.EXTRA_MIME_TYPES);
    List<String> types =
        listed != null && listed.length > 0
            ? Arrays.asList(listed)
            : List.of(type.split("[,; ]+", 0));
    if (types.equals(List.of("*/*")) && !action.equals(Intent.ACTION_GET_CONTENT)) {
      types = VISUAL;
    }
    int most = MediaStore.getPickImagesMaxLimit();
    int limit =
        switch (action) {
          case MediaStore.ACTION_PICK_IMAGES ->
              intent.getIntExtra(MediaStore.EXTRA_PICK_IMAGES_MAX, 1);
          case MediaStore.ACTION_USER_SELECT_IMAGES_FOR_APP -> most;
          default -> intent.getBooleanExtra(Intent.EXTRA_ALLOW_MULTIPLE, false) ? most : 1;
        };
    var request = new PickRequest(action, types, limit);
    if (action.equals(MediaStore.ACTION_PICK_IMAGES)) {
      if (intent.hasExtra(MediaStore.EXTRA_PICK_IMAGES_MAX) && (limit <= 1 || limit > most)) {
        throw new IllegalArgumentException("Invalid EXTRA_PICK_IMAGES_MAX value: " + limit);
      } else if (!request.isOnlyVisual()) {
        throw new IllegalArgumentException("Invalid EXTRA_MIME_TYPES value: " + types);
      }
    }
    return request;
  }

  boolean isOnlyVisual() {
    return mimeTypes.stream().allMatch(type -> type != null && type.matches("(image|video)/.*"));
  }

  boolean isGetContent() {
    return action.equals(Intent.ACTION_GET_CONTENT);
  }

  /** Whether the choice is of what an app may see in MediaStore. */
  boolean isForPermission() {
    return action.equals(MediaStore.ACTION_USER_SELECT_IMAGES_FOR_APP);
  }

  boolean takes(String mimeType) {
    return mimeTypes.stream()
        .anyMatch(type -> type != null && ClipDescription.compareMimeTypes(mimeType, type));
  }

  /**
   * The result that hands these over. {@code ACTION_PICK} gives MediaStore's own URIs, as a gallery
   * does.
   */
  Intent resultOf(List<Item> items) {
    List<Uri> uris =
        items.stream()
            .map(
                item ->
                    action.equals(Intent.ACTION_PICK)
                        ? item.uri(MediaStore.VOLUME_EXTERNAL)
                        : PickerUris.of(item.id(), isGetContent()))
            .collect(Collectors.toList());
    var clip = new ClipData(null, VISUAL.toArray(new String[0]), new ClipData.Item(uris.get(0)));
    uris.stream().skip(1).map(ClipData.Item::new).forEach(clip::addItem);
    Intent result =
        new Intent()
            .addFlags(
                Intent.FLAG_GRANT_READ_URI_PERMISSION
                    | Intent.FLAG_GRANT_PERSISTABLE_URI_PERMISSION);
    result.setClipData(clip);
    return limit == 1 ? result.setData(uris.get(0)) : result;
  }
}
