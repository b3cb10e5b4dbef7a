package dev.morula.runtime.mediacodec;

import android.graphics.ImageFormat;
import android.media.Image;
import android.media.MediaCodec;
import android.util.Size;
import dev.morula.runtime.codec.Picture;
import java.nio.ByteBuffer;

/** A codec's buffer as an {@code Image}. */
final class CodecImages {
  private CodecImages() {}

  static Image of(ByteBuffer bytes, Picture.Layout layout, Size size, long micros) {
    int luma = size.getWidth() * size.getHeight();
    int chroma = layout.byteCount(size) - luma;
    int stride = layout.planes(size).getLast().getWidth();
    boolean planar = layout == Picture.Layout.I420;
    int length = planar ? chroma / 2 : chroma - 1;
    int step = planar ? 1 : 2;
    return new MediaCodec.MediaImage(
        new ByteBuffer[] {
          bytes.slice(0, luma),
          bytes.slice(luma, length),
          bytes.slice(luma + chroma - length, length)
        },
        new int[] {size.getWidth(), stride, stride},
        new int[] {1, step, step},
        size.getWidth(),
        size.getHeight(),
        ImageFormat.YUV_420_888,
        bytes.isReadOnly(),
        micros * 1000,
        0,
        0,
        null,
        0);
  }
}
