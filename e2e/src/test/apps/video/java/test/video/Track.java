package test.video;

import android.media.MediaCodec;
import android.media.MediaCodec.BufferInfo;
import android.media.MediaExtractor;
import android.media.MediaFormat;
import android.view.Surface;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A format and its samples, coded or raw. */
final class Track {
  static final class Sample {
    final byte[] bytes;
    final long micros;
    final int flags;

    Sample(byte[] bytes, long micros, int flags) {
      this.bytes = bytes;
      this.micros = micros;
      this.flags = flags;
    }

    boolean isSync() {
      return (flags & MediaCodec.BUFFER_FLAG_KEY_FRAME) != 0;
    }
  }

  MediaFormat format;
  final List<Sample> samples = new ArrayList<>();

  Track(MediaFormat format) {
    this.format = format;
  }

  List<Long> times() {
    return samples.stream().map(sample -> sample.micros).collect(Collectors.toList());
  }

  void add(ByteBuffer buffer, BufferInfo info) {
    if (info.size > 0 && (info.flags & MediaCodec.BUFFER_FLAG_CODEC_CONFIG) == 0) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(bytes);
      samples.add(new Sample(bytes, info.presentationTimeUs, info.flags));
    }
  }

  /** Puts it through a codec in the synchronous mode, to its end. */
  Track through(MediaCodec codec, Surface surface) {
    try {
      codec.configure(
          format,
          surface,
          null,
          codec.getCodecInfo().isEncoder() ? MediaCodec.CONFIGURE_FLAG_ENCODE : 0);
      codec.start();
      Track result = new Track(null);
      BufferInfo info = new BufferInfo();
      for (int fed = 0; (info.flags & MediaCodec.BUFFER_FLAG_END_OF_STREAM) == 0; ) {
        int input = fed > samples.size() ? -1 : codec.dequeueInputBuffer(0);
        if (input >= 0) {
          Sample sample =
              fed < samples.size()
                  ? samples.get(fed)
                  : new Sample(new byte[0], 0, MediaCodec.BUFFER_FLAG_END_OF_STREAM);
          codec.getInputBuffer(input).put(sample.bytes);
          codec.queueInputBuffer(input, 0, sample.bytes.length, sample.micros, sample.flags);
          fed++;
        }
        int output = codec.dequeueOutputBuffer(info, input >= 0 ? 0 : 1000);
        if (output == MediaCodec.INFO_OUTPUT_FORMAT_CHANGED) {
          result.format = codec.getOutputFormat();
        } else if (output >= 0) {
          if (surface == null) {
            result.add(codec.getOutputBuffer(output), info);
          }
          codec.releaseOutputBuffer(output, surface != null);
        }
      }
      return result;
    } finally {
      codec.release();
    }
  }

  Track encoded() throws IOException {
    return through(MediaCodec.createEncoderByType(format.getString(MediaFormat.KEY_MIME)), null);
  }

  Track decoded() throws IOException {
    return through(MediaCodec.createDecoderByType(format.getString(MediaFormat.KEY_MIME)), null);
  }

  static Track of(File file, int index) throws IOException {
    MediaExtractor extractor = new MediaExtractor();
    extractor.setDataSource(file.getPath());
    extractor.selectTrack(index);
    Track track = new Track(extractor.getTrackFormat(index));
    ByteBuffer buffer = ByteBuffer.allocate(1 << 20);
    for (int size; (size = extractor.readSampleData(buffer, 0)) >= 0; extractor.advance()) {
      track.samples.add(
          new Sample(
              Arrays.copyOf(buffer.array(), size),
              extractor.getSampleTime(),
              extractor.getSampleFlags()));
    }
    extractor.release();
    return track;
  }
}
