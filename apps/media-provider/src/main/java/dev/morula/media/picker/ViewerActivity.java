package dev.morula.media.picker;

import android.app.Activity;
import android.graphics.ImageDecoder;
import android.net.Uri;
import android.os.Bundle;
import android.provider.MediaStore;
import android.view.View;
import android.widget.ImageView;
import android.widget.TextView;
import android.widget.Toolbar;
import com.android.providers.media.module.R;
import java.io.FileNotFoundException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Shows a picture. For the whole collection, it shows the newest. */
public final class ViewerActivity extends Activity {
  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.viewer);
    Toolbar toolbar = requireViewById(R.id.toolbar);
    toolbar.setNavigationOnClickListener(view -> finish());
    toolbar.setTitle(R.string.gallery);
    try {
      int screen = getResources().getDisplayMetrics().heightPixels;
      ImageView image = requireViewById(R.id.image);
      image.setImageBitmap(
          ImageDecoder.decodeBitmap(
              ImageDecoder.createSource(getContentResolver(), picture()),
              (decoder, info, source) -> {
                decoder.setAllocator(ImageDecoder.ALLOCATOR_SOFTWARE);
                decoder.setTargetSampleSize(
                    Math.max(
                        1,
                        Math.max(info.getSize().getWidth(), info.getSize().getHeight()) / screen));
              }));
    } catch (IOException
        | SecurityException
        | IllegalArgumentException
        | UnsupportedOperationException e) {
      TextView error = requireViewById(R.id.error);
      error.setText(getString(R.string.cannot_show, e.getMessage()));
      error.setVisibility(View.VISIBLE);
    }
  }

  private Uri picture() throws FileNotFoundException {
    Uri given = getIntent().getData();
    if (given != null
        && !MediaStore.Images.Media.CONTENT_TYPE.equals(getContentResolver().getType(given))) {
      return given;
    }
    return PhotoGrid.Photo.all(getContentResolver()).stream()
        .filter(photo -> !photo.isVideo())
        .map(photo -> MediaStore.Images.Media.getContentUri(MediaStore.VOLUME_EXTERNAL, photo.id()))
        .findFirst()
        .orElseThrow(() -> new FileNotFoundException(getString(R.string.no_photos)));
  }
}
