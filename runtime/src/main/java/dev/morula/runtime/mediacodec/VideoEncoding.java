package dev.morula.runtime.mediacodec;

import android.media.MediaFormat;
import android.util.Size;
import dev.morula.runtime.codec.Formats;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.codec.VideoEncoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;

/** An encoder of video, from buffers or from a Surface. */
final class VideoEncoding implements Engine {
  final Size size;

  /** That of its input buffers. */
  final Picture.Layout layout;

  private final VideoEncoder encoder;
  private final EncodedOutputs outputs;

  VideoEncoding(MediaFormat wanted) throws IOException {
    int color = (int) Formats.number(wanted, MediaFormat.KEY_COLOR_FORMAT, Component.PLANAR);
    if (!Component.ENCODER_COLORS.contains(color)) {
      throw new IllegalArgumentException("The encoder does not take the color format " + color);
    }
    layout = color == Component.SEMI_PLANAR ? Picture.Layout.NV12 : Picture.Layout.I420;
    size = Formats.sizeOf(wanted);
    encoder = new VideoEncoder(wanted);
    outputs = new EncodedOutputs(encoder.format(), encoder.config());
  }

  @Override
  public int inputSize() {
    return layout.byteCount(size);
  }

  @Override
  public MediaFormat outputFormat() {
    return outputs.format;
  }

  @Override
  public void feed(ByteBuffer bytes, long micros, int flags, Consumer<Output> out)
      throws IOException {
    // Apps that fill an Image give all kinds of size, and Android reads the whole buffer then.
    try (Picture picture = Picture.of(bytes.limit(bytes.capacity()), layout, size, micros)) {
      feed(picture, out);
    }
  }

  void feed(Picture picture, Consumer<Output> out) throws IOException {
    outputs.give(encoder.encode(picture), out);
  }

  /** Any thread may ask. */
  void requestSync() {
    encoder.requestSync();
  }

  @Override
  public void finish(Consumer<Output> out) {
    outputs.give(List.of(), out);
  }

  @Override
  public void flush() {
    encoder.requestSync();
  }

  @Override
  public void close() {
    encoder.close();
  }
}
