package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.call;
import static dev.morula.runtime.codec.Ffmpeg.check;
import static dev.morula.runtime.codec.Ffmpeg.intAt;
import static dev.morula.runtime.codec.Ffmpeg.longAt;
import static dev.morula.runtime.codec.Ffmpeg.setInt;
import static dev.morula.runtime.codec.Ffmpeg.setLong;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import dev.morula.runtime.codec.Offsets.Container;
import dev.morula.runtime.codec.Offsets.Encoder;
import dev.morula.runtime.codec.Offsets.Packet;
import dev.morula.runtime.codec.Offsets.Parameters;
import dev.morula.runtime.codec.Offsets.Samples;
import dev.morula.runtime.codec.Offsets.Track;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Libc;
import java.io.FileDescriptor;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;

/**
 * Writes a valid sound file of silence. One packet is encoded and repeated, so an hour of time
 * travel costs no encoding.
 */
public final class SilentFile implements AutoCloseable {
  /** The muxer and the encoder go by FFmpeg's names. */
  public record Format(String muxer, String encoder, int sampleRate, int channels, int bitRate) {}

  private static final int AV_OPT_SEARCH_CHILDREN = 1;
  private static final int AV_SAMPLE_FMT_S16 = 1;
  private static final int AV_SAMPLE_FMT_FLTP = 8;

  /** An encoder's first packets carry its delay. */
  private static final int WARM_UP_FRAMES = 8;

  private final Format format;
  private final CustomIo io;
  private final long file;
  private final long packet;
  private long stream;
  private byte[] silence = {};
  private int frameSize;
  private long packets;

  /** Writes the header. The descriptor stays the caller's. */
  public static SilentFile create(FileDescriptor to, Format format) throws IOException {
    Ffmpeg.load();
    var silent = new SilentFile(to, format);
    try {
      silent.begin();
      return silent;
    } catch (IOException e) {
      silent.close();
      throw e;
    }
  }

