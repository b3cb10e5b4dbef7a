package dev.morula.runtime.surface;

import android.graphics.Bitmap;
import java.nio.ByteBuffer;

/** How a frame's pixels lie in memory. Rows have no padding, and alpha is premultiplied. */
public enum BufferFormat {
  /** As the host's Skia keeps a bitmap: blue first. */
  BGRA_8888(4, Bitmap.Config.ARGB_8888),
  /** As Android's native code and OpenGL write them: red first. */
  RGBA_8888(4, Bitmap.Config.ARGB_8888),
  RGB_565(2, Bitmap.Config.RGB_565);

  public final int bytesPerPixel;
  public final Bitmap.Config config;

  BufferFormat(int bytesPerPixel, Bitmap.Config config) {
    this.bytesPerPixel = bytesPerPixel;
    this.config = config;
  }

  /** Fills a bitmap of {@link #config}. */
  public void copy(ByteBuffer pixels, Bitmap into) {
    if (this == RGBA_8888) {
      into.copyPixelsFromBuffer(pixels);
    } else {
      HostPixels.write(into, pixels);
    }
  }
}
