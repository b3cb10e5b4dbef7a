package dev.morula.webview;

import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Color;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Makes bitmaps of the engine's pictures. Thread-safe. */
final class PictureDecoder {
  private final AtomicReference<@Nullable Bitmap> spare = new AtomicReference<>();

  /**
   * Keeps the memory for one picture ready. In a virtual machine, touching it for the first time
   * takes as long as decoding. A picture that was shown cannot serve: an app may have recorded it.
   */
  void prepare(int width, int height) {
    Bitmap ready = Bitmap.createBitmap(width, height, Bitmap.Config.ARGB_8888);
    ready.eraseColor(Color.WHITE);
    spare.set(ready);
  }

  Bitmap decode(String base64, boolean isPagesFirst) {
    byte[] file = Base64.getDecoder().decode(base64);
    var options = new BitmapFactory.Options();
    Bitmap ready = isPagesFirst ? spare.getAndSet(null) : null;
    if (ready != null) {
      options.inJustDecodeBounds = true;
      BitmapFactory.decodeByteArray(file, 0, file.length, options);
      options.inJustDecodeBounds = false;
      if (options.outWidth * options.outHeight <= ready.getWidth() * ready.getHeight()) {
        options.inBitmap = ready;
      }
    }
    return BitmapFactory.decodeByteArray(file, 0, file.length, options);
  }
}