  private SilentFile(FileDescriptor to, Format format) {
    this.format = format;
    boolean seekable = Libc.LSEEK.call(Descriptors.number(to), 0, OsConstants.SEEK_CUR) >= 0;
    io = new CustomIo(true, seekable ? 0 : -1, (at, bytes) -> write(to, seekable ? at : -1, bytes));
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment made = arena.allocate(ValueLayout.JAVA_LONG);
      call("avformat_alloc_output_context2", made, 0, format.muxer(), 0);
      file = made.get(ValueLayout.JAVA_LONG, 0);
    }
    setLong(file + Container.PB, io.context());
    packet = call("av_packet_alloc");
  }

  private static int write(FileDescriptor to, long position, MemorySegment content)
      throws IOException {
    byte[] bytes = content.toArray(ValueLayout.JAVA_BYTE);
    try {
      for (int done = 0; done < bytes.length; ) {
        done +=
            position < 0
                ? Os.write(to, bytes, done, bytes.length - done)
                : Os.pwrite(to, bytes, done, bytes.length - done, position + done);
      }
      return bytes.length;
    } catch (ErrnoException e) {
      throw e.rethrowAsIOException();
    }
  }

  private void begin() throws IOException {
    boolean aac = format.encoder().equals("aac");
    long codec = call("avcodec_find_encoder_by_name", format.encoder());
    long encoder = call("avcodec_alloc_context3", codec);
    long frame = call("av_frame_alloc");
    try {
      // Only Opus knows "vbr", and the others ignore it.
      Map.of(
              "b",
              format.bitRate(),
              "ar",
              format.sampleRate(),
              "ch_layout",
              format.channels() == 1 ? "mono" : "stereo",
              "time_base",
              "1/" + format.sampleRate(),
              "flags",
              "+global_header",
              "vbr",
              "off")
          .forEach(
              (name, value) ->
                  call("av_opt_set", encoder, name, value.toString(), AV_OPT_SEARCH_CHILDREN));
      setInt(encoder + Encoder.SAMPLE_FMT, aac ? AV_SAMPLE_FMT_FLTP : AV_SAMPLE_FMT_S16);
      check("avcodec_open2", encoder, codec, 0);
      frameSize = intAt(encoder + Encoder.FRAME_SIZE);
      stream = call("avformat_new_stream", file, 0);
      check("avcodec_parameters_from_context", longAt(stream + Track.CODECPAR), encoder);
      encodeSilence(encoder, frame);
    } finally {
      Ffmpeg.free("av_frame_free", frame);
      Ffmpeg.free("avcodec_free_context", encoder);
    }
    if (aac) {
      // Android's encoder keeps to the bit rate by padding, and apps judge a recording by its size.
      long size = (long) format.bitRate() * frameSize / format.sampleRate() / Byte.SIZE;
      silence = Arrays.copyOf(silence, Math.max(silence.length, (int) size));
    }
    check("avformat_write_header", file, 0);
  }

  private void encodeSilence(long encoder, long frame) throws IOException {
    int sampleFormat = intAt(encoder + Encoder.SAMPLE_FMT);
    setInt(frame + Samples.NB_SAMPLES, frameSize);
    setInt(frame + Samples.FORMAT, sampleFormat);
    setInt(frame + Samples.SAMPLE_RATE, format.sampleRate());
    check(
        "av_channel_layout_copy",
        frame + Samples.CH_LAYOUT,
        longAt(stream + Track.CODECPAR) + Parameters.CH_LAYOUT);
    check("av_frame_get_buffer", frame, 0);
    // A frame begins with its planes.
    check("av_samples_set_silence", frame, 0, frameSize, format.channels(), sampleFormat);
    for (long i = 0; i < WARM_UP_FRAMES; i++) {
      setLong(frame + Samples.PTS, i * frameSize);
      check("avcodec_send_frame", encoder, frame);
      while ((int) call("avcodec_receive_packet", encoder, packet) >= 0) {
        silence =
            Ffmpeg.bytesAt(longAt(packet + Packet.DATA), intAt(packet + Packet.SIZE))
                .toArray(ValueLayout.JAVA_BYTE);
        call("av_packet_unref", packet);
      }
    }
  }

  /** The length of the sound so far. */
  public Duration duration() {
    return Duration.ofSeconds(packets * frameSize).dividedBy(format.sampleRate());
  }

  /** About how large the file would be if it ended now, with its index. */
  public long size() {
    return 1024 + packets * (silence.length + 8);
  }

  /** Adds packets until the sound is that long, or one more would make the file too large. */
  public boolean extendTo(Duration length, long maxSize) throws IOException {
    boolean fits = true;
    while (duration().compareTo(length) < 0 && (fits = size() + silence.length + 8 <= maxSize)) {
      check("av_new_packet", packet, silence.length);
      Ffmpeg.bytesAt(longAt(packet + Packet.DATA), silence.length)
          .copyFrom(MemorySegment.ofArray(silence));
      setLong(packet + Packet.PTS, ticks(packets));
      setLong(packet + Packet.DTS, ticks(packets));
      setLong(packet + Packet.DURATION, ticks(packets + 1) - ticks(packets));
      check("av_interleaved_write_frame", file, packet);
      packets++;
    }
    call("avio_flush", io.context());
    io.rethrow();
    return fits;
  }

  /** The time of a packet, in the unit that the muxer chose. */
  private long ticks(long index) {
    long tick = stream + Track.TIME_BASE;
    return index
        * frameSize
        * intAt(tick + Integer.BYTES)
        / ((long) intAt(tick) * format.sampleRate());
  }

  /** Writes the index. */
  public void finish() throws IOException {
    check("av_write_trailer", file);
  }

  @Override
  public void close() {
    Ffmpeg.free("av_packet_free", packet);
    call("avformat_free_context", file);
    io.close();
  }
}
