package dev.morula.runtime.mediacodec;

import android.media.MediaFormat;
import android.util.Size;
import dev.morula.runtime.codec.Formats;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.codec.Sample;
import dev.morula.runtime.codec.Scaler;
import dev.morula.runtime.codec.VideoDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.function.Consumer;

/** A decoder of video. Its buffers hold I420. */
final class VideoDecoding implements Engine {
  private static final int LEAST_INPUT = 1 << 20;

  private record Shape(Size size, int standard, boolean fullRange) {}

  private final VideoDecoder decoder;
  private final Scaler scaler = new Scaler();
  private final boolean toSurface;
  private final int rotation;
  private final int inputSize;
  private Shape shape;
  private MediaFormat format;

  VideoDecoding(MediaFormat wanted, boolean toSurface) {
    this.toSurface = toSurface;
    decoder = new VideoDecoder(wanted);
    rotation = (int) Formats.number(wanted, MediaFormat.KEY_ROTATION, 0);
    shape = new Shape(Formats.sizeOf(wanted), MediaFormat.COLOR_STANDARD_BT601_NTSC, false);
    inputSize = Math.max(LEAST_INPUT, Picture.Layout.I420.byteCount(shape.size()) / 2);
    format = formatOf(shape);
  }

  private MediaFormat formatOf(Shape of) {
    int width = of.size().getWidth();
    int height = of.size().getHeight();
    MediaFormat raw = MediaFormat.createVideoFormat(MediaFormat.MIMETYPE_VIDEO_RAW, width, height);
    Map.of(
            MediaFormat.KEY_COLOR_FORMAT,
            Component.PLANAR,
            MediaFormat.KEY_STRIDE,
            width,
            MediaFormat.KEY_SLICE_HEIGHT,
            height,
            MediaFormat.KEY_CROP_LEFT,
            0,
            MediaFormat.KEY_CROP_TOP,
            0,
            MediaFormat.KEY_CROP_RIGHT,
            width - 1,
            MediaFormat.KEY_CROP_BOTTOM,
            height - 1,
            MediaFormat.KEY_COLOR_STANDARD,
            of.standard(),
            MediaFormat.KEY_COLOR_RANGE,
            of.fullRange() ? MediaFormat.COLOR_RANGE_FULL : MediaFormat.COLOR_RANGE_LIMITED,
            MediaFormat.KEY_ROTATION,
            rotation)
        .forEach(raw::setInteger);
    return raw;
  }

  @Override
  public int inputSize() {
    return inputSize;
  }

  @Override
  public MediaFormat outputFormat() {
    return format;
  }

  @Override
  public void feed(ByteBuffer bytes, long micros, int flags, Consumer<Output> out)
      throws IOException {
    decoder.decode(Sample.of(bytes, micros, flags), picture -> out.accept(outputOf(picture)));
  }

  @Override
  public void finish(Consumer<Output> out) throws IOException {
    decoder.finish(picture -> out.accept(outputOf(picture)));
  }

  private Output outputOf(Picture decoded) {
    Picture picture;
    try (decoded) {
      picture =
          toSurface
              ? decoded.at(decoded.micros())
              : scaler.convert(decoded, Picture.Layout.I420, decoded.size());
    }
    var now = new Shape(picture.size(), picture.colorStandard(), picture.hasFullRange());
    if (!now.equals(shape)) {
      shape = now;
      format = formatOf(now);
    }
    return new Output(format, new Sample(new byte[0], picture.micros(), 0), picture);
  }

  @Override
  public void flush() {
    decoder.flush();
  }

  @Override
  public void close() {
    decoder.close();
    scaler.close();
  }
}
