package dev.morula.runtime.codec;

import android.media.MediaExtractor;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The pictures of a file's first video track. Each that it returns is the caller's to close. */
public final class VideoReader implements AutoCloseable {
  private final TrackReader track;
  private final VideoDecoder decoder;
  private final Deque<Picture> ready = new ArrayDeque<>();
  private boolean ended;

  /** The bytes stay the caller's. */
  public static VideoReader open(Bytes bytes) throws IOException {
    TrackReader track = TrackReader.openVideo(bytes);
    try {
      return new VideoReader(track);
    } catch (IllegalArgumentException e) {
      track.close();
      throw new MediaInfo.Malformed(e.getMessage());
    }
  }

  private VideoReader(TrackReader track) {
    this.track = track;
    decoder = new VideoDecoder(track.format());
  }

  /** As {@link TrackReader#seek}, but after the last sync sample it goes to that. */
  public long seek(long micros, int mode) throws IOException {
    forget();
    OptionalLong found = track.seek(micros, mode);
    return found.isPresent()
        ? found.getAsLong()
        : track.seek(micros, MediaExtractor.SEEK_TO_PREVIOUS_SYNC).orElse(micros);
  }

  /**
   * Shows {@code visitor} the samples from the start, undecoded, until it says no. Then one must
   * seek.
   */
  public void scan(Predicate<Sample> visitor) throws IOException {
    seek(0, MediaExtractor.SEEK_TO_PREVIOUS_SYNC);
    Sample sample = track.read();
    while (sample != null && visitor.test(sample)) {
      sample = track.read();
    }
  }

  /** The time of the next picture, unless there is none. */
  public OptionalLong nextMicros() throws IOException {
    while (ready.isEmpty() && !ended) {
      Sample sample = track.read();
      ended = sample == null;
      if (sample == null) {
        decoder.finish(ready::add);
      } else {
        decoder.decode(sample, ready::add);
      }
    }
    return ready.isEmpty() ? OptionalLong.empty() : OptionalLong.of(ready.getFirst().micros());
  }

  /**
   * The last of the coming pictures that is due by that time, and at least the next. Null at the
   * end.
   */
  public @Nullable Picture advanceTo(long micros) throws IOException {
    if (nextMicros().isEmpty()) {
      return null;
    }
    Picture due = ready.remove();
    try {
      while (nextMicros().isPresent() && ready.getFirst().micros() <= micros) {
        due.close();
        due = ready.remove();
      }
      return due;
    } catch (IOException e) {
      due.close();
      throw e;
    }
  }

  private void forget() {
    ready.forEach(Picture::close);
    ready.clear();
    decoder.flush();
    ended = false;
  }

  @Override
  public void close() {
    forget();
    decoder.close();
    track.close();
  }
}
