package dev.morula.runtime.mediacodec;

import android.media.MediaCodec;
import android.media.MediaFormat;
import dev.morula.runtime.codec.Sample;
import java.util.List;
import java.util.function.Consumer;

/** An encoder's samples, with its configuration before the first. */
final class EncodedOutputs {
  final MediaFormat format;

  private byte[] config;

  EncodedOutputs(MediaFormat format, byte[] config) {
    this.format = format;
    this.config = config;
  }

  void give(List<Sample> samples, Consumer<Output> out) {
    if (config.length > 0) {
      out.accept(
          new Output(format, new Sample(config, 0, MediaCodec.BUFFER_FLAG_CODEC_CONFIG), null));
      config = new byte[0];
    }
    samples.forEach(sample -> out.accept(new Output(format, sample, null)));
  }
}
