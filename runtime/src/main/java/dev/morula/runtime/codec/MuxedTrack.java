package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.call;
import static dev.morula.runtime.codec.Ffmpeg.intAt;
import static dev.morula.runtime.codec.Ffmpeg.setInt;
import static dev.morula.runtime.codec.Ffmpeg.setLong;
import static java.util.Objects.requireNonNull;

import android.media.MediaCodec;
import android.media.MediaFormat;
import dev.morula.runtime.codec.Offsets.Container;
import dev.morula.runtime.codec.Offsets.Packet;
import dev.morula.runtime.codec.Offsets.Parameters;
import dev.morula.runtime.codec.Offsets.Track;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One track of a {@link Muxer}. */
final class MuxedTrack {
  private static final int AVMEDIA_TYPE_VIDEO = 0;
  private static final int AVMEDIA_TYPE_AUDIO = 1;
  private static final int AV_PKT_FLAG_KEY = 1;
  private static final int VIDEO_TICKS = 90_000;

  /** H.264 holds at most so many pictures back. */
  private static final int MAX_REORDERED = 16;

  /** AAC's; the others' are only a little shorter. */
  private static final int USUAL_FRAME = 1024;

  final Coding coding;
  final DecodeOrder order;

  private final MediaFormat format;
  private final List<byte[]> config;
  private final boolean configured;
  private @Nullable AvStream stream;
  private int index;
  private long lastTicks = Long.MIN_VALUE;

  /** Throws IllegalArgumentException for a format that lacks something. */
  MuxedTrack(MediaFormat format) {
    this.format = format;
    coding = Coding.of(format);
    config = CodecData.of(format);
    configured = !config.isEmpty();
    if (coding.isVideo()) {
      Formats.sizeOf(format);
      order =
          new DecodeOrder(
              MAX_REORDERED,
              (long) (1e6 / Math.max(1, Formats.number(format, MediaFormat.KEY_FRAME_RATE, 30))));
    } else {
      Formats.channelsOf(format);
      order = new DecodeOrder(1, USUAL_FRAME * 1_000_000L / Formats.sampleRateOf(format));
    }
  }

  void add(Sample sample) {
    if (sample.isConfig()) {
      if (!configured) {
        config.add(sample.bytes());
      }
    } else if (sample.bytes().length > 0) {
      order.add(sample);
    } else if ((sample.flags() & MediaCodec.BUFFER_FLAG_END_OF_STREAM) != 0) {
      order.endAt(sample.micros());
    }
  }

  /** Adds its stream to the file. */
  void declare(long file, int rotation) {
    index = intAt(file + Container.NB_STREAMS);
    stream = new AvStream(call("avformat_new_stream", file, 0));
    long codec = stream.parameters();
    setInt(
        codec + Parameters.CODEC_TYPE, coding.isVideo() ? AVMEDIA_TYPE_VIDEO : AVMEDIA_TYPE_AUDIO);
    setInt(codec + Parameters.CODEC_ID, intAt(call("avcodec_descriptor_get_by_name", coding.id)));
    Ffmpeg.setArray(codec + Parameters.EXTRADATA, CodecData.toExtradata(coding, config));
    setInt(stream.pointer() + Track.TIME_BASE, 1);
    setInt(
        stream.pointer() + Track.TIME_BASE + Integer.BYTES,
        coding.isVideo() ? VIDEO_TICKS : Formats.sampleRateOf(format));
    if (coding.isVideo()) {
      setInt(codec + Parameters.WIDTH, Formats.sizeOf(format).getWidth());
      setInt(codec + Parameters.HEIGHT, Formats.sizeOf(format).getHeight());
      setInt(codec + Parameters.FORMAT, Picture.Layout.I420.pixelFormat);
      if (rotation != 0) {
        stream.setRotation(rotation);
      }
    } else {
      setInt(codec + Parameters.SAMPLE_RATE, Formats.sampleRateOf(format));
      call("av_channel_layout_default", codec + Parameters.CH_LAYOUT, Formats.channelsOf(format));
      setInt(
          codec + Parameters.FRAME_SIZE,
          switch (coding) {
            case AAC -> USUAL_FRAME;
            case AMR_NB, AMR_WB -> Formats.sampleRateOf(format) / 50;
            default -> 0;
          });
    }
  }

  /** Fills a packet with the next sample. The file's time begins at {@code origin}. */
  void take(long packet, long origin) throws IOException {
    AvStream own = requireNonNull(stream);
    DecodeOrder.Timed next = order.take();
    // FFmpeg refuses two samples at one tick, and one that is shown before it is decoded.
    lastTicks = Math.max(own.toTicks(next.decodeMicros() - origin), lastTicks + 1);
    Ffmpeg.fill(packet, next.sample().bytes());
    setInt(packet + Packet.STREAM_INDEX, index);
    setInt(
        packet + Packet.FLAGS, next.sample().isSync() || !coding.isVideo() ? AV_PKT_FLAG_KEY : 0);
    setLong(packet + Packet.DTS, lastTicks);
    setLong(packet + Packet.PTS, Math.max(own.toTicks(next.sample().micros() - origin), lastTicks));
    setLong(packet + Packet.DURATION, own.toTicks(next.durationMicros()));
  }
}
