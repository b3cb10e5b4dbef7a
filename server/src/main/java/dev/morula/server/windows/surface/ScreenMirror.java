package dev.morula.server.windows.surface;

import android.graphics.Bitmap;
import android.graphics.Matrix;
import android.graphics.RectF;
import android.util.Size;
import android.util.Slog;
import dev.morula.runtime.surface.BufferFormat;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.surface.HostPixels;
import dev.morula.runtime.sys.Daemons;
import dev.morula.server.windows.display.Displays;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Draws a display into a Surface whenever it changes, on a thread of its own, until it is closed.
 */
final class ScreenMirror implements Displays.Projection {
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(8);

  /** Leaves the processor to the app that draws, at about 30 frames a second. */
  private static final Duration FRAME_INTERVAL = Duration.ofMillis(30);

  private final BufferQueue target;
  private final boolean withSecure;
  private final int background;
  private volatile boolean closed;

  ScreenMirror(BufferQueue target, boolean withSecure, int background) {
    this.target = target;
    this.withSecure = withSecure;
    this.background = background;
  }

  ScreenMirror start(SurfaceFlinger flinger, int displayId) {
    Daemons.start("screen mirror", () -> run(flinger, displayId));
    return this;
  }

  private void run(SurfaceFlinger flinger, int displayId) {
    Bitmap picture = Bitmap.createBitmap(1, 1, Bitmap.Config.ARGB_8888);
    try (var watch = new ScreenWatch(flinger, displayId)) {
      while (!closed) {
        long start = System.nanoTime();
        boolean changed = watch.look();
        if (changed && target.isAlive()) {
          Size size = target.size();
          if (size.getWidth() != picture.getWidth() || size.getHeight() != picture.getHeight()) {
            picture.recycle();
            picture =
                Bitmap.createBitmap(size.getWidth(), size.getHeight(), Bitmap.Config.ARGB_8888);
            picture.setDensity(Bitmap.DENSITY_NONE);
          }
          show(watch, picture, size);
        }
        TimeUnit.NANOSECONDS.sleep(
            start + (changed ? FRAME_INTERVAL : LOOK_INTERVAL).toNanos() - System.nanoTime());
      }
    } catch (InterruptedException | RuntimeException e) {
      // The display has gone, or the app has given a Surface that cannot be drawn into.
      Slog.i("SurfaceFlinger", "Display " + displayId + " is no longer mirrored: " + e);
    } finally {
      picture.recycle();
    }
  }

  /** The display keeps its shape, in the middle. */
  private void show(ScreenWatch watch, Bitmap picture, Size size) {
    var area = new RectF(watch.shown().bounds());
    var fit = new Matrix();
    fit.setRectToRect(
        area, new RectF(0, 0, size.getWidth(), size.getHeight()), Matrix.ScaleToFit.CENTER);
    fit.mapRect(area);
    picture.eraseColor(background);
    watch.draw(picture, area, withSecure);
    try (BufferQueue.Frame frame = target.dequeue(size, BufferFormat.BGRA_8888)) {
      HostPixels.read(picture, frame.pixels());
      target.queue(frame);
    }
  }

  @Override
  public void close() {
    closed = true;
  }
}
