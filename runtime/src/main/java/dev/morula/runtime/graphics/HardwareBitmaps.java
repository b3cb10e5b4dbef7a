package dev.morula.runtime.graphics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Canvas;
import android.graphics.ImageDecoder;
import android.graphics.Picture;
import android.hardware.HardwareBuffer;
import dev.morula.runtime.imaging.ImageBuffer;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The host's Skia keeps every bitmap in memory, so those that a phone would keep in the GPU are
 * marked here. The framework's own checks then refuse their pixels, and software canvases, as
 * there.
 */
@Serves(value = Bitmap.class, bound = true)
public final class HardwareBitmaps {
  private static final Set<Bitmap> MARKED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  /** Spares an app that has none the lock. */
  private static volatile boolean any;

  private HardwareBitmaps() {}

  static Bitmap mark(Bitmap bitmap) {
    MARKED.add(bitmap);
    any = true;
    return bitmap;
  }

  public static Bitmap.@Nullable Config getConfig(Bitmap bitmap) {
    return any && MARKED.contains(bitmap) ? Bitmap.Config.HARDWARE : configInMemory(bitmap);
  }

  public static @Nullable Bitmap copy(Bitmap bitmap, Bitmap.Config config, boolean mutable) {
    boolean toHardware = config == Bitmap.Config.HARDWARE && !mutable;
    Bitmap copy =
        copyInMemory(
            bitmap,
            toHardware ? requireNonNullElse(configInMemory(bitmap), config) : config,
            mutable);
    return toHardware && copy != null ? mark(copy) : copy;
  }

  public static Bitmap nativeCopyPreserveInternalConfig(long bitmap) {
    return nativeCopy(bitmap, nativeConfig(bitmap), false);
  }

  public static Bitmap createBitmap(Picture source, int width, int height, Bitmap.Config config) {
    Bitmap bitmap =
        Bitmap.createBitmap(
            width, height, config == Bitmap.Config.HARDWARE ? Bitmap.Config.ARGB_8888 : config);
    source.endRecording();
    var canvas = new Canvas(bitmap);
    canvas.scale(width / (float) source.getWidth(), height / (float) source.getHeight());
    nativeDraw(canvas.getNativeCanvasWrapper(), mNativePicture(source));
    return bitmap.copy(config, false);
  }

  public static Bitmap nativeWrapHardwareBufferBitmap(HardwareBuffer buffer, long colorSpace) {
    return ImageBuffer.of(buffer).toBitmap().copy(Bitmap.Config.HARDWARE, false);
  }

  public static HardwareBuffer getHardwareBuffer(Bitmap bitmap) {
    if (bitmap.getConfig() != Bitmap.Config.HARDWARE) {
      throw new IllegalStateException(
          "Hardware config is only supported config in Bitmap_getHardwareBuffer");
    }
    return ImageBuffer.hardwareBufferOf(bitmap);
  }

  /** The bitmap itself, or a copy whose pixels may be read. */
  static Bitmap readable(Bitmap bitmap) {
    return bitmap.getConfig() == Bitmap.Config.HARDWARE
        ? bitmap.copy(requireNonNull(configInMemory(bitmap)), false)
        : bitmap;
  }

  @Serves(value = BitmapFactory.class, bound = true)
  public static final class OfFactory {
    private OfFactory() {}

    /** Every way of decoding ends with this. */
    public static void setDensityFromOptions(
        @Nullable Bitmap bitmap, BitmapFactory.@Nullable Options options) {
      setDensity(bitmap, options);
      if (bitmap != null
          && options != null
          && options.inPreferredConfig == Bitmap.Config.HARDWARE) {
        mark(bitmap);
      }
    }

    @Hidden(value = BitmapFactory.class, member = "setDensityFromOptions")
    private static native void setDensity(
        @Nullable Bitmap bitmap, BitmapFactory.@Nullable Options options);
  }

  @Serves(value = ImageDecoder.class, bound = true)
  public static final class OfDecoder {
    private OfDecoder() {}

    public static Bitmap decodeBitmapInternal(ImageDecoder decoder) {
      Bitmap bitmap = decode(decoder);
      boolean allowed =
          decoder.getAllocator() == ImageDecoder.ALLOCATOR_DEFAULT
              || decoder.getAllocator() == ImageDecoder.ALLOCATOR_HARDWARE;
      return allowed && !bitmap.isMutable() && bitmap.getConfig() != Bitmap.Config.ALPHA_8
          ? mark(bitmap)
          : bitmap;
    }

    @Hidden(value = ImageDecoder.class, member = "decodeBitmapInternal")
    private static native Bitmap decode(ImageDecoder decoder);
  }

  @Hidden(value = Bitmap.class, member = "getConfig")
  static native Bitmap.@Nullable Config configInMemory(Bitmap bitmap);

  @Hidden(value = Bitmap.class, member = "copy")
  private static native @Nullable Bitmap copyInMemory(
      Bitmap bitmap, Bitmap.Config config, boolean mutable);

  @Hidden(Bitmap.class)
  private static native Bitmap nativeCopy(long bitmap, int config, boolean mutable);

  @Hidden(Bitmap.class)
  private static native int nativeConfig(long bitmap);

  @Hidden(Picture.class)
  private static native void nativeDraw(long canvas, long picture);

  @Hidden(Picture.class)
  private static native long mNativePicture(Picture picture);
}
