package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.call;
import static dev.morula.runtime.codec.Ffmpeg.intAt;
import static dev.morula.runtime.codec.Ffmpeg.longAt;
import static dev.morula.runtime.codec.Ffmpeg.setInt;
import static dev.morula.runtime.codec.Ffmpeg.setLong;

import android.media.MediaFormat;
import android.util.Size;
import dev.morula.runtime.codec.Offsets.Frame;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** A picture in FFmpeg's memory, with its time. */
public final class Picture implements AutoCloseable {
  /** How pixels lie in a buffer, with no padding. */
  public enum Layout {
    I420(0, 1),
    NV12(23, 1),
    RGBA(26, 4),
    BGRA(28, 4),
    RGB_565(37, 2);

    final int pixelFormat;
    private final int bytesPerPixel;

    Layout(int pixelFormat, int bytesPerPixel) {
      this.pixelFormat = pixelFormat;
      this.bytesPerPixel = bytesPerPixel;
    }

    /** The bytes of a row, and the rows, of each plane. */
    public List<Size> planes(Size size) {
      var first = new Size(size.getWidth() * bytesPerPixel, size.getHeight());
      var chroma = new Size((size.getWidth() + 1) / 2, (size.getHeight() + 1) / 2);
      return switch (this) {
        case I420 -> List.of(first, chroma, chroma);
        case NV12 -> List.of(first, new Size(2 * chroma.getWidth(), chroma.getHeight()));
        default -> List.of(first);
      };
    }

    public int byteCount(Size size) {
      return planes(size).stream().mapToInt(plane -> plane.getWidth() * plane.getHeight()).sum();
    }

    boolean isYuv() {
      return bytesPerPixel == 1;
    }
  }

  // Of AVColorSpace and AVColorRange.
  static final int BT709 = 1;
  static final int UNSPECIFIED = 2;
  static final int BT601 = 6;
  static final int BT2020 = 9;
  private static final int FULL_RANGE = 2;

  /** Vector code reads and writes past a row's end. */
  private static final int ALIGNMENT = 64;

  final long frame;

  /** It takes the frame over. */
  Picture(long frame) {
    this.frame = frame;
  }

  static Picture blank(Layout layout, Size size, long micros) {
    long frame = call("av_frame_alloc");
    setInt(frame + Frame.WIDTH, size.getWidth());
    setInt(frame + Frame.HEIGHT, size.getHeight());
    setInt(frame + Frame.FORMAT, layout.pixelFormat);
    setInt(frame + Frame.COLORSPACE, BT601);
    setLong(frame + Frame.PTS, micros);
    if ((int) call("av_frame_get_buffer", frame, ALIGNMENT) < 0) {
      Ffmpeg.free("av_frame_free", frame);
      throw new OutOfMemoryError("No memory for a picture of " + size);
    }
    return new Picture(frame);
  }

  /** A copy of what begins at a buffer's position. */
  public static Picture of(ByteBuffer pixels, Layout layout, Size size, long micros) {
    if (pixels.remaining() < layout.byteCount(size)) {
      throw new IllegalArgumentException(
          "A picture of %s has %d bytes, not %d"
              .formatted(size, layout.byteCount(size), pixels.remaining()));
    }
    Ffmpeg.load();
    Picture picture = blank(layout, size, micros);
    picture.eachRow(
        layout, (row, at) -> row.put(0, pixels, pixels.position() + at, row.capacity()));
    return picture;
  }

  /** Writes it to a buffer's start. It must have come from {@link Scaler} in this layout. */
  public void copyTo(ByteBuffer pixels, Layout layout) {
    eachRow(layout, (row, at) -> pixels.put(at, row, 0, row.capacity()));
  }

  /** Gives each row, with its place in a buffer that has no padding. */
  private void eachRow(Layout layout, ObjIntConsumer<ByteBuffer> action) {
    List<Size> planes = layout.planes(size());
    int at = 0;
    for (int index = 0; index < planes.size(); index++) {
      Size plane = planes.get(index);
      int stride = stride(index);
      ByteBuffer rows =
          Ffmpeg.bytesAt(
                  longAt(frame + Frame.DATA + (long) Long.BYTES * index),
                  stride * (plane.getHeight() - 1) + plane.getWidth())
              .asByteBuffer();
      for (int y = 0; y < plane.getHeight(); y++, at += plane.getWidth()) {
        action.accept(rows.slice(y * stride, plane.getWidth()), at);
      }
    }
  }

  private int stride(int plane) {
    return intAt(frame + Frame.LINESIZE + (long) Integer.BYTES * plane);
  }

  public Size size() {
    return new Size(intAt(frame + Frame.WIDTH), intAt(frame + Frame.HEIGHT));
  }

  public long micros() {
    return longAt(frame + Frame.PTS);
  }

  /** The same pixels at another time, to be closed by themselves. */
  public Picture at(long micros) {
    var copy = new Picture(call("av_frame_clone", frame));
    setLong(copy.frame + Frame.PTS, micros);
    return copy;
  }

  int pixelFormat() {
    return intAt(frame + Frame.FORMAT);
  }

  public boolean hasFullRange() {
    return intAt(frame + Frame.COLOR_RANGE) == FULL_RANGE;
  }

  /** Where the stream does not tell, Android goes by the size. */
  int colorSpace() {
    int told = intAt(frame + Frame.COLORSPACE);
    if (told != UNSPECIFIED) {
      return told;
    }
    Size size = size();
    return Math.max(size.getWidth(), size.getHeight()) <= 720
            && Math.min(size.getWidth(), size.getHeight()) <= 576
        ? BT601
        : BT709;
  }

  /** One of {@code MediaFormat.COLOR_STANDARD_*}. */
  public int colorStandard() {
    return switch (colorSpace()) {
      case BT709 -> MediaFormat.COLOR_STANDARD_BT709;
      case BT2020 -> MediaFormat.COLOR_STANDARD_BT2020;
      default -> MediaFormat.COLOR_STANDARD_BT601_NTSC;
    };
  }

  @Override
  public void close() {
    Ffmpeg.free("av_frame_free", frame);
  }
}
