package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.call;
import static dev.morula.runtime.codec.Ffmpeg.check;
import static dev.morula.runtime.codec.Ffmpeg.intAt;
import static dev.morula.runtime.codec.Ffmpeg.longAt;
import static dev.morula.runtime.codec.Ffmpeg.setInt;
import static dev.morula.runtime.codec.Ffmpeg.setLong;
import static dev.morula.runtime.codec.Ffmpeg.stringAt;

import android.media.MediaCodec;
import android.media.MediaFormat;
import dev.morula.runtime.codec.Offsets.Container;
import dev.morula.runtime.codec.Offsets.Packet;
import dev.morula.runtime.codec.Offsets.Track;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** An open file, of a kind that Android's extractors accept. The bytes stay the caller's. */
public final class Demuxer implements AutoCloseable {
  /** By FFmpeg's name for a container, the MIME type that Android gives a file of sound. */
  private static final Map<String, String> CONTAINERS =
      Map.of(
          "mp3", "audio/mpeg",
          "wav", "audio/x-wav",
          "ogg", "audio/ogg",
          "flac", "audio/flac",
          "aac", "audio/aac-adts",
          "amr", "audio/amr",
          "mov", "audio/mp4",
          "matroska", "audio/x-matroska",
          "mpegts", "video/mp2ts",
          "mpeg", "video/mp2p");

  private static final int AVDISCARD_ALL = 48;
  private static final int AVSEEK_FLAG_BACKWARD = 1;
  private static final int AVSEEK_FLAG_BYTE = 2;
  private static final int AV_PKT_FLAG_KEY = 1;

  /** Room for start codes that are longer than the lengths which they replace. */
  private static final int START_CODES = 1024;

  private final CustomIo io;
  private final long file;
  private final long packet = call("av_packet_alloc");
  private final String container;
  private final List<AvStream> tracks;

  public static Demuxer open(Bytes bytes) throws IOException {
    Ffmpeg.load();
    var io = new CustomIo(false, bytes.size(), (at, buffer) -> read(bytes, at, buffer));
    try (Arena arena = Arena.ofConfined()) {
      long file = call("avformat_alloc_context");
      setLong(file + Container.PB, io.context());
      // Some of FFmpeg's formats are lists of other files, which it would open.
      call("av_opt_set", file, "format_whitelist", String.join(",", CONTAINERS.keySet()), 0);
      call("av_opt_set", file, "protocol_whitelist", "none", 0);
      MemorySegment opened = arena.allocateFrom(ValueLayout.JAVA_LONG, file);
      try {
        check("avformat_open_input", opened, "", 0, 0);
        check("avformat_find_stream_info", file, 0);
        if (streamsOf(file).stream().allMatch(stream -> stream.coding().isEmpty())) {
          throw new IOException("It has no track that Android can decode");
        }
        return new Demuxer(io, file);
      } catch (IOException e) {
        call("avformat_close_input", opened);
        io.close();
        io.rethrow();
        throw new MediaInfo.Malformed(e.getMessage());
      }
    }
  }

  private Demuxer(CustomIo io, long file) {
    this.io = io;
    this.file = file;
    container = stringAt(longAt(longAt(file + Container.IFORMAT))).replaceFirst(",.*", "");
    tracks = streams().stream().filter(stream -> stream.coding().isPresent()).toList();
  }

  private static int read(Bytes bytes, long position, MemorySegment into) throws IOException {
    byte[] some = new byte[(int) Math.min(into.byteSize(), 64 * 1024)];
    int count = bytes.read(position, some, some.length);
    MemorySegment.copy(some, 0, into, ValueLayout.JAVA_BYTE, 0, Math.max(count, 0));
    return count;
  }

  private static List<AvStream> streamsOf(long file) {
    return LongStream.range(0, intAt(file + Container.NB_STREAMS))
        .mapToObj(i -> new AvStream(longAt(longAt(file + Container.STREAMS) + Long.BYTES * i)))
        .toList();
  }

  long pointer() {
    return file;
  }

  List<AvStream> streams() {
    return streamsOf(file);
  }

  /** The streams that Android can decode. */
  List<AvStream> tracks() {
    return tracks;
  }

  public int trackCount() {
    return tracks.size();
  }

