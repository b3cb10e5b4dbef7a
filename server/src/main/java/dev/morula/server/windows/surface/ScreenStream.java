package dev.morula.server.windows.surface;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import dev.morula.runtime.surface.FrameBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private record Copy(Bitmap pixels, long frame) {}

  private final SurfaceFlinger flinger;
  private final int displayId;
  private final Map<FrameBuffer, Copy> copies = new HashMap<>();
  private Composition shown;
  private long version;
  private long frames = -1;
  private boolean sharp;

  ScreenStream(SurfaceFlinger flinger, int displayId) {
    this.flinger = flinger;
    this.displayId = displayId;
    version = flinger.version();
    shown = flinger.compose(displayId);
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
      shown.close();
      copies.values().forEach(copy -> copy.pixels().recycle());
    }
  }

  /** Returns false if the screen has come to rest instead. */
  private boolean awaitChange() throws InterruptedException {
    long rest = System.nanoTime() + STILL.toNanos();
    while (sharp || System.nanoTime() < rest) {
      boolean rearranged = flinger.version() != version;
      if (rearranged) {
        version = flinger.version();
        Composition next = flinger.compose(displayId);
        shown.close();
        shown = next;
      }
      long now = shown.frames();
      if (rearranged || now != frames) {
        frames = now;
        return true;
      }
      Thread.sleep(LOOK_INTERVAL);
    }
    return false;
  }

  private byte[] encode() {
    int side = Math.max(shown.bounds().width(), shown.bounds().height());
    Bitmap picture = shown.blank(sharp || side <= MOVING_SIDE ? 1 : 0.5f);
    Set<FrameBuffer> used = new HashSet<>();
    shown.drawInto(
        picture,
        /* withSecure= */ true,
        buffer -> {
          used.add(buffer);
          return pixelsOf(buffer);
        });
    for (FrameBuffer gone : List.copyOf(copies.keySet())) {
      if (!used.contains(gone)) {
        requireNonNull(copies.remove(gone)).pixels().recycle();
      }
    }
    var jpeg = new ByteArrayOutputStream();
    picture.compress(Bitmap.CompressFormat.JPEG, sharp ? STILL_QUALITY : MOVING_QUALITY, jpeg);
    picture.recycle();
    flinger.composed.increment();
    return jpeg.toByteArray();
  }

  private Bitmap pixelsOf(FrameBuffer buffer) {
    Copy known = copies.get(buffer);
    long frame = buffer.counter();
    if (known != null && known.frame() == frame) {
      return known.pixels();
    }
    Bitmap pixels = known == null ? buffer.toBitmap() : buffer.copyInto(known.pixels());
    copies.put(buffer, new Copy(pixels, frame));
    return pixels;
  }
}
