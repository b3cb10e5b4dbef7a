package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.call;
import static dev.morula.runtime.codec.Ffmpeg.intAt;
import static dev.morula.runtime.codec.Ffmpeg.longAt;
import static dev.morula.runtime.codec.Ffmpeg.stringAt;

import dev.morula.runtime.codec.Offsets.Container;
import dev.morula.runtime.codec.Offsets.Packet;
import dev.morula.runtime.codec.Offsets.Parameters;
import dev.morula.runtime.codec.Offsets.Track;
import dev.morula.runtime.link.Unsupported;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds out what a file holds, and accepts what Android's extractors and decoders accept. */
final class Demuxer {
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

  private static final Map<String, String> CODECS =
      Map.ofEntries(
          Map.entry("mp3", "audio/mpeg"),
          Map.entry("aac", "audio/mp4a-latm"),
          Map.entry("vorbis", "audio/vorbis"),
          Map.entry("opus", "audio/opus"),
          Map.entry("flac", "audio/flac"),
          Map.entry("amr_nb", "audio/3gpp"),
          Map.entry("amr_wb", "audio/amr-wb"),
          Map.entry("gsm_ms", "audio/gsm"),
          Map.entry("pcm_alaw", "audio/g711-alaw"),
          Map.entry("pcm_mulaw", "audio/g711-mlaw"),
          Map.entry("pcm_u8", "audio/raw"),
          Map.entry("pcm_s16le", "audio/raw"),
          Map.entry("pcm_s24le", "audio/raw"),
          Map.entry("pcm_s32le", "audio/raw"),
          Map.entry("pcm_f32le", "audio/raw"),
          Map.entry("h263", "video/3gpp"),
          Map.entry("h264", "video/avc"),
          Map.entry("hevc", "video/hevc"),
          Map.entry("mpeg4", "video/mp4v-es"),
          Map.entry("mpeg2video", "video/mpeg2"),
          Map.entry("vp8", "video/x-vnd.on2.vp8"),
          Map.entry("vp9", "video/x-vnd.on2.vp9"),
          Map.entry("av1", "video/av01"));

  private static final int AV_DISPOSITION_ATTACHED_PIC = 0x400;
  private static final int AVFMT_DURATION_FROM_BITRATE = 2;

  private Demuxer() {}

  static MediaInfo probe(Bytes bytes) throws IOException {
    byte[] start = new byte[7];
    bytes.read(0, start, start.length);
    String magic = new String(start, StandardCharsets.ISO_8859_1);
    if (magic.startsWith("MThd")) {
      return Midi.probe(bytes);
    } else if (magic.equals("#EXTM3U")) {
      throw Unsupported.of("HTTP Live Streaming");
    }
    Ffmpeg.load();
    try (var io = new CustomIo(false, bytes.size(), (at, buffer) -> read(bytes, at, buffer));
        Arena arena = Arena.ofConfined()) {
      long file = call("avformat_alloc_context");
      Ffmpeg.setLong(file + Container.PB, io.context());
      // Some of FFmpeg's formats are lists of other files, which it would open.
      call("av_opt_set", file, "format_whitelist", String.join(",", CONTAINERS.keySet()), 0);
      call("av_opt_set", file, "protocol_whitelist", "none", 0);
      MemorySegment opened = arena.allocateFrom(ValueLayout.JAVA_LONG, file);
      try {
        Ffmpeg.check("avformat_open_input", opened, "", 0, 0);
        Ffmpeg.check("avformat_find_stream_info", file, 0);
        return describe(file, bytes.isLocal());
      } catch (IOException e) {
        io.rethrow();
        throw new MediaInfo.Malformed(e.getMessage());
      } finally {
        call("avformat_close_input", opened);
      }
    }
  }

  private static int read(Bytes bytes, long position, MemorySegment into) throws IOException {
    byte[] some = new byte[(int) Math.min(into.byteSize(), 64 * 1024)];
    int count = bytes.read(position, some, some.length);
    MemorySegment.copy(some, 0, into, ValueLayout.JAVA_BYTE, 0, Math.max(count, 0));
    return count;
  }

