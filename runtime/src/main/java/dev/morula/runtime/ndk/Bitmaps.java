package dev.morula.runtime.ndk;

import android.graphics.Bitmap;
import android.graphics.ColorSpace;
import dev.morula.runtime.bionic.Bridge;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.surface.HostPixels;
import dev.morula.runtime.sys.NativeBuffer;
import java.nio.Buffer;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * {@code android/bitmap.h}. The host's Skia has blue first, so a lock gives a copy, and the unlock
 * writes it back.
 */
final class Bitmaps {
  private static final int BAD_PARAMETER = -1;
  private static final int JNI_EXCEPTION = -2;
  private static final int DATA_SPACE_SRGB = 142671872;

  /** By the number of {@code AndroidBitmapFormat}. */
  private static final Map<Bitmap.Config, Integer> FORMATS =
      Map.of(
          Bitmap.Config.ARGB_8888,
          1,
          Bitmap.Config.RGB_565,
          4,
          Bitmap.Config.ARGB_4444,
          7,
          Bitmap.Config.ALPHA_8,
          8,
          Bitmap.Config.RGBA_F16,
          9,
          Bitmap.Config.RGBA_1010102,
          10);

  /** A copy keeps its address for as long as its bitmap lives. */
  private static final Map<Bitmap, Copy> COPIES = Collections.synchronizedMap(new WeakHashMap<>());

  private static final class Copy {
    NativeBuffer pixels = new NativeBuffer(0);
    int locks;
  }

  private Bitmaps() {}

  public static int AndroidBitmap_getInfo(long env, @Nullable Bitmap bitmap, long info) {
    if (bitmap == null) {
      return BAD_PARAMETER;
    }
    if (info != 0) {
      int alpha = !bitmap.hasAlpha() ? 1 : bitmap.isPremultiplied() ? 0 : 2;
      CMemory.at(info, 20)
          .putInt(bitmap.getWidth())
          .putInt(bitmap.getHeight())
          .putInt(bitmap.isRecycled() ? 0 : bitmap.getRowBytes())
          .putInt(bitmap.getConfig() == null ? 0 : FORMATS.getOrDefault(bitmap.getConfig(), 0))
          .putInt(alpha);
    }
    return 0;
  }

  public static int AndroidBitmap_getDataSpace(long env, Bitmap bitmap) {
    ColorSpace space = bitmap.getColorSpace();
    return space == null ? DATA_SPACE_SRGB : space.getDataSpace();
  }

  public static int AndroidBitmap_lockPixels(long env, @Nullable Bitmap bitmap, long out) {
    if (bitmap == null || bitmap.isRecycled() || bitmap.getConfig() == Bitmap.Config.HARDWARE) {
      return bitmap == null ? BAD_PARAMETER : JNI_EXCEPTION;
    }
    Copy copy = COPIES.computeIfAbsent(bitmap, _ -> new Copy());
    synchronized (copy) {
      if (copy.locks++ == 0) {
        if (copy.pixels.size() != bitmap.getByteCount()) {
          copy.pixels = new NativeBuffer(bitmap.getByteCount());
        }
        HostPixels.read(bitmap, copy.pixels.bytes().duplicate());
        swap(bitmap, copy.pixels);
      }
      if (out != 0) {
        CMemory.at(out, Long.BYTES).putLong(copy.pixels.address());
      }
    }
    return 0;
  }

  public static int AndroidBitmap_unlockPixels(long env, @Nullable Bitmap bitmap) {
    Copy copy = bitmap == null ? null : COPIES.get(bitmap);
    if (bitmap == null || copy == null || bitmap.isRecycled()) {
      return BAD_PARAMETER;
    }
    synchronized (copy) {
      copy.locks = Math.max(0, copy.locks - 1);
      write(copy.pixels, bitmap);
    }
    return 0;
  }

  /** Leaves the pixels as they were, for code that goes on reading them. */
  static void write(NativeBuffer pixels, Bitmap bitmap) {
    swap(bitmap, pixels);
    nativeCopyPixelsFromBuffer(bitmap.getNativeInstance(), pixels.bytes().duplicate());
    swap(bitmap, pixels);
  }

  private static void swap(Bitmap bitmap, NativeBuffer pixels) {
    if (bitmap.getConfig() == Bitmap.Config.ARGB_8888) {
      Bridge.swapRedAndBlue(pixels.address(), pixels.size() / Integer.BYTES);
    }
  }

  /** It also writes to an immutable bitmap, as native code can. */
  @Hidden(Bitmap.class)
  private static native void nativeCopyPixelsFromBuffer(long bitmap, Buffer from);
}
