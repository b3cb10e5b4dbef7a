package dev.morula.runtime.imaging;

import android.hardware.HardwareBuffer;
import android.media.Image;
import android.media.ImageReader;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import java.nio.ByteBuffer;

/** An image that an ImageReader has given out. */
@Serves(name = SurfaceImageNatives.IMAGE, bound = true)
public final class SurfaceImageNatives {
  static final String IMAGE = "android.media.ImageReader$SurfaceImage";

  private SurfaceImageNatives() {}

  public static Object nativeCreatePlanes(Object image, int count, int format, long usage) {
    return usage == ImageReaderNatives.USAGE_LIBRARY
        ? createPlanes(image, count, format, HardwareBuffer.USAGE_CPU_READ_OFTEN)
        : bufferOf(image).planes((row, pixel, bytes) -> newPlane(image, row, pixel, bytes));
  }

  public static int nativeGetWidth(Object image) {
    return bufferOf(image).size.getWidth();
  }

  public static int nativeGetHeight(Object image) {
    return bufferOf(image).size.getHeight();
  }

  /** A frame is converted to its reader's format. */
  public static int nativeGetFormat(Object image, int readerFormat) {
    return readerFormat;
  }

  /** A frame is done when it is queued. */
  public static int nativeGetFenceFd(Object image) {
    return -1;
  }

  public static HardwareBuffer nativeGetHardwareBuffer(Object image) {
    return HardwareBufferNatives.wrap(bufferOf(image), getReader(image).getUsage());
  }

  static void hold(Image image, ImageBuffer buffer) {
    mNativeBuffer(image, Handles.add(buffer));
    mTimestamp(image, buffer.timestampNanos);
  }

  static ImageBuffer letGo(Image image) {
    ImageBuffer buffer = bufferOf(image);
    Handles.free(mNativeBuffer(image));
    mNativeBuffer(image, 0);
    return buffer;
  }

  private static ImageBuffer bufferOf(Object image) {
    return Handles.get(mNativeBuffer(image), ImageBuffer.class);
  }

  @Hidden(name = IMAGE)
  private static native long mNativeBuffer(Object image);

  @Hidden(name = IMAGE)
  private static native void mNativeBuffer(Object image, long buffer);

  @Hidden(name = IMAGE)
  private static native void mTimestamp(Object image, long nanos);

  @Hidden(name = IMAGE)
  private static native ImageReader getReader(Object image);

  @Hidden(name = IMAGE, member = "nativeCreatePlanes")
  private static native Object createPlanes(Object image, int count, int format, long usage);

  @Hidden(name = IMAGE + "$SurfacePlane", member = "<init>")
  private static native Object newPlane(
      Object image, int rowStride, int pixelStride, ByteBuffer bytes);
}
