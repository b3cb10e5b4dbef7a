package dev.morula.runtime.codec;

import android.media.MediaExtractor;
import android.media.MediaFormat;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The samples of one track. As on Android, each track that is read has a position of its own. */
public final class TrackReader implements AutoCloseable {
  private static final long NONE = Long.MIN_VALUE;
  private static final long SECOND = 1_000_000;

  /** Later than any file's end, and safe to compute with. */
  private static final long NEVER = 1L << 42;

  private final Demuxer demuxer;
  private final int stream;
  private final int lengthSize;
  private final boolean adts;
  private final MediaFormat format;
  private @Nullable Sample next;

  /** The bytes stay the caller's. */
  public static TrackReader open(Bytes bytes, int track) throws IOException {
    return open(bytes, _ -> track);
  }

  static TrackReader openVideo(Bytes bytes) throws IOException {
    return open(
        bytes,
        tracks ->
            tracks.stream().map(it -> it.coding().orElseThrow().isVideo()).toList().indexOf(true));
  }

  private static TrackReader open(Bytes bytes, ToIntFunction<List<AvStream>> choice)
      throws IOException {
    Demuxer demuxer = Demuxer.open(bytes);
    try {
      int track = choice.applyAsInt(demuxer.tracks());
      if (track < 0 || track >= demuxer.trackCount()) {
        throw new MediaInfo.Malformed("The file has no such track");
      }
      return new TrackReader(demuxer, track);
    } catch (IOException e) {
      demuxer.close();
      throw e;
    }
  }

  private TrackReader(Demuxer demuxer, int track) throws IOException {
    this.demuxer = demuxer;
    AvStream own = demuxer.tracks().get(track);
    format = demuxer.format(track);
    stream = demuxer.streams().indexOf(own);
    lengthSize = Nals.lengthSize(Coding.of(format), own.extradata());
    adts = demuxer.hasAdts(own);
    demuxer.keepOnly(own);
  }

  MediaFormat format() {
    return format;
  }

  /** Null at the end. */
  public @Nullable Sample read() throws IOException {
    Sample sample = next == null ? readPacket() : next;
    next = null;
    if (sample == null || (lengthSize == 0 && !adts)) {
      return sample;
    }
    return new Sample(
        adts ? withoutAdts(sample.bytes()) : Nals.withStartCodes(sample.bytes(), lengthSize),
        sample.micros(),
        sample.flags());
  }

  private @Nullable Sample readPacket() throws IOException {
    Demuxer.Read read = demuxer.read();
    while (read != null && read.stream() != stream) {
      read = demuxer.read();
    }
    return read == null ? null : read.sample();
  }

  /** The header has 7 bytes, or 9 with a checksum. */
  private static byte[] withoutAdts(byte[] frame) {
    return frame.length < 9 || frame[0] != (byte) 0xff
        ? frame
        : Arrays.copyOfRange(frame, (frame[1] & 1) == 0 ? 9 : 7, frame.length);
  }

  /**
   * Goes to a sync sample, and returns its time. If there is none, it goes to the end.
   *
   * @param mode one of {@code MediaExtractor.SEEK_TO_*}
   */
  public OptionalLong seek(long micros, int mode) throws IOException {
    long time = Math.clamp(micros, 0, NEVER);
    // Only some containers have an index of their sync samples. In the others we look further back.
    long from = time;
    Around around = look(from, time, mode);
    for (long back = SECOND; around.before() == NONE && from > 0; back *= 2) {
      from = time - back;
      around = look(from, time, mode);
    }
    long target = around.choose(time, mode);
    next = null;
    if (target == NONE) {
      return OptionalLong.empty();
    }
    demuxer.jump(stream, from);
    Sample sample = readPacket();
    while (sample != null && !(sample.isSync() && sample.micros() >= target)) {
      sample = readPacket();
    }
    next = sample;
    return sample == null ? OptionalLong.empty() : OptionalLong.of(sample.micros());
  }

  /** The times of the last sync sample that is not after a time, and of the first that is. */
  private record Around(long before, long after) {
    long choose(long time, int mode) {
      if (before == time) {
        return before;
      } else if (before == NONE || mode == MediaExtractor.SEEK_TO_NEXT_SYNC) {
        return after;
      }
      return mode == MediaExtractor.SEEK_TO_CLOSEST_SYNC
              && after != NONE
              && after - time < time - before
          ? after
          : before;
    }
  }

  private Around look(long from, long time, int mode) throws IOException {
    long before = NONE;
    if (!demuxer.jump(stream, from)) {
      if (from <= 0) {
        throw new IOException("The source cannot seek");
      }
      return new Around(NONE, NONE);
    }
    for (Sample sample = readPacket(); sample != null; sample = readPacket()) {
      if (sample.micros() <= time) {
        before = sample.isSync() ? sample.micros() : before;
      } else if (sample.isSync()) {
        return new Around(before, sample.micros());
      } else if (before != NONE && mode == MediaExtractor.SEEK_TO_PREVIOUS_SYNC) {
        break;
      }
    }
    return new Around(before, NONE);
  }

  @Override
  public void close() {
    demuxer.close();
  }
}
