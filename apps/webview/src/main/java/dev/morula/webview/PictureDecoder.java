package dev.morula.webview;

import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Color;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Makes bitmaps of the engine's pictures. Thread-safe. */
final class PictureDecoder {
  /** A loop is compiled after 300,000 turns. */
  private static final int REHEARSED_LENGTH = 320_000;

  private final AtomicBoolean rehearsed = new AtomicBoolean();
  private final AtomicReference<@Nullable Bitmap> spare = new AtomicReference<>();

  /**
   * Keeps the memory for one picture ready. In a virtual machine, touching it for the first time
   * takes as long as decoding. A picture that was shown cannot serve: an app may have recorded it.
   */
  void prepare(Json metrics) {
    Bitmap ready =
        Bitmap.createBitmap(
            inPixels(metrics, "width"), inPixels(metrics, "height"), Bitmap.Config.ARGB_8888);
    ready.eraseColor(Color.WHITE);
    spare.set(ready);
  }

  private static int inPixels(Json metrics, String side) {
    return Math.max(
        1, (int) Math.ceil(metrics.integer(side) * metrics.number("deviceScaleFactor")));
  }

  /**
   * Has the loops that read a picture compiled, once in a process, while the engine makes the
   * first. They would be interpreted for all of it.
   */
  void rehearse(Json metrics) {
    if (!rehearsed.getAndSet(true)) {
      String message = "{data: '" + "A".repeat(REHEARSED_LENGTH) + "'}";
      String data = Json.parse(message).text("data");
      // Its loop takes four characters at a time.
      Base64.getDecoder().decode(data.repeat(4));
      prepare(metrics);
    }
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
