package dev.morula.runtime.imaging;

import android.util.Size;
import java.nio.ByteBuffer;

/** Converts between four bytes a pixel and planar YUV 4:2:0, in JPEG's full range. */
public final class Yuv {
  private Yuv() {}

  static int chroma(int side) {
    return (side + 1) / 2;
  }

  public static int byteCount(Size size) {
    return size.getWidth() * size.getHeight()
        + 2 * chroma(size.getWidth()) * chroma(size.getHeight());
  }

  /** {@code red} is the place of red in a pixel: 0 or 2. */
  public static void fromRgb(Size size, ByteBuffer rgb, int red, ByteBuffer yuv) {
    int width = size.getWidth();
    int blueAt = width * size.getHeight();
    int redAt = blueAt + chroma(width) * chroma(size.getHeight());
    byte[] row = new byte[4 * width];
    byte[] luma = new byte[width];
    byte[] cb = new byte[chroma(width)];
    byte[] cr = new byte[cb.length];
    for (int y = 0; y < size.getHeight(); y++) {
      rgb.get(y * row.length, row);
      for (int x = 0; x < width; x++) {
        int r = row[4 * x + red] & 0xff;
        int g = row[4 * x + 1] & 0xff;
        int b = row[4 * x + 2 - red] & 0xff;
        luma[x] = (byte) ((77 * r + 150 * g + 29 * b + 128) >> 8);
        if (((x | y) & 1) == 0) {
          cb[x / 2] = (byte) (((-43 * r - 85 * g + 128 * b) >> 8) + 128);
          cr[x / 2] = (byte) (((128 * r - 107 * g - 21 * b) >> 8) + 128);
        }
      }
      yuv.put(y * width, luma);
      if (y % 2 == 0) {
        yuv.put(blueAt + y / 2 * cb.length, cb).put(redAt + y / 2 * cr.length, cr);
      }
    }
  }

  static void toRgba(Size size, ByteBuffer yuv, ByteBuffer rgba) {
    int width = size.getWidth();
    int blueAt = width * size.getHeight();
    int redAt = blueAt + chroma(width) * chroma(size.getHeight());
    byte[] row = new byte[4 * width];
    byte[] luma = new byte[width];
    byte[] cb = new byte[chroma(width)];
    byte[] cr = new byte[cb.length];
    for (int y = 0; y < size.getHeight(); y++) {
      yuv.get(y * width, luma)
          .get(blueAt + y / 2 * cb.length, cb)
          .get(redAt + y / 2 * cr.length, cr);
      for (int x = 0; x < width; x++) {
        int light = luma[x] & 0xff;
        int u = (cb[x / 2] & 0xff) - 128;
        int v = (cr[x / 2] & 0xff) - 128;
        row[4 * x] = clamp(light + ((359 * v) >> 8));
        row[4 * x + 1] = clamp(light - ((88 * u + 183 * v) >> 8));
        row[4 * x + 2] = clamp(light + ((454 * u) >> 8));
        row[4 * x + 3] = -1;
      }
      rgba.put(y * row.length, row);
    }
  }

  private static byte clamp(int value) {
    return (byte) (value < 0 ? 0 : Math.min(value, 255));
  }
}
