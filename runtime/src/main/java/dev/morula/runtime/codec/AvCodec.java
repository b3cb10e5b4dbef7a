package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.call;
import static dev.morula.runtime.codec.Ffmpeg.check;
import static dev.morula.runtime.codec.Ffmpeg.intAt;
import static dev.morula.runtime.codec.Ffmpeg.longAt;
import static dev.morula.runtime.codec.Ffmpeg.setLong;

import android.media.MediaCodec;
import dev.morula.runtime.codec.Offsets.Coder;
import dev.morula.runtime.codec.Offsets.Packet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One of FFmpeg's decoders or encoders, opened. */
final class AvCodec implements AutoCloseable {
  private static final int AV_OPT_SEARCH_CHILDREN = 1;
  private static final int AV_PKT_FLAG_KEY = 1;

  private final long context;
  private final long packet;
  private final long frame;

  /** It ignores the options that it does not have. {@code fields} sets what no option does. */
  AvCodec(String name, boolean encodes, Map<String, Object> options, LongConsumer fields)
      throws IOException {
    Ffmpeg.load();
    long codec =
        call(encodes ? "avcodec_find_encoder_by_name" : "avcodec_find_decoder_by_name", name);
    context = call("avcodec_alloc_context3", codec);
    packet = call("av_packet_alloc");
    frame = call("av_frame_alloc");
    options.forEach(
        (option, value) ->
            call("av_opt_set", context, option, value.toString(), AV_OPT_SEARCH_CHILDREN));
    fields.accept(context);
    try {
      check("avcodec_open2", context, codec, 0);
    } catch (IOException e) {
      close();
      throw new IOException(name + " does not take this format: " + e.getMessage(), e);
    }
  }

  int frameSize() {
    return intAt(context + Coder.FRAME_SIZE);
  }

  byte[] extradata() {
    return Ffmpeg.arrayAt(context + Coder.EXTRADATA);
  }

  /** Lends each frame that is ready to {@code taker}. With null, all that it has held back are. */
  void decode(@Nullable Sample sample, LongConsumer taker) throws IOException {
    if (sample != null) {
      Ffmpeg.fill(packet, sample.bytes());
      setLong(packet + Packet.PTS, sample.micros());
    }
    int sent = (int) call("avcodec_send_packet", context, sample == null ? 0 : packet);
    call("av_packet_unref", packet);
    Ffmpeg.checked(sent);
    while (received("avcodec_receive_frame", frame)) {
      taker.accept(frame);
    }
  }

  /**
   * Returns the samples that are ready, with the frames' own times. With 0, all that it has held
   * back.
   */
  List<Sample> encode(long input) throws IOException {
    check("avcodec_send_frame", context, input);
    List<Sample> samples = new ArrayList<>();
    while (received("avcodec_receive_packet", packet)) {
      boolean sync = (intAt(packet + Packet.FLAGS) & AV_PKT_FLAG_KEY) != 0;
      samples.add(
          new Sample(
              Ffmpeg.arrayAt(packet + Packet.DATA),
              longAt(packet + Packet.PTS),
              sync ? MediaCodec.BUFFER_FLAG_KEY_FRAME : 0));
    }
    return samples;
  }

  private boolean received(String function, long into) throws IOException {
    int result = (int) call(function, context, into);
    if (result == Ffmpeg.AVERROR_AGAIN || result == Ffmpeg.AVERROR_EOF) {
      return false;
    }
    Ffmpeg.checked(result);
    return true;
  }

  /** Only a decoder can. */
  void flush() {
    call("avcodec_flush_buffers", context);
  }

  @Override
  public void close() {
    Ffmpeg.free("av_frame_free", frame);
    Ffmpeg.free("av_packet_free", packet);
    Ffmpeg.free("avcodec_free_context", context);
  }
}
