package dev.morula.runtime.graphics;

import android.graphics.PixelFormat;
import android.media.ImageReader;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.imaging.ImageReaderNatives;
import java.nio.ByteBuffer;

/** The memory that hwui draws into. The host library offers it only through an ImageReader. */
final class RenderTarget implements AutoCloseable {
  private final ImageReader reader;
  private final ByteBuffer pixels;

  RenderTarget(int width, int height) {
    reader =
        ImageReader.newInstance(
            width, height, PixelFormat.RGBA_8888, 1, ImageReaderNatives.USAGE_LIBRARY);
    // The host's queue has one buffer, which stays where it is.
    pixels = reader.acquireNextImage().getPlanes()[0].getBuffer();
  }

  Surface surface() {
    return reader.getSurface();
  }

  ByteBuffer pixels() {
    return pixels.duplicate();
  }

  boolean hasSize(Size size) {
    return reader.getWidth() == size.getWidth() && reader.getHeight() == size.getHeight();
  }

  @Override
  public void close() {
    reader.close();
  }
}
