package dev.morula.runtime.imaging;

import android.graphics.ImageFormat;
import android.hardware.HardwareBuffer;
import android.media.Image;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import java.nio.ByteBuffer;

/** An image that an ImageWriter has given out to be filled. */
@Serves(name = WriterImageNatives.IMAGE)
@Ignores(reason = "Drawing is done when its call returns", methods = "nativeSetFenceFd")
public final class WriterImageNatives {
  static final String IMAGE = "android.media.ImageWriter$WriterSurfaceImage";

  private WriterImageNatives() {}

  public static Object nativeCreatePlanes(Object image, int count, int format) {
    return bufferOf(image).planes((row, pixel, bytes) -> newPlane(image, row, pixel, bytes));
  }

  public static int nativeGetWidth(Object image) {
    return bufferOf(image).size.getWidth();
  }

  public static int nativeGetHeight(Object image) {
    return bufferOf(image).size.getHeight();
  }

  public static int nativeGetFormat(Object image, int dataSpace) {
    int format = bufferOf(image).format;
    return format == HardwareBuffer.BLOB ? ImageFormat.JPEG : format;
  }

  public static HardwareBuffer nativeGetHardwareBuffer(Object image) {
    return HardwareBufferNatives.wrap(bufferOf(image), HardwareBuffer.USAGE_CPU_WRITE_OFTEN);
  }

  static void hold(Image image, ImageBuffer buffer) {
    mNativeBuffer(image, Handles.add(buffer));
  }

  static ImageBuffer letGo(Image image) {
    ImageBuffer buffer = bufferOf(image);
    Handles.free(mNativeBuffer(image));
    mNativeBuffer(image, 0);
    return buffer;
  }

  static ImageBuffer bufferOf(Object image) {
    return Handles.get(mNativeBuffer(image), ImageBuffer.class);
  }

  @Hidden(name = IMAGE)
  private static native long mNativeBuffer(Object image);

  @Hidden(name = IMAGE)
  private static native void mNativeBuffer(Object image, long buffer);

  @Hidden(name = IMAGE + "$SurfacePlane", member = "<init>")
  private static native Object newPlane(
      Object image, int rowStride, int pixelStride, ByteBuffer bytes);
}
