package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.intAt;
import static dev.morula.runtime.codec.Ffmpeg.longAt;

import dev.morula.runtime.codec.Offsets.Container;
import dev.morula.runtime.codec.Offsets.Packet;
import dev.morula.runtime.codec.Offsets.Track;
import dev.morula.runtime.link.Unsupported;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;

/** Finds out what a file holds. */
final class Probe {
  private static final int AVFMT_DURATION_FROM_BITRATE = 2;

  private Probe() {}

  static MediaInfo of(Bytes bytes) throws IOException {
    byte[] start = new byte[7];
    bytes.read(0, start, start.length);
    String magic = new String(start, StandardCharsets.ISO_8859_1);
    if (magic.startsWith("MThd")) {
      return Midi.probe(bytes);
    } else if (magic.equals("#EXTM3U")) {
      throw Unsupported.of("HTTP Live Streaming");
    }
    try (Demuxer demuxer = Demuxer.open(bytes)) {
      return describe(demuxer, bytes.isLocal());
    }
  }

  private static MediaInfo describe(Demuxer demuxer, boolean local) throws IOException {
    long file = demuxer.pointer();
    Map<String, String> tags = AvStream.tagsAt(file + Container.METADATA);
    // Ogg keeps its tags with the stream.
    demuxer.tracks().forEach(track -> track.tags().forEach(tags::putIfAbsent));
    ByteBuffer picture =
        demuxer.streams().stream()
            .filter(AvStream::isCover)
            .reduce((_, last) -> last)
            .map(
                cover ->
                    ByteBuffer.wrap(
                        Ffmpeg.arrayAt(cover.pointer() + Track.ATTACHED_PIC + Packet.DATA)))
            .orElse(null);
    long micros = longAt(file + Container.DURATION);
    if (local
        && (micros < 0
            || intAt(file + Container.DURATION_ESTIMATION_METHOD) == AVFMT_DURATION_FROM_BITRATE)) {
      micros = countMicros(demuxer);
    }
    return new MediaInfo(
        demuxer.mimeType(),
        micros < 0 ? null : Duration.of(micros, ChronoUnit.MICROS),
        longAt(file + Container.BIT_RATE),
        demuxer.tracks().stream().map(AvStream::describe).toList(),
        tags,
        picture);
  }

  /** For a file whose header does not tell: a guess from the bit rate can be far off. */
  private static long countMicros(Demuxer demuxer) throws IOException {
    AvStream first = demuxer.tracks().getFirst();
    int index = demuxer.streams().indexOf(first);
    long ticks = 0;
    try {
      for (Demuxer.Read read = demuxer.read(); read != null; read = demuxer.read()) {
        ticks += read.stream() == index ? read.ticks() : 0;
      }
    } catch (MediaInfo.Malformed damaged) {
      // It plays up to there.
    }
    return first.toMicros(ticks);
  }
}
