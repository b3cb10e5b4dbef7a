package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.setInt;
import static dev.morula.runtime.codec.Ffmpeg.setLong;
import static java.util.Objects.requireNonNull;

import android.media.MediaCodecInfo;
import android.media.MediaFormat;
import android.util.Size;
import dev.morula.runtime.codec.Offsets.Coder;
import dev.morula.runtime.codec.Offsets.Frame;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Turns pictures of any layout and size into samples. It holds none back, and reorders none. */
public final class VideoEncoder implements AutoCloseable {
  private static final int AV_PICTURE_TYPE_NONE = 0;
  private static final int AV_PICTURE_TYPE_I = 1;
  private static final int MAX_FRAME_RATE = 960;

  private final Coding coding;
  private final Size size;
  private final Scaler scaler = new Scaler();
  private final AvCodec codec;
  private final MediaFormat format;
  private volatile boolean wantsSync;
  private long frames;

  /** Throws IllegalArgumentException for a format that lacks something. */
  public VideoEncoder(MediaFormat wanted) throws IOException {
    coding = Coding.of(wanted);
    size = Formats.sizeOf(wanted);
    if (size.getWidth() % 2 != 0 || size.getHeight() % 2 != 0) {
      throw new IllegalArgumentException(
          "A video's width and height must be even, and are " + size);
    }
    int bitRate = Formats.bitRateOf(wanted);
    int rate =
        Math.clamp(
            Math.round(Formats.number(wanted, MediaFormat.KEY_FRAME_RATE, 30)), 1, MAX_FRAME_RATE);
    double interval = Formats.number(wanted, MediaFormat.KEY_I_FRAME_INTERVAL, 1);
    codec =
        new AvCodec(
            requireNonNull(coding.encoder),
            true,
            Map.ofEntries(
                Map.entry("video_size", size),
                Map.entry("pixel_format", "yuv420p"),
                Map.entry("colorspace", Picture.BT601),
                Map.entry("color_range", "tv"),
                Map.entry("time_base", "1/" + rate),
                Map.entry("b", bitRate),
                Map.entry(
                    "g",
                    interval < 0
                        ? Short.MAX_VALUE
                        : Math.clamp(Math.round(interval * rate), 1, Short.MAX_VALUE)),
                Map.entry("flags", "+global_header"),
                // For VP8 and VP9.
                Map.entry("deadline", "realtime"),
                Map.entry("cpu-used", 8),
                Map.entry("lag-in-frames", 0)),
            context -> {
              setInt(context + Coder.FRAMERATE, rate);
              setInt(context + Coder.FRAMERATE + Integer.BYTES, 1);
            });
    format = MediaFormat.createVideoFormat(coding.mimeType, size.getWidth(), size.getHeight());
    format.setInteger(MediaFormat.KEY_BIT_RATE, bitRate);
    format.setInteger(MediaFormat.KEY_FRAME_RATE, rate);
    format.setInteger(MediaFormat.KEY_COLOR_STANDARD, MediaFormat.COLOR_STANDARD_BT601_NTSC);
    format.setInteger(MediaFormat.KEY_COLOR_RANGE, MediaFormat.COLOR_RANGE_LIMITED);
    if (coding == Coding.AVC) {
      format.setInteger(
          MediaFormat.KEY_PROFILE, MediaCodecInfo.CodecProfileLevel.AVCProfileBaseline);
    }
    CodecData.put(format, CodecData.fromExtradata(coding, codec.extradata()));
  }

  public MediaFormat format() {
    return format;
  }

  /** What a decoder needs first. It may be empty. */
  public byte[] config() {
    return CodecData.asOne(coding, CodecData.of(format));
  }

  /** Any thread may ask. */
  public void requestSync() {
    wantsSync = true;
  }

  /** The picture stays the caller's. */
  public List<Sample> encode(Picture picture) throws IOException {
    try (Picture yuv = scaler.convert(picture, Picture.Layout.I420, size)) {
      // The codec counts frames, so that an app's times may be as uneven as they like.
      setLong(yuv.frame + Frame.PTS, frames++);
      setLong(yuv.frame + Frame.DURATION, 1);
      setInt(yuv.frame + Frame.PICT_TYPE, wantsSync ? AV_PICTURE_TYPE_I : AV_PICTURE_TYPE_NONE);
      wantsSync = false;
      return codec.encode(yuv.frame).stream()
          .map(sample -> new Sample(sample.bytes(), picture.micros(), sample.flags()))
          .toList();
    }
  }

  @Override
  public void close() {
    codec.close();
    scaler.close();
  }
}
