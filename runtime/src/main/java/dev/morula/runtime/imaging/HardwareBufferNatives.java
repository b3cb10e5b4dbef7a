package dev.morula.runtime.imaging;

import android.hardware.HardwareBuffer;
import android.os.Parcel;
import android.util.Size;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;

/** A hardware buffer is an {@link ImageBuffer}. Another process gets a copy of it. */
@Serves(HardwareBuffer.class)
public final class HardwareBufferNatives {
  private static final int MAX_SIDE = 16384;

  private record Held(ImageBuffer image, long usage) {}

  private HardwareBufferNatives() {}

  public static long nCreateHardwareBuffer(
      int width, int height, int format, int layers, long usage) {
    return nIsSupported(width, height, format, layers, usage)
        ? Handles.add(new Held(new ImageBuffer(new Size(width, height), format), usage))
        : 0;
  }

  public static boolean nIsSupported(int width, int height, int format, int layers, long usage) {
    return ImageBuffer.knows(format)
        && layers == 1
        && (usage & HardwareBuffer.USAGE_PROTECTED_CONTENT) == 0
        && (format == HardwareBuffer.BLOB || Math.max(width, height) < MAX_SIDE);
  }

  public static long nGetNativeFinalizer() {
    return Handles.FINALIZER;
  }

  public static void nWriteHardwareBufferToParcel(long buffer, Parcel out) {

    ImageBuffer image = at(buffer).image;
    byte[] bytes = new byte[image.bytes.limit()];
    image.bytes.get(0, bytes);
    out.writeSize(image.size);
    out.writeInt(image.format);
    out.writeBlob(bytes);
    out.writeLong(at(buffer).usage);
  }

  public static long nReadHardwareBufferFromParcel(Parcel in) {
    var image = new ImageBuffer(in.readSize(), in.readInt());
    image.bytes.put(in.readBlob()).flip();
    return Handles.add(new Held(image, in.readLong()));
  }

  public static int nGetWidth(long buffer) {
    return at(buffer).image.size.getWidth();
  }

  public static int nGetHeight(long buffer) {
    return at(buffer).image.size.getHeight();
  }

  public static int nGetFormat(long buffer) {
    return at(buffer).image.format;
  }

  public static int nGetLayers(long buffer) {
    return 1;
  }

  public static long nGetUsage(long buffer) {
    return at(buffer).usage;
  }

  public static long nEstimateSize(long buffer) {
    return at(buffer).image.bytes.capacity();
  }

  public static long nGetId(long buffer) {
    return System.identityHashCode(at(buffer).image);
  }

  static HardwareBuffer wrap(ImageBuffer image, long usage) {
    image.shared = true;
    return newHardwareBuffer(Handles.add(new Held(image, usage)));
  }

  static ImageBuffer imageOf(HardwareBuffer buffer) {
    return at(mNativeObject(buffer)).image;
  }

  private static Held at(long buffer) {
    return Handles.get(buffer, Held.class);
  }

  @Hidden(HardwareBuffer.class)
  private static native long mNativeObject(HardwareBuffer buffer);

  @Hidden(value = HardwareBuffer.class, member = "<init>")
  private static native HardwareBuffer newHardwareBuffer(long buffer);
}
