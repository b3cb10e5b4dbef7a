package dev.morula.server.windows.surface;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.RectF;
import dev.morula.runtime.surface.FrameBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Follows a display for somebody who draws it again and again. A look costs only a read of the
 * buffers' counters, and a drawing copies only the buffers that have changed. One thread uses it.
 */
final class ScreenWatch implements AutoCloseable {
  private record Copy(Bitmap pixels, long frame) {}

  private final SurfaceFlinger flinger;
  private final int displayId;
  private final Map<FrameBuffer, Copy> copies = new HashMap<>();
  private Composition shown;
  private long version;
  private long frames = -1;

  ScreenWatch(SurfaceFlinger flinger, int displayId) {
    this.flinger = flinger;
    this.displayId = displayId;
    version = flinger.version();
    shown = flinger.compose(displayId);
  }

  /** What the last look found. */
  Composition shown() {
    return shown;
  }

  /** Whether there is something new since the last look. The first finds that there is. */
  boolean look() {
    boolean rearranged = flinger.version() != version;
    if (rearranged) {
      version = flinger.version();
      Composition next = flinger.compose(displayId);
      shown.close();
      shown = next;
    }
    long before = frames;
    frames = shown.frames();
    return rearranged || frames != before;
  }

  void draw(Bitmap picture, RectF area, boolean withSecure) {
    Set<FrameBuffer> used = new HashSet<>();
    shown.draw(
        new Canvas(picture),
        area,
        withSecure,
        buffer -> {
          used.add(buffer);
          return pixelsOf(buffer);
        });
    for (FrameBuffer gone : List.copyOf(copies.keySet())) {
      if (!used.contains(gone)) {
        requireNonNull(copies.remove(gone)).pixels().recycle();
      }
    }
    flinger.composed.increment();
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

  @Override
  public void close() {
    shown.close();
    copies.values().forEach(copy -> copy.pixels().recycle());
  }
}
