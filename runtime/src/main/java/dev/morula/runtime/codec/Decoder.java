package dev.morula.runtime.codec;

import android.media.MediaFormat;
import dev.morula.runtime.codec.Offsets.Coder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** What decoding sound and video have in common: when to open the codec, and what damage means. */
final class Decoder implements AutoCloseable {
  private final Coding coding;
  private final String name;
  private final Map<String, Object> options;
  private final List<byte[]> config;
  private @Nullable AvCodec codec;

  /** Whether the last input was configuration, to which a further one adds. */
  private boolean configuring;

  private boolean decodedAny;
  private @Nullable IOException skipped;

  Decoder(MediaFormat format, String name, Map<String, Object> options) {
    coding = Coding.of(format);
    config = CodecData.of(format);
    this.name = name;
    this.options = options;
  }

  /** Lends each frame that is ready to {@code taker}. */
  void decode(Sample sample, LongConsumer taker) throws IOException {
    if (sample.isConfig()) {
      configure(sample.bytes());
    } else if (sample.bytes().length > 0) {
      run(open(), withNewConfig(sample), taker);
      configuring = false;
    }
  }

  private void configure(byte[] part) {
    if (!configuring && (codec != null || !coding.isVideo())) {
      config.clear();
    }
    if (!coding.isVideo()) {
      close();
    }
    config.add(part);
    configuring = true;
  }

  /** MPEG's video takes a new configuration in its stream, and keeps the pictures that it holds. */
  private Sample withNewConfig(Sample sample) {
    return configuring
            && Set.of(Coding.AVC, Coding.HEVC, Coding.MPEG4, Coding.MPEG2).contains(coding)
        ? new Sample(
            CodecData.join(List.of(CodecData.join(config), sample.bytes())),
            sample.micros(),
            sample.flags())
        : sample;
  }

  private AvCodec open() throws IOException {
    if (codec == null) {
      byte[] extradata = CodecData.toExtradata(coding, config);
      codec =
          new AvCodec(
              name,
              false,
              options,
              context -> Ffmpeg.setArray(context + Coder.EXTRADATA, extradata));
    }
    return codec;
  }

  private void run(AvCodec open, @Nullable Sample sample, LongConsumer taker) throws IOException {
    try {
      open.decode(
          sample,
          frame -> {
            decodedAny = true;
            taker.accept(frame);
          });
    } catch (IOException e) {
      skipped = new MediaInfo.Malformed("Cannot decode " + coding.mimeType + ": " + e.getMessage());
      if (!coding.skipsDamage()) {
        throw skipped;
      }
    }
  }

  /** Gives what it has held back. A track that was nothing but damage is an error. */
  void finish(LongConsumer taker) throws IOException {
    if (codec != null) {
      run(codec, null, taker);
      flush();
    }
    if (skipped != null && !decodedAny) {
      throw skipped;
    }
  }

  void flush() {
    if (codec != null) {
      codec.flush();
    }
  }

  @Override
  public void close() {
    if (codec != null) {
      codec.close();
      codec = null;
    }
  }
}
