package dev.morula.runtime.graphics;

import android.graphics.Bitmap;
import android.os.Parcel;
import dev.morula.runtime.link.Serves;
import java.nio.ByteBuffer;

/** Bitmaps cross processes as a copy of their pixels. */
@Serves(value = Bitmap.class, bound = true)
public final class BitmapNatives {
  private BitmapNatives() {}

  public static void writeToParcel(Bitmap bitmap, Parcel out, int flags) {
    if (bitmap.isRecycled()) {
      throw new IllegalStateException("Can't parcel a recycled bitmap");
    }
    byte[] pixels = new byte[bitmap.getByteCount()];
    bitmap.copyPixelsToBuffer(ByteBuffer.wrap(pixels));
    out.writeInt(bitmap.getWidth());
    out.writeInt(bitmap.getHeight());
    out.writeString8(bitmap.getConfig().name());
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
    bitmap.copyPixelsFromBuffer(ByteBuffer.wrap(in.readBlob()));
    bitmap.setDensity(in.readInt());
    return in.readBoolean() ? bitmap : bitmap.copy(bitmap.getConfig(), false);
  }

  /** Parcelling copies the pixels anyway, so any immutable copy will do. */
  public static Bitmap createAshmemBitmap(Bitmap bitmap) {
    return bitmap.copy(bitmap.getConfig(), false);
  }
}
