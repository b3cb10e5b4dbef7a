package dev.morula.runtime.ndk;

import static java.util.Objects.requireNonNull;

import android.graphics.PixelFormat;
import android.hardware.HardwareBuffer;
import android.system.OsConstants;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.imaging.ImageQueue;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.surface.BufferFormat;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.NativeBuffer;
import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code android/native_window.h}. */
public final class NativeWindows {
  private static final Map<Integer, Integer> BYTES_PER_PIXEL =
      Map.of(
          PixelFormat.RGBA_8888,
          4,
          PixelFormat.RGBX_8888,
          4,
          PixelFormat.RGB_565,
          2,
          HardwareBuffer.BLOB,
          1);

  private NativeWindows() {}

  public static long ANativeWindow_fromSurface(long env, @Nullable Surface surface) {
    NativeWindow window = NativeWindow.of(surface);
    return window == null ? 0 : Handles.add(window);
  }

  public static synchronized void ANativeWindow_acquire(long window) {
    NativeWindow.at(window).references++;
  }

  public static synchronized void ANativeWindow_release(long window) {
    if (--NativeWindow.at(window).references == 0) {
      Handles.free(window);
    }
  }

  public static int ANativeWindow_getWidth(long window) {
    return NativeWindow.at(window).size().getWidth();
  }

  public static int ANativeWindow_getHeight(long window) {
    return NativeWindow.at(window).size().getHeight();
  }

  public static int ANativeWindow_getFormat(long window) {
    return NativeWindow.at(window).format;
  }

  public static int ANativeWindow_setBuffersGeometry(
      long handle, int width, int height, int format) {
    if (width < 0 || height < 0 || (width == 0) != (height == 0)) {
      return -OsConstants.EINVAL;
    }
    if (format != 0 && !BYTES_PER_PIXEL.containsKey(format)) {
      Unsupported.report("a native window of format " + format);
      return -OsConstants.EINVAL;
    }
    NativeWindow window = NativeWindow.at(handle);
    window.requested = width == 0 ? null : new Size(width, height);
    window.format = format == 0 ? PixelFormat.RGBA_8888 : format;
    return 0;
  }

  /** A hint, for a display that has one rate. */
  public static int ANativeWindow_setFrameRate() {
    return 0;
  }

  public static int ANativeWindow_lock(long handle, long out, long dirty) {
    NativeWindow window = NativeWindow.at(handle);
    if (!window.queue.isAlive()) {
      return -OsConstants.ENODEV;
    }
    Size size = window.size();
    int width = size.getWidth();
    int bytes = width * size.getHeight() * requireNonNull(BYTES_PER_PIXEL.get(window.format));
    if (!size.equals(window.locked) || window.pixels.size() != bytes) {
      window.locked = size;
      window.pixels = new NativeBuffer(bytes);
      if (dirty != 0) {
        CMemory.at(dirty, 16).putLong(0).putInt(width).putInt(size.getHeight());
      }
    }
    CMemory.at(out, 24)
        .putInt(width)
        .putInt(size.getHeight())
        .putInt(width)
        .putInt(window.format)
        .putLong(window.pixels.address());
    return 0;
  }

  public static int ANativeWindow_unlockAndPost(long handle) {
    NativeWindow window = NativeWindow.at(handle);
    Size size = window.locked;
    if (size == null || !window.queue.isAlive()) {
      return -OsConstants.EINVAL;
    }
    ByteBuffer pixels = window.pixels.bytes().duplicate();
    if (window.format == HardwareBuffer.BLOB) {
      return postBlob(window.queue, pixels);
    }
    if (window.format == PixelFormat.RGBX_8888) {
      for (int alpha = 3; alpha < pixels.capacity(); alpha += Integer.BYTES) {
        pixels.put(alpha, (byte) -1);
      }
    }
    BufferFormat format =
        window.format == PixelFormat.RGB_565 ? BufferFormat.RGB_565 : BufferFormat.RGBA_8888;
    try (var frame = window.queue.dequeue(size, format)) {
      frame.pixels().put(pixels);
      window.queue.queue(frame);
    }
    return 0;
  }

  private static int postBlob(BufferQueue queue, ByteBuffer bytes) {
    ImageQueue reader = ImageQueue.of(queue);
    if (reader == null || reader.halFormat() != HardwareBuffer.BLOB) {
      return -OsConstants.EINVAL;
    }
    reader.offer(queue.size(), DeviceClock.uptimeNanos(), blob -> blob.put(bytes));
    return 0;
  }
}
