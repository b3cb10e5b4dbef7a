package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.call;

import android.media.MediaFormat;
import android.util.Size;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Turns samples into pictures, in the order in which they are shown. Each is its taker's to close.
 */
public final class VideoDecoder implements AutoCloseable {
  private final Decoder decoder;

  public VideoDecoder(MediaFormat format) {
    Size size = Formats.sizeOf(format);
    decoder =
        new Decoder(
            format,
            Coding.of(format).decoder,
            Map.of("video_size", size, "max_pixels", Formats.MAX_SIDE * Formats.MAX_SIDE));
  }

  public void decode(Sample sample, Consumer<Picture> taker) throws IOException {
    decoder.decode(sample, keeping(taker));
  }

  /** Gives the pictures that it has held back. It can then begin again. */
  public void finish(Consumer<Picture> taker) throws IOException {
    decoder.finish(keeping(taker));
  }

  private static LongConsumer keeping(Consumer<Picture> taker) {
    return frame -> taker.accept(new Picture(call("av_frame_clone", frame)));
  }

  public void flush() {
    decoder.flush();
  }

  @Override
  public void close() {
    decoder.close();
  }
}
