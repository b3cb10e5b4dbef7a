package dev.morula.server.windows.surface;

import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.RectF;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * A display's picture for somebody who watches it. Each picture that differs is written: its length
 * in four bytes, then a JPEG. A slow watcher holds up only the write, and so skips frames; a still
 * screen costs nothing but a look at the buffers' counters.
 */
final class ScreenStream {
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(4);

  /** A moving screen is sent small, and sent again in full once it has been still for this long. */
  private static final Duration STILL = Duration.ofMillis(250);

  /** Leaves the processor to the app that draws, at about 45 frames a second. */
  private static final Duration FRAME_INTERVAL = Duration.ofMillis(22);

  private static final int MOVING_SIDE = 1200;
  private static final int MOVING_QUALITY = 75;
  private static final int STILL_QUALITY = 90;

  private final ScreenWatch watch;
  private boolean sharp;

  ScreenStream(SurfaceFlinger flinger, int displayId) {
    watch = new ScreenWatch(flinger, displayId);
  }

  void serve(OutputStream out) throws InterruptedException {
    try {
      while (true) {
        sharp = !awaitChange();
        long next = System.nanoTime() + FRAME_INTERVAL.toNanos();
        byte[] jpeg = encode();
        out.write(
            ByteBuffer.allocate(Integer.BYTES + jpeg.length).putInt(jpeg.length).put(jpeg).array());
        TimeUnit.NANOSECONDS.sleep(next - System.nanoTime());
      }
    } catch (IOException watcherIsGone) {
      // That is how a stream ends.
    } finally {
      watch.close();
    }
  }

  /** Returns false if the screen has come to rest instead. */
  private boolean awaitChange() throws InterruptedException {
    long rest = System.nanoTime() + STILL.toNanos();
    while (sharp || System.nanoTime() < rest) {
      if (watch.look()) {
        return true;
      }
      Thread.sleep(LOOK_INTERVAL);
    }
    return false;
  }

  private byte[] encode() {
    Composition shown = watch.shown();
    int side = Math.max(shown.bounds().width(), shown.bounds().height());
    Bitmap picture = shown.blank(sharp || side <= MOVING_SIDE ? 1 : 0.5f);
    picture.eraseColor(Color.BLACK);
    watch.draw(
        picture, new RectF(0, 0, picture.getWidth(), picture.getHeight()), /* withSecure= */ true);
    var jpeg = new ByteArrayOutputStream();
    picture.compress(Bitmap.CompressFormat.JPEG, sharp ? STILL_QUALITY : MOVING_QUALITY, jpeg);
    picture.recycle();
    return jpeg.toByteArray();
  }
}
