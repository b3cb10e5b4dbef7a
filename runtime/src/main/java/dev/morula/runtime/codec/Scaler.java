package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.call;
import static dev.morula.runtime.codec.Ffmpeg.setInt;

import android.util.Size;
import dev.morula.runtime.codec.Offsets.Frame;
import org.jspecify.annotations.Nullable;

/** Changes the layout and the size of pictures. YUV that it makes has video's limited range. */
public final class Scaler implements AutoCloseable {
  private static final int SWS_BILINEAR = 2;

  /** In 16.16 bits. */
  private static final int ONE = 1 << 16;

  private record Change(
      Size from,
      int pixelFormat,
      int colorSpace,
      boolean fullRange,
      Size to,
      Picture.Layout layout) {}

  private @Nullable Change prepared;
  private long context;

  /** The result is the caller's to close, as {@code picture} stays. */
  public Picture convert(Picture picture, Picture.Layout layout, Size size) {
    if (picture.pixelFormat() == layout.pixelFormat && picture.size().equals(size)) {
      return picture.at(picture.micros());
    }
    prepare(
        new Change(
            picture.size(),
            picture.pixelFormat(),
            picture.colorSpace(),
            picture.hasFullRange(),
            size,
            layout));
    Picture result = Picture.blank(layout, size, picture.micros());
    setInt(result.frame + Frame.COLORSPACE, picture.colorSpace());
    call(
        "sws_scale",
        context,
        picture.frame + Frame.DATA,
        picture.frame + Frame.LINESIZE,
        0,
        picture.size().getHeight(),
        result.frame + Frame.DATA,
        result.frame + Frame.LINESIZE);
    return result;
  }

  private void prepare(Change change) {
    if (change.equals(prepared)) {
      return;
    }
    close();
    context =
        call(
            "sws_getContext",
            change.from().getWidth(),
            change.from().getHeight(),
            change.pixelFormat(),
            change.to().getWidth(),
            change.to().getHeight(),
            change.layout().pixelFormat,
            SWS_BILINEAR,
            0,
            0,
            0);
    if (context == 0) {
      throw new IllegalArgumentException(
          "Cannot scale a picture of " + change.from() + " to " + change.to());
    }
    long table = call("sws_getCoefficients", change.colorSpace());
    call(
        "sws_setColorspaceDetails",
        context,
        table,
        change.fullRange() ? 1 : 0,
        table,
        change.layout().isYuv() ? 0 : 1,
        0,
        ONE,
        ONE);
    prepared = change;
  }

  /** It can be used again. */
  @Override
  public void close() {
    if (context != 0) {
      call("sws_freeContext", context);
    }
    context = 0;
    prepared = null;
  }
}
