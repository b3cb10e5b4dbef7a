package dev.morula.runtime.graphics;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.os.Parcel;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.surface.HostPixels;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** Apps see pixels in Android's byte order, and bitmaps cross processes as a copy of them. */
@Serves(value = Bitmap.class, bound = true)
@SuppressWarnings("ByteBufferBackingArray")
public final class BitmapNatives {
  private BitmapNatives() {}

  public static void copyPixelsToBuffer(Bitmap bitmap, Buffer to) {
    if (!isSwapped(bitmap, to)) {
      HostPixels.read(bitmap, to);
      return;
    }
    ByteBuffer pixels = ByteBuffer.allocate(bitmap.getByteCount()).order(ByteOrder.nativeOrder());
    HostPixels.read(bitmap, pixels.duplicate());
    HostPixels.swapRedAndBlue(pixels.array());
    if (to instanceof IntBuffer ints) {
      ints.put(pixels.asIntBuffer());
    } else {
      ((ByteBuffer) to).put(pixels);
    }
  }

  public static void copyPixelsFromBuffer(Bitmap bitmap, Buffer from) {
    if (!isSwapped(bitmap, from)) {
      HostPixels.write(bitmap, from);
      return;
    }
    ByteBuffer pixels = ByteBuffer.allocate(bitmap.getByteCount()).order(ByteOrder.nativeOrder());
    if (from instanceof IntBuffer ints) {
      int[] values = new int[pixels.capacity() / Integer.BYTES];
      ints.get(values);
      pixels.asIntBuffer().put(values);
    } else {
      ((ByteBuffer) from).get(pixels.array());
    }
    HostPixels.swapRedAndBlue(pixels.array());
    HostPixels.write(bitmap, pixels);
  }

  /** Whether to swap. A buffer that is too small is left for Android's own method to refuse. */
  private static boolean isSwapped(Bitmap bitmap, Buffer buffer) {
    long room =
        buffer instanceof IntBuffer
            ? 4L * buffer.remaining()
            : buffer instanceof ByteBuffer ? buffer.remaining() : 0;
    return bitmap.getConfig() == Bitmap.Config.ARGB_8888 && room >= bitmap.getByteCount();
  }

  public static void writeToParcel(Bitmap given, Parcel out, int flags) {
    if (given.isRecycled()) {
      throw new IllegalStateException("Can't parcel a recycled bitmap");
    }
    Bitmap bitmap = HardwareBitmaps.readable(given);
    byte[] pixels = new byte[bitmap.getByteCount()];
    HostPixels.read(bitmap, ByteBuffer.wrap(pixels));
    out.writeInt(bitmap.getWidth());
    out.writeInt(bitmap.getHeight());
    out.writeString8(configOf(bitmap).name());
    out.writeBoolean(bitmap.hasAlpha());
    out.writeBlob(pixels);
    out.writeInt(bitmap.getDensity());
    out.writeBoolean(bitmap.isMutable());
    out.writeBoolean(false); // No gain map follows.
  }

  public static Bitmap nativeCreateFromParcel(Parcel in) {
    Bitmap bitmap =
        Bitmap.createBitmap(
            in.readInt(), in.readInt(), Bitmap.Config.valueOf(in.readString8()), in.readBoolean());
    HostPixels.write(bitmap, ByteBuffer.wrap(in.readBlob()));
    bitmap.setDensity(in.readInt());
    return in.readBoolean() ? bitmap : createAshmemBitmap(bitmap);
  }

  /** Parcelling copies the pixels anyway, so any immutable copy will do. */
  public static Bitmap createAshmemBitmap(Bitmap bitmap) {
    return bitmap.copy(configOf(bitmap), false);
  }

  private static Bitmap.Config configOf(Bitmap bitmap) {
    return requireNonNull(
        HardwareBitmaps.configInMemory(bitmap), "The bitmap's format has no Config");
  }
}
