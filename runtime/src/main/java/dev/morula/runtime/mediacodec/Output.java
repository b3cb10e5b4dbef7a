package dev.morula.runtime.mediacodec;

import android.media.MediaCodec;
import android.media.MediaFormat;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.codec.Sample;
import org.jspecify.annotations.Nullable;

/**
 * What a codec has made: bytes or a picture, which is its holder's to close.
 *
 * @param format another object than the last output's if it has changed
 */
record Output(MediaFormat format, Sample sample, @Nullable Picture picture)
    implements AutoCloseable {
  int size() {
    return picture == null ? sample.bytes().length : Picture.Layout.I420.byteCount(picture.size());
  }

  MediaCodec.BufferInfo info() {
    var info = new MediaCodec.BufferInfo();
    info.set(0, size(), sample.micros(), sample.flags());
    return info;
  }

  @Override
  public void close() {
    if (picture != null) {
      picture.close();
    }
  }
}
