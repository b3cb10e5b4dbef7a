package dev.morula.runtime.codec;

import android.media.MediaCodec;
import android.media.MediaFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A track of silence. One sample is encoded and repeated, so an hour of time travel costs no
 * encoding.
 */
final class Silence {
  /** An encoder's first samples carry its delay. */
  private static final int WARM_UP_FRAMES = 8;

  final MediaFormat format;

  private final byte[] bytes;
  private final int frameSize;
  private final int rate;

  Silence(MediaFormat wanted) throws IOException {
    try (var encoder = new AudioEncoder(wanted)) {
      format = encoder.format();
      frameSize = encoder.frameSize();
      rate = Formats.sampleRateOf(format);
      ByteBuffer zeros =
          ByteBuffer.allocate(
              WARM_UP_FRAMES * frameSize * Formats.channelsOf(format) * Short.BYTES);
      byte[] last = encoder.encode(zeros, 0).getLast().bytes();
      // Android's encoder keeps to the bit rate by padding, and apps judge a recording by its size.
      long padded =
          Coding.of(format) == Coding.AAC
              ? (long) Formats.bitRateOf(format) * frameSize / rate / Byte.SIZE
              : 0;
      bytes = Arrays.copyOf(last, Math.max(last.length, (int) padded));
    }
  }

  Sample sample(long index) {
    return new Sample(
        bytes, index * frameSize * 1_000_000 / rate, MediaCodec.BUFFER_FLAG_KEY_FRAME);
  }
}
