package dev.morula.media.picker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.Activity;
import android.content.ContentUris;
import android.content.Intent;
import android.database.ContentObserver;
import android.net.Uri;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.provider.MediaStore;
import android.util.Log;
import android.view.View;
import android.widget.Button;
import android.widget.GridView;
import android.widget.Toast;
import android.widget.Toolbar;
import com.android.providers.media.module.R;
import dev.morula.media.picker.PhotoGrid.Photo;
import dev.morula.media.store.Item;
import dev.morula.media.store.MediaIndex;
import dev.morula.media.store.PickerUris;
import dev.morula.media.store.SelectedPhotos;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The photo picker. One tap picks, unless the app takes several. */
public final class PhotoPickerActivity extends Activity {
  private static final String SELECTED = "selected";

  private final ExecutorService background = Executors.newSingleThreadExecutor();
  private final Set<Long> selected = new LinkedHashSet<>();
  private final PhotoGrid grid = new PhotoGrid(this, background, selected);
  private final ContentObserver observer =
      new ContentObserver(new Handler(Looper.getMainLooper())) {
        @Override
        public void onChange(boolean self, Collection<Uri> uris, int flags) {
          show();
        }
      };
  private boolean onAlbumsTab;
  private @Nullable String album;

  private PickRequest request() {
    return PickRequest.of(getIntent(), getContentResolver());
  }

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    PickRequest request;
    try {
      request = request();
    } catch (IllegalArgumentException e) {
      Log.e("PhotoPicker", "Finishing activity due to an exception while parsing extras", e);
      finish();
      return;
    }
    if (request.isGetContent() && !request.isOnlyVisual()) {
      browse();
      return;
    }
    setContentView(R.layout.photo_picker);
    if (state != null) {
      LongStream.of(requireNonNull(state.getLongArray(SELECTED))).forEach(selected::add);
    } else if (request.isForPermission()) {
      selected.addAll(ofApp().ids());
    } else if (request.limit() > 1) {
      List<Uri> before =
          getIntent()
              .getParcelableArrayListExtra(MediaStore.EXTRA_PICKER_PRE_SELECTION_URIS, Uri.class);
      requireNonNullElse(before, List.<Uri>of()).stream()
          .filter(PickerUris::is)
          .map(ContentUris::parseId)
          .forEach(selected::add);
    }
    onAlbumsTab =
        getIntent().getIntExtra(MediaStore.EXTRA_PICK_IMAGES_LAUNCH_TAB, -1)
            == MediaStore.PICK_IMAGES_TAB_ALBUMS;
    Toolbar toolbar = requireViewById(R.id.toolbar);
    toolbar.setNavigationOnClickListener(view -> finish());
    if (request.isGetContent()) {
      toolbar.getMenu().add(R.string.browse).setOnMenuItemClickListener(item -> browse());
    }
    requireViewById(R.id.photos).setOnClickListener(view -> openTab(false));
    requireViewById(R.id.albums).setOnClickListener(view -> openTab(true));
    requireViewById(R.id.button_add).setOnClickListener(view -> deliver());
    GridView cells = requireViewById(R.id.picker_tab_recyclerview);
    cells.setAdapter(grid);
    cells.setEmptyView(requireViewById(R.id.empty_text_view));
    cells.setOnItemClickListener((parent, view, position, id) -> tapped(grid.getItem(position)));
    getContentResolver()
        .registerContentObserver(
            MediaStore.Files.getContentUri(MediaStore.VOLUME_EXTERNAL), true, observer);
    show();
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putLongArray(SELECTED, selected.stream().mapToLong(id -> id).toArray());
  }

  @Override
  protected void onDestroy() {
    super.onDestroy();
    getContentResolver().unregisterContentObserver(observer);
    grid.show(List.of(), false);
    background.shutdownNow();
  }

  private SelectedPhotos ofApp() {
    return new SelectedPhotos(MediaIndex.of(this), getIntent().getIntExtra(Intent.EXTRA_UID, -1));
  }

  private void openTab(boolean albums) {
    onAlbumsTab = albums;
    album = null;
    show();
  }

  private void show() {
    PickRequest request = request();
    boolean asAlbums = onAlbumsTab && album == null;
    Set<String> covered = new HashSet<>();
    grid.show(
        Photo.all(getContentResolver()).stream()
            .filter(
                photo ->
                    request.takes(photo.mimeType())
                        && (album == null || album.equals(photo.album())))
            .filter(photo -> !asAlbums || covered.add(photo.album()))
            .collect(Collectors.toList()),
        asAlbums);
    requireViewById(R.id.photos).setSelected(!onAlbumsTab);
    requireViewById(R.id.albums).setSelected(onAlbumsTab);
    showCount();
  }

  private void showCount() {
    Button add = requireViewById(R.id.button_add);
    boolean forPermission = request().isForPermission();
    add.setVisibility(forPermission || !selected.isEmpty() ? View.VISIBLE : View.GONE);
    add.setText(
        getString(
            !forPermission
                ? R.string.add
                : selected.isEmpty() ? R.string.allow_none : R.string.allow_some,
            selected.size()));
  }

  private void tapped(Photo photo) {
    int limit = request().limit();
    if (onAlbumsTab && album == null) {
      album = photo.album();
      show();
    } else if (limit == 1) {
      selected.add(photo.id());
      deliver();
    } else {
      if (!selected.remove(photo.id())) {
        if (selected.size() < limit) {
          selected.add(photo.id());
        } else {
          Toast.makeText(this, getString(R.string.limit, limit), Toast.LENGTH_SHORT).show();
        }
      }
      grid.notifyDataSetChanged();
      showCount();
    }
  }

  private void deliver() {
    List<Item> items =
        selected.stream()
            .map(MediaIndex.of(this)::withId)
            .filter(Objects::nonNull)
            .collect(Collectors.toList());
    if (request().isForPermission()) {
      ofApp().set(selected);
      setResult(RESULT_OK);
    } else if (!items.isEmpty()) {
      setResult(RESULT_OK, request().resultOf(items));
    }
    finish();
  }

  /** Hands the request to the documents UI, which answers in our place. */
  private boolean browse() {
    startActivity(
        new Intent(getIntent())
            .setComponent(null)
            .setPackage("com.android.documentsui")
            .setFlags(Intent.FLAG_ACTIVITY_FORWARD_RESULT | Intent.FLAG_ACTIVITY_PREVIOUS_IS_TOP));
    finish();
    return true;
  }
}
