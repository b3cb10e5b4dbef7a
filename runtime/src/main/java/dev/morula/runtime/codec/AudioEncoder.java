package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.call;
import static dev.morula.runtime.codec.Ffmpeg.check;
import static dev.morula.runtime.codec.Ffmpeg.longAt;
import static dev.morula.runtime.codec.Ffmpeg.setInt;
import static dev.morula.runtime.codec.Ffmpeg.setLong;
import static java.util.Objects.requireNonNull;

import android.media.MediaCodec;
import android.media.MediaCodecInfo;
import android.media.MediaFormat;
import dev.morula.runtime.codec.Offsets.Coder;
import dev.morula.runtime.codec.Offsets.Frame;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Turns interleaved PCM of 16 bits, in pieces of any length, into samples. */
public final class AudioEncoder implements AutoCloseable {
  private static final int AV_SAMPLE_FMT_S16 = 1;
  private static final int AV_SAMPLE_FMT_FLTP = 8;

  private final Coding coding;
  private final int rate;
  private final int channels;
  private final AvCodec codec;
  private final MediaFormat format;

  /** The frame that is being filled. */
  private final ByteBuffer pending;

  /** When each frame begins whose sample has not come yet. The input's times may have gaps. */
  private final Deque<Long> times = new ArrayDeque<>();

  private long frames;
  private long lastMicros = Long.MIN_VALUE;

  /** Throws IllegalArgumentException for a format that lacks something. */
  public AudioEncoder(MediaFormat wanted) throws IOException {
    coding = Coding.of(wanted);
    rate = Formats.sampleRateOf(wanted);
    channels = Formats.channelsOf(wanted);
    int bitRate = Formats.bitRateOf(wanted);
    // Only Opus knows "vbr", and only AAC "aac_coder".
    codec =
        new AvCodec(
            requireNonNull(coding.encoder),
            true,
            Map.of(
                "b",
                bitRate,
                "ar",
                rate,
                "ch_layout",
                channels + "c",
                "time_base",
                "1/" + rate,
                "flags",
                "+global_header",
                "vbr",
                "off",
                "aac_coder",
                "fast"),
            context -> setInt(context + Coder.SAMPLE_FMT, sampleFormat()));
    pending =
        ByteBuffer.allocate(frameSize() * channels * Short.BYTES).order(ByteOrder.nativeOrder());
    format = MediaFormat.createAudioFormat(coding.mimeType, rate, channels);
    format.setInteger(MediaFormat.KEY_BIT_RATE, bitRate);
    if (coding == Coding.AAC) {
      format.setInteger(MediaFormat.KEY_AAC_PROFILE, MediaCodecInfo.CodecProfileLevel.AACObjectLC);
    }
    CodecData.put(format, CodecData.fromExtradata(coding, codec.extradata()));
  }

  private int sampleFormat() {
    return coding == Coding.AAC ? AV_SAMPLE_FMT_FLTP : AV_SAMPLE_FMT_S16;
  }

  public MediaFormat format() {
    return format;
  }

  /** What a decoder needs first. It may be empty. */
  public byte[] config() {
    return CodecData.asOne(coding, CodecData.of(format));
  }

  /** How many moments of sound a sample has. */
  int frameSize() {
    return codec.frameSize();
  }

  /** Takes all that remains of {@code pcm}, which begins at that time. */
  public List<Sample> encode(ByteBuffer pcm, long micros) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (int done = 0; done < pcm.remaining(); ) {
      if (pending.position() == 0) {
        times.add(micros + microsOf(done));
      }
      int count = Math.min(pending.remaining(), pcm.remaining() - done);
      pending.put(pcm.slice(pcm.position() + done, count));
      done += count;
      if (!pending.hasRemaining()) {
        samples.addAll(encodePending());
      }
    }
    return samples;
  }

  /** Fills the last frame with silence, and gives what it has held back. That is its end. */
  public List<Sample> finish() throws IOException {
    List<Sample> samples = new ArrayList<>();
    if (pending.position() > 0) {
      pending.put(new byte[pending.remaining()]);
      samples.addAll(encodePending());
    }
    samples.addAll(timed(codec.encode(0)));
    return samples;
  }

  private List<Sample> encodePending() throws IOException {
    long frame = call("av_frame_alloc");
    try {
      setInt(frame + Frame.NB_SAMPLES, frameSize());
      setInt(frame + Frame.FORMAT, sampleFormat());
      setInt(frame + Frame.SAMPLE_RATE, rate);
      setLong(frame + Frame.PTS, frames++ * frameSize());
      call("av_channel_layout_default", frame + Frame.CH_LAYOUT, channels);
      check("av_frame_get_buffer", frame, 0);
      if (sampleFormat() == AV_SAMPLE_FMT_S16) {
        Ffmpeg.bytesAt(longAt(frame + Frame.DATA), pending.capacity())
            .asByteBuffer()
            .put(pending.flip());
      } else {
        fillPlanes(frame);
      }
      pending.clear();
      return timed(codec.encode(frame));
    } finally {
      Ffmpeg.free("av_frame_free", frame);
    }
  }

  private void fillPlanes(long frame) {
    float[] plane = new float[frameSize()];
    for (int channel = 0; channel < channels; channel++) {
      for (int i = 0; i < plane.length; i++) {
        plane[i] = pending.getShort((i * channels + channel) * Short.BYTES) / 32768f;
      }
      Ffmpeg.bytesAt(
              longAt(frame + Frame.DATA + (long) Long.BYTES * channel), plane.length * Float.BYTES)
          .copyFrom(MemorySegment.ofArray(plane));
    }
  }

  private List<Sample> timed(List<Sample> samples) {
    List<Sample> timed = new ArrayList<>();
    for (Sample sample : samples) {
      // The codec's delay makes for more samples than frames.
      lastMicros =
          times.isEmpty()
              ? lastMicros + microsOf(pending.capacity())
              : Math.max(times.remove(), lastMicros + 1);
      timed.add(new Sample(sample.bytes(), lastMicros, MediaCodec.BUFFER_FLAG_KEY_FRAME));
    }
    return timed;
  }

  private long microsOf(int bytes) {
    return bytes * 1_000_000L / Short.BYTES / channels / rate;
  }

  @Override
  public void close() {
    codec.close();
  }
}