  public String mimeType() {
    String type = CONTAINERS.getOrDefault(container, "application/octet-stream");
    List<Coding> codings = tracks.stream().flatMap(track -> track.coding().stream()).toList();
    if (codings.stream().anyMatch(Coding::isVideo)) {
      return type.replace("audio/", "video/");
    }
    return container.equals("amr") && codings.contains(Coding.AMR_WB)
        ? Coding.AMR_WB.mimeType
        : type;
  }

  public MediaFormat format(int track) throws MediaInfo.Malformed {
    AvStream stream = tracks.get(track);
    MediaFormat format = stream.format();
    format.setInteger(MediaFormat.KEY_TRACK_ID, track + 1);
    long micros = longAt(file + Container.DURATION);
    if (!format.containsKey(MediaFormat.KEY_DURATION) && micros > 0) {
      format.setLong(MediaFormat.KEY_DURATION, micros);
    }
    if (container.equals("mov")) {
      format.setInteger(MediaFormat.KEY_MAX_INPUT_SIZE, stream.largestSample() + START_CODES);
    }
    if (hasAdts(stream)) {
      CodecData.put(
          format,
          List.of(
              CodecData.aacConfig(
                  format.getInteger(MediaFormat.KEY_SAMPLE_RATE),
                  format.getInteger(MediaFormat.KEY_CHANNEL_COUNT))));
    }
    return format;
  }

  boolean hasAdts(AvStream stream) {
    return stream.coding().equals(Optional.of(Coding.AAC))
        && !container.equals("mov")
        && !container.equals("matroska");
  }

  /** Passes over the other streams from now on, unread if the container allows it. */
  void keepOnly(AvStream kept) {
    streams().stream()
        .filter(stream -> !stream.equals(kept))
        .forEach(stream -> setInt(stream.pointer() + Track.DISCARD, AVDISCARD_ALL));
  }

  /**
   * A packet as the file has it, with the index of its stream and its length in that one's ticks.
   */
  record Read(int stream, Sample sample, long ticks) {}

  /** Null at the end. */
  @Nullable Read read() throws IOException {
    int result = (int) call("av_read_frame", file, packet);
    if (result < 0) {
      io.rethrow();
      if (result != Ffmpeg.AVERROR_EOF) {
        throw new MediaInfo.Malformed("The file is damaged or cut short");
      }
      return null;
    }
    int index = intAt(packet + Packet.STREAM_INDEX);
    long ticks =
        longAt(packet + Packet.PTS) != AvStream.NO_TIME
            ? longAt(packet + Packet.PTS)
            : longAt(packet + Packet.DTS);
    var stream = new AvStream(longAt(longAt(file + Container.STREAMS) + (long) Long.BYTES * index));
    long micros = ticks == AvStream.NO_TIME ? 0 : stream.toMicros(ticks) - origin();
    var sample =
        new Sample(
            Ffmpeg.arrayAt(packet + Packet.DATA),
            // Only an edit list makes a time negative on Android.
            container.equals("mov") ? micros : Math.max(0, micros),
            (intAt(packet + Packet.FLAGS) & AV_PKT_FLAG_KEY) != 0
                ? MediaCodec.BUFFER_FLAG_KEY_FRAME
                : 0);
    var read = new Read(index, sample, longAt(packet + Packet.DURATION));
    call("av_packet_unref", packet);
    return read;
  }

  /** Goes to about that time of a stream, and returns whether it could. */
  boolean jump(int stream, long micros) {
    long ticks = streams().get(stream).toTicks(Math.max(0, micros) + origin());
    return (int) call("av_seek_frame", file, stream, ticks, AVSEEK_FLAG_BACKWARD) >= 0
        || (micros <= 0 && (int) call("av_seek_frame", file, stream, 0, AVSEEK_FLAG_BYTE) >= 0);
  }

  /** MPEG's streams begin at any time, and Android counts from there. */
  private long origin() {
    long start = longAt(file + Container.START_TIME);
    return container.startsWith("mpeg") && start != AvStream.NO_TIME ? start : 0;
  }

  @Override
  public void close() {
    Ffmpeg.free("av_packet_free", packet);
    Ffmpeg.free("avformat_close_input", file);
    io.close();
  }
}