  private static MediaInfo describe(long file, boolean local) throws IOException {
    List<MediaInfo.Track> tracks = new ArrayList<>();
    Map<String, String> tags = tags(longAt(file + Container.METADATA));
    ByteBuffer picture = null;
    int first = -1;
    for (int i = 0; i < intAt(file + Container.NB_STREAMS); i++) {
      long stream = stream(file, i);
      MediaInfo.Track track = track(stream);
      if ((intAt(stream + Track.DISPOSITION) & AV_DISPOSITION_ATTACHED_PIC) != 0) {
        long cover = stream + Track.ATTACHED_PIC;
        picture =
            ByteBuffer.wrap(
                Ffmpeg.bytesAt(longAt(cover + Packet.DATA), intAt(cover + Packet.SIZE))
                    .toArray(ValueLayout.JAVA_BYTE));
      } else if (track != null) {
        first = tracks.isEmpty() ? i : first;
        tracks.add(track);
        // Ogg keeps its tags with the stream.
        tags(longAt(stream + Track.METADATA)).forEach(tags::putIfAbsent);
      }
    }
    if (tracks.isEmpty()) {
      throw new IOException("It has no track that Android can decode");
    }
    long micros = longAt(file + Container.DURATION);
    if (local
        && (micros < 0
            || intAt(file + Container.DURATION_ESTIMATION_METHOD) == AVFMT_DURATION_FROM_BITRATE)) {
      micros = countMicros(file, first);
    }
    String container = stringAt(longAt(longAt(file + Container.IFORMAT))).replaceFirst(",.*", "");
    String type = CONTAINERS.getOrDefault(container, "application/octet-stream");
    if (tracks.stream().anyMatch(MediaInfo.Video.class::isInstance)) {
      type = type.replace("audio/", "video/");
    } else if (container.equals("amr") && tracks.getFirst().mimeType().equals("audio/amr-wb")) {
      type = "audio/amr-wb";
    }
    return new MediaInfo(
        type,
        micros < 0 ? null : Duration.of(micros, ChronoUnit.MICROS),
        longAt(file + Container.BIT_RATE),
        tracks,
        tags,
        picture);
  }

  private static long stream(long file, int index) {
    return longAt(longAt(file + Container.STREAMS) + (long) Long.BYTES * index);
  }

  private static MediaInfo.@Nullable Track track(long stream) {
    long codec = longAt(stream + Track.CODECPAR);
    String name = stringAt(call("avcodec_get_name", intAt(codec + Parameters.CODEC_ID)));
    String type = CODECS.get(name);
    if (type == null) {
      return null;
    } else if (type.startsWith("video/")) {
      return new MediaInfo.Video(
          type, intAt(codec + Parameters.WIDTH), intAt(codec + Parameters.HEIGHT));
    }
    int rate = intAt(codec + Parameters.SAMPLE_RATE);
    return rate <= 0
        ? null
        : new MediaInfo.Sound(
            type,
            tags(longAt(stream + Track.METADATA)).getOrDefault("language", "und"),
            rate,
            intAt(codec + Parameters.NB_CHANNELS),
            name.startsWith("pcm_")
                ? intAt(codec + Parameters.BITS_PER_CODED_SAMPLE)
                : intAt(codec + Parameters.BITS_PER_RAW_SAMPLE));
  }

  /** For a file whose header does not tell: a guess from the bit rate can be far off. */
  private static long countMicros(long file, int index) {
    long packet = call("av_packet_alloc");
    long ticks = 0;
    while ((int) call("av_read_frame", file, packet) >= 0) {
      if (intAt(packet + Packet.STREAM_INDEX) == index) {
        ticks += longAt(packet + Packet.DURATION);
      }
      call("av_packet_unref", packet);
    }
    Ffmpeg.free("av_packet_free", packet);
    long tick = stream(file, index) + Track.TIME_BASE;
    return Math.round(ticks * 1e6 * intAt(tick) / intAt(tick + Integer.BYTES));
  }

  private static Map<String, String> tags(long dictionary) {
    Map<String, String> tags = new HashMap<>();
    for (long entry = call("av_dict_iterate", dictionary, 0);
        entry != 0;
        entry = call("av_dict_iterate", dictionary, entry)) {
      tags.put(
          stringAt(longAt(entry)).toLowerCase(Locale.ROOT), stringAt(longAt(entry + Long.BYTES)));
    }
    return tags;
  }
}
