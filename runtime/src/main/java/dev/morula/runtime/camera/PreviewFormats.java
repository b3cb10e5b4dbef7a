package dev.morula.runtime.camera;

import android.util.Size;

/** Lays planar YUV out as the old API's preview callback has it. */
final class PreviewFormats {
  private PreviewFormats() {}

  static int byteCount(Size size, boolean yv12) {
    int width = size.getWidth();
    return (yv12 ? aligned(width) + aligned(aligned(width) / 2) : width + width / 2)
        * size.getHeight();
  }

  /** V and U take turns. */
  static void toNv21(Size size, byte[] planes, byte[] into) {
    int luma = size.getWidth() * size.getHeight();
    System.arraycopy(planes, 0, into, 0, luma);
    for (int i = 0; i < luma / 4; i++) {
      into[luma + 2 * i] = planes[luma + luma / 4 + i];
      into[luma + 2 * i + 1] = planes[luma + i];
    }
  }

  /** V comes before U, and each row is padded. */
  static void toYv12(Size size, byte[] planes, byte[] into) {
    int width = size.getWidth();
    int height = size.getHeight();
    int chromaStride = aligned(aligned(width) / 2);
    int at = 0;
    for (int row = 0; row < height; row++, at += aligned(width)) {
      System.arraycopy(planes, row * width, into, at, width);
    }
    for (int plane : new int[] {width * height * 5 / 4, width * height}) {
      for (int row = 0; row < height / 2; row++, at += chromaStride) {
        System.arraycopy(planes, plane + row * width / 2, into, at, width / 2);
      }
    }
  }

  private static int aligned(int stride) {
    return Math.ceilDiv(stride, 16) * 16;
  }
}
