package dev.morula.runtime.mediacodec;

import android.media.MediaFormat;
import dev.morula.runtime.codec.AudioDecoder;
import dev.morula.runtime.codec.Sample;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** A decoder of sound. */
final class AudioDecoding implements Engine {
  private static final int INPUT_SIZE = 256 * 1024;

  private final AudioDecoder decoder;

  AudioDecoding(MediaFormat wanted) {
    decoder = new AudioDecoder(wanted);
  }

  @Override
  public int inputSize() {
    return INPUT_SIZE;
  }

  @Override
  public MediaFormat outputFormat() {
    return decoder.format();
  }

  @Override
  public void feed(ByteBuffer bytes, long micros, int flags, Consumer<Output> out)
      throws IOException {
    byte[] pcm = decoder.decode(Sample.of(bytes, micros, flags));
    if (pcm.length > 0) {
      out.accept(new Output(decoder.format(), new Sample(pcm, micros, 0), null));
    }
  }

  @Override
  public void finish(Consumer<Output> out) throws IOException {
    decoder.finish();
  }

  @Override
  public void flush() {
    decoder.flush();
  }

  @Override
  public void close() {
    decoder.close();
  }
}
