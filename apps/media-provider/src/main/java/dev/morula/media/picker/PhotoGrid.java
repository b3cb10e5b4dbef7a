package dev.morula.media.picker;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.content.ContentResolver;
import android.database.Cursor;
import android.graphics.Bitmap;
import android.provider.MediaStore;
import android.util.Log;
import android.util.LruCache;
import android.util.Size;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.ImageView;
import android.widget.TextView;
import com.android.providers.media.module.R;
import dev.morula.media.store.Contents;
import dev.morula.media.store.Item;
import dev.morula.media.store.MediaIndex;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The cells of the photo picker: pictures, or the cover of each album. */
final class PhotoGrid extends BaseAdapter {
  private static final Size THUMBNAIL = new Size(256, 256);
  private static final int CACHED_THUMBNAILS = 48;

  /** A picture or a video. */
  record Photo(long id, String mimeType, long taken, String album) {
    boolean isVideo() {
      return mimeType.startsWith("video/");
    }

    /** The newest first. */
    static List<Photo> all(ContentResolver resolver) {
      List<Photo> photos = new ArrayList<>();
      String[] columns = {
        "_id", "mime_type", "inferred_date", "coalesce(bucket_display_name, '/')"
      };
      try (Cursor rows =
          requireNonNull(
              resolver.query(
                  MediaStore.Files.getContentUri(MediaStore.VOLUME_EXTERNAL),
                  columns,
                  "media_type IN (1, 3) AND _size > 0",
                  null,
                  "inferred_date DESC, _id DESC"))) {
        while (rows.moveToNext()) {
          photos.add(
              new Photo(rows.getLong(0), rows.getString(1), rows.getLong(2), rows.getString(3)));
        }
      }
      return photos;
    }
  }

  private final Activity activity;
  private final Executor background;
  private final Set<Long> selected;
  private final LruCache<Long, Bitmap> thumbnails = new LruCache<>(CACHED_THUMBNAILS);
  private List<Photo> photos = List.of();
  private boolean asAlbums;

  PhotoGrid(Activity activity, Executor background, Set<Long> selected) {
    this.activity = activity;
    this.background = background;
    this.selected = selected;
  }

  void show(List<Photo> photos, boolean asAlbums) {
    this.photos = photos;
    this.asAlbums = asAlbums;
    notifyDataSetChanged();
  }

  @Override
  public int getCount() {
    return photos.size();
  }

  @Override
  public Photo getItem(int position) {
    return photos.get(position);
  }

  @Override
  public long getItemId(int position) {
    return getItem(position).id();
  }

  @Override
  public View getView(int position, @Nullable View reused, ViewGroup parent) {
    View cell =
        reused != null
            ? reused
            : activity.getLayoutInflater().inflate(R.layout.photo, parent, false);
    Photo photo = getItem(position);
    String taken =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM)
            .format(Instant.ofEpochMilli(photo.taken()).atZone(ZoneId.systemDefault()));
    cell.setContentDescription(
        asAlbums
            ? null
            : activity.getString(
                photo.isVideo() ? R.string.video_taken : R.string.photo_taken, taken));
    cell.requireViewById(R.id.icon_check)
        .setVisibility(!asAlbums && selected.contains(photo.id()) ? View.VISIBLE : View.GONE);
    TextView name = cell.requireViewById(R.id.album_name);
    name.setText(photo.album());
    name.setVisibility(asAlbums ? View.VISIBLE : View.GONE);
    showThumbnail(photo, cell.requireViewById(R.id.icon_thumbnail));
    return cell;
  }

  private void showThumbnail(Photo photo, ImageView view) {
    view.setTag(photo);
    Bitmap cached = thumbnails.get(photo.id());
    view.setScaleType(
        cached != null ? ImageView.ScaleType.CENTER_CROP : ImageView.ScaleType.CENTER);
    if (cached != null) {
      view.setImageBitmap(cached);
      return;
    }
    view.setImageResource(photo.isVideo() ? R.drawable.video : R.drawable.photo);
    if (!photo.isVideo()) {
      background.execute(() -> load(photo, view));
    }
  }

  private void load(Photo photo, ImageView view) {
    Item item = photo.equals(view.getTag()) ? MediaIndex.of(activity).withId(photo.id()) : null;
    try {
      if (item != null) {
        thumbnails.put(photo.id(), Contents.thumbnail(item, THUMBNAIL));
        activity.runOnUiThread(
            () -> {
              if (photo.equals(view.getTag())) {
                showThumbnail(photo, view);
              }
            });
      }
    } catch (IOException e) {
      Log.w("PhotoPicker", "No thumbnail of " + photo + ": " + e);
    }
  }
}
