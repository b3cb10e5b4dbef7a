package dev.morula.runtime.imaging;

import android.graphics.Bitmap;
import android.graphics.ImageFormat;
import android.hardware.HardwareBuffer;
import android.util.Size;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.surface.BufferFormat;
import dev.morula.runtime.surface.QueuedFrame;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The memory of one image, in a {@code HardwareBuffer} format. Rows have no padding, and a private
 * image is RGBA.
 */
public final class ImageBuffer {
  private static final int JPEG_QUALITY = 95;

  /** Makes one of the framework's planes. */
  interface Planes {
    Object make(int rowStride, int pixelStride, ByteBuffer bytes);
  }

  final Size size;
  final int format;
  final ByteBuffer bytes;
  long timestampNanos;

  /** Whether a HardwareBuffer has it too, so that it must not be used for another image. */
  boolean shared;

  ImageBuffer(Size size, int format) {
    if (!knows(format)) {
      throw Unsupported.of("images of format 0x" + Integer.toHexString(format));
    }
    this.size = size;
    this.format = format;
    int pixels = Math.multiplyExact(size.getWidth(), size.getHeight());
    bytes =
        ByteBuffer.allocateDirect(
            isYuv()
                ? Yuv.byteCount(size)
                : format == HardwareBuffer.BLOB
                    ? Math.addExact(Math.multiplyExact(pixels, 3), 1 << 17)
                    : Math.multiplyExact(pixels, bytesPerPixel(format)));
  }

  static boolean knows(int format) {
    return bytesPerPixel(format) > 0;
  }

  private static int bytesPerPixel(int format) {
    return switch (format) {
      case HardwareBuffer.RGBA_8888, HardwareBuffer.RGBX_8888, ImageFormat.PRIVATE -> 4;
      case HardwareBuffer.RGB_565 -> 2;
      case HardwareBuffer.YCBCR_420_888, ImageFormat.YV12, HardwareBuffer.BLOB -> 1;
      default -> 0;
    };
  }

  private boolean isYuv() {
    return format == HardwareBuffer.YCBCR_420_888 || format == ImageFormat.YV12;
  }

  /** An array of the framework's planes, of the class that {@code planes} makes. */
  Object planes(Planes planes) {
    int width = size.getWidth();
    List<Object> made = new ArrayList<>();
    if (isYuv()) {
      int luma = width * size.getHeight();
      int chroma = (bytes.capacity() - luma) / 2;
      made.add(planes.make(width, 1, bytes.slice(0, luma)));
      made.add(planes.make(Yuv.chroma(width), 1, bytes.slice(luma, chroma)));
      made.add(planes.make(Yuv.chroma(width), 1, bytes.slice(luma + chroma, chroma)));
    } else {
      int stride = format == HardwareBuffer.BLOB ? 0 : bytesPerPixel(format);
      made.add(planes.make(width * stride, stride, bytes.slice(0, bytes.limit())));
    }
    int count = format == ImageFormat.PRIVATE ? 0 : made.size();
    return made.subList(0, count)
        .toArray((Object[]) java.lang.reflect.Array.newInstance(made.getFirst().getClass(), count));
  }

  /** Takes a frame of its own size. */
  void fill(QueuedFrame frame) {
    bytes.clear();
    boolean fourBytes = frame.format() != BufferFormat.RGB_565;
    if (isYuv() && fourBytes) {
      Yuv.fromRgb(size, frame.pixels(), frame.format() == BufferFormat.RGBA_8888 ? 0 : 2, bytes);
    } else if (bytesPerPixel(format) == 4 && frame.format() == BufferFormat.RGBA_8888) {
      bytes.put(0, frame.pixels(), 0, bytes.capacity());
    } else {
      Bitmap bitmap = Bitmap.createBitmap(size.getWidth(), size.getHeight(), frame.format().config);
      frame.format().copy(frame.pixels(), bitmap);
      fill(bitmap);
      bitmap.recycle();
    }
  }

  /** Takes a bitmap of its own size. */
  void fill(Bitmap bitmap) {
    if (format == HardwareBuffer.BLOB) {
      var jpeg = new ByteArrayOutputStream();
      bitmap.compress(Bitmap.CompressFormat.JPEG, JPEG_QUALITY, jpeg);
      bytes.put(jpeg.toByteArray()).flip();
      return;
    }
    Bitmap source = bitmap.getConfig() == config() ? bitmap : bitmap.copy(config(), false);
    if (isYuv()) {
      ByteBuffer rgba = ByteBuffer.allocate(source.getByteCount());
      source.copyPixelsToBuffer(rgba);
      Yuv.fromRgb(size, rgba, 0, bytes);
    } else {
      source.copyPixelsToBuffer(bytes.duplicate());
    }
  }

  private Bitmap.Config config() {
    return frameFormat().config;
  }

  /** The format in which {@link #writeTo} gives the pixels. */
  BufferFormat frameFormat() {
    return format == HardwareBuffer.RGB_565 ? BufferFormat.RGB_565 : BufferFormat.RGBA_8888;
  }

  void writeTo(ByteBuffer frame) {
    if (format == HardwareBuffer.BLOB) {
      throw new IllegalArgumentException("A BLOB has no pixels");
    } else if (isYuv()) {
      Yuv.toRgba(size, bytes, frame);
    } else {
      frame.put(0, bytes, 0, bytes.capacity());
    }
  }

  public Bitmap toBitmap() {
    Bitmap bitmap = Bitmap.createBitmap(size.getWidth(), size.getHeight(), config());
    ByteBuffer pixels = ByteBuffer.allocate(bitmap.getByteCount());
    writeTo(pixels);
    bitmap.copyPixelsFromBuffer(pixels);
    return bitmap;
  }

  public static ImageBuffer of(HardwareBuffer buffer) {
    return HardwareBufferNatives.imageOf(buffer);
  }

  /** A buffer with a copy of a bitmap's pixels. */
  public static HardwareBuffer hardwareBufferOf(Bitmap bitmap) {
    var image =
        new ImageBuffer(new Size(bitmap.getWidth(), bitmap.getHeight()), HardwareBuffer.RGBA_8888);
    image.fill(bitmap);
    return HardwareBufferNatives.wrap(image, HardwareBuffer.USAGE_GPU_SAMPLED_IMAGE);
  }
}
