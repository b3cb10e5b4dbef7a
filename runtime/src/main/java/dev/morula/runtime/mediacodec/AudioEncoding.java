package dev.morula.runtime.mediacodec;

import android.media.AudioFormat;
import android.media.MediaCodecInfo;
import android.media.MediaFormat;
import dev.morula.runtime.codec.AudioEncoder;
import dev.morula.runtime.codec.Formats;
import dev.morula.runtime.link.Unsupported;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** An encoder of sound. */
final class AudioEncoding implements Engine {
  private static final int INPUT_SIZE = 8192;

  private final MediaFormat wanted;
  private final EncodedOutputs outputs;
  private AudioEncoder encoder;

  AudioEncoding(MediaFormat wanted) throws IOException {
    if (Formats.number(wanted, MediaFormat.KEY_PCM_ENCODING, AudioFormat.ENCODING_PCM_16BIT)
        != AudioFormat.ENCODING_PCM_16BIT) {
      throw new IllegalArgumentException("The encoder takes only PCM of 16 bits");
    }
    int plain = MediaCodecInfo.CodecProfileLevel.AACObjectLC;
    Unsupported.reportIf(
        Formats.number(wanted, MediaFormat.KEY_AAC_PROFILE, plain) > plain,
        "HE-AAC and AAC-ELD, which are written as AAC-LC");
    this.wanted = wanted;
    encoder = new AudioEncoder(wanted);
    outputs = new EncodedOutputs(encoder.format(), encoder.config());
  }

  @Override
  public int inputSize() {
    return INPUT_SIZE;
  }

  @Override
  public MediaFormat outputFormat() {
    return outputs.format;
  }

  @Override
  public void feed(ByteBuffer bytes, long micros, int flags, Consumer<Output> out)
      throws IOException {
    outputs.give(encoder.encode(bytes, micros), out);
  }

  @Override
  public void finish(Consumer<Output> out) throws IOException {
    outputs.give(encoder.finish(), out);
    flush();
  }

  @Override
  public void flush() throws IOException {
    var fresh = new AudioEncoder(wanted);
    encoder.close();
    encoder = fresh;
  }

  @Override
  public void close() {
    encoder.close();
  }
}
