package dev.morula.runtime.codec;

import android.media.MediaCodec;
import java.nio.ByteBuffer;

/**
 * One unit of a coded track.
 *
 * @param flags of {@code MediaCodec.BUFFER_FLAG_*}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sample(byte[] bytes, long micros, int flags) {
  /** A copy of what remains of a buffer. */
  public static Sample of(ByteBuffer bytes, long micros, int flags) {
    return new Sample(CodecData.remainderOf(bytes), micros, flags);
  }

  /** Marks where a track ends. */
  public static Sample end(long micros) {
    return new Sample(new byte[0], micros, MediaCodec.BUFFER_FLAG_END_OF_STREAM);
  }

  /** Whether decoding can begin here. */
  public boolean isSync() {
    return (flags & MediaCodec.BUFFER_FLAG_KEY_FRAME) != 0;
  }

  boolean isConfig() {
    return (flags & MediaCodec.BUFFER_FLAG_CODEC_CONFIG) != 0;
  }
}
