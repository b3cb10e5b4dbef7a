package dev.morula.runtime.ndk;

import android.graphics.Bitmap;
import android.graphics.BlendMode;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.graphics.PixelFormat;
import android.system.OsConstants;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.NativeBuffer;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code android/native_window.h}, for drawing on the CPU. */
final class NativeWindows {
  private static final class Window {
    final Surface surface;
    int references = 1;
    int format = PixelFormat.RGBA_8888;
    @Nullable Size requested;
    @Nullable Bitmap frame;
    NativeBuffer pixels = new NativeBuffer(0);

    Window(Surface surface) {
      this.surface = surface;
    }

    Size size() {
      BufferQueue queue = BufferQueue.of(surface);
      return requested != null ? requested : queue == null ? new Size(1, 1) : queue.size();
    }
  }

  private NativeWindows() {}

  private static Window at(long window) {
    return Handles.get(window, Window.class);
  }

  public static long ANativeWindow_fromSurface(long env, @Nullable Surface surface) {
    return surface == null || !surface.isValid() ? 0 : Handles.add(new Window(surface));
  }

  public static synchronized void ANativeWindow_acquire(long window) {
    at(window).references++;
  }

  public static synchronized void ANativeWindow_release(long window) {
    if (--at(window).references == 0) {
      Handles.free(window);
    }
  }

  public static int ANativeWindow_getWidth(long window) {
    return at(window).size().getWidth();
  }

  public static int ANativeWindow_getHeight(long window) {
    return at(window).size().getHeight();
  }

  public static int ANativeWindow_getFormat(long window) {
    return at(window).format;
  }

  public static int ANativeWindow_setBuffersGeometry(
      long window, int width, int height, int format) {
    if (width < 0 || height < 0 || (width == 0) != (height == 0)) {
      return -OsConstants.EINVAL;
    }
    if (!Set.of(0, PixelFormat.RGBA_8888, PixelFormat.RGBX_8888, PixelFormat.RGB_565)
        .contains(format)) {
      Unsupported.report("a native window of format " + format);
      return -OsConstants.EINVAL;
    }
    at(window).requested = width == 0 ? null : new Size(width, height);
    at(window).format = format == 0 ? PixelFormat.RGBA_8888 : format;
    return 0;
  }

  /** A hint, for a display that has one rate. */
  public static int ANativeWindow_setFrameRate() {
    return 0;
  }

  public static int ANativeWindow_lock(long handle, long out, long dirty) {
    Window window = at(handle);
    if (!window.surface.isValid()) {
      return -OsConstants.ENODEV;
    }
    int width = window.size().getWidth();
    int height = window.size().getHeight();
    Bitmap.Config config =
        window.format == PixelFormat.RGB_565 ? Bitmap.Config.RGB_565 : Bitmap.Config.ARGB_8888;
    Bitmap frame = window.frame;
    if (frame == null
        || frame.getWidth() != width
        || frame.getHeight() != height
        || frame.getConfig() != config) {
      window.frame = Bitmap.createBitmap(width, height, config);
      window.pixels = new NativeBuffer(window.frame.getByteCount());
      if (dirty != 0) {
        CMemory.at(dirty, 16).putLong(0).putInt(width).putInt(height);
      }
    }
    CMemory.at(out, 24)
        .putInt(width)
        .putInt(height)
        .putInt(width)
        .putInt(window.format)
        .putLong(window.pixels.address());
    return 0;
  }

  public static int ANativeWindow_unlockAndPost(long handle) {
    Window window = at(handle);
    Bitmap frame = window.frame;
    if (frame == null || !window.surface.isValid()) {
      return -OsConstants.EINVAL;
    }
    if (window.format == PixelFormat.RGBX_8888) {
      for (int alpha = 3; alpha < window.pixels.size(); alpha += Integer.BYTES) {
        window.pixels.bytes().put(alpha, (byte) -1);
      }
    }
    Bitmaps.write(window.pixels, frame);
    var replacing = new Paint(Paint.FILTER_BITMAP_FLAG);
    replacing.setBlendMode(BlendMode.SRC);
    Canvas canvas = window.surface.lockCanvas(null);
    canvas.drawBitmap(frame, null, canvas.getClipBounds(), replacing);
    window.surface.unlockCanvasAndPost(canvas);
    return 0;
  }
}
