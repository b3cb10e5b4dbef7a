package dev.morula.runtime.mediacodec;

import static java.util.Objects.requireNonNull;

import android.media.MediaExtractor;
import android.media.MediaFormat;
import android.util.Log;
import dev.morula.runtime.codec.Bytes;
import dev.morula.runtime.codec.Demuxer;
import dev.morula.runtime.codec.Sample;
import dev.morula.runtime.codec.Sources;
import dev.morula.runtime.codec.TrackReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code MediaExtractor} reads. Of its selected tracks' next samples, the earliest is the
 * current one.
 */
final class Extraction {
  /** A track that has been selected, now or before. */
  private static final class Cursor {
    final TrackReader reader;
    boolean selected;
    @Nullable Sample sample;

    Cursor(TrackReader reader) {
      this.reader = reader;
    }
  }

  /** A sample, and the number of its track. */
  record Current(int track, Sample sample) {}

  private final SortedMap<Integer, Cursor> cursors = new TreeMap<>();
  private final List<MediaFormat> formats = new ArrayList<>();
  private @Nullable Bytes source;
  private String mimeType = "";

  synchronized void open(Sources.Reading<Bytes> opener) throws IOException {
    if (source != null) {
      throw new IOException("The extractor has a source already");
    }
    try {
      source = opener.run();
      Bytes bytes = source;
      try (Demuxer demuxer = Sources.await(Sources.aside(() -> Demuxer.open(bytes)))) {
        mimeType = demuxer.mimeType();
        for (int track = 0; track < demuxer.trackCount(); track++) {
          formats.add(demuxer.format(track));
        }
      }
    } catch (IOException e) {
      close();
      throw new IOException("Failed to instantiate extractor.", e);
    }
  }

  synchronized String mimeType() {
    return mimeType;
  }

  synchronized int trackCount() {
    return formats.size();
  }

  synchronized MediaFormat format(int track) {
    if (track < 0 || track >= formats.size()) {
      throw new IllegalArgumentException("There is no track " + track);
    }
    return formats.get(track);
  }

  synchronized void select(int track, boolean selected) {
    format(track);
    if (selected && !cursors.containsKey(track)) {
      Bytes bytes = requireNonNull(source);
      try {
        var cursor = new Cursor(Sources.await(Sources.aside(() -> TrackReader.open(bytes, track))));
        cursors.put(track, cursor);
        move(cursor, cursor.reader::read);
      } catch (IOException e) {
        throw new IllegalArgumentException("Cannot read track " + track, e);
      }
    }
    Optional.ofNullable(cursors.get(track)).ifPresent(cursor -> cursor.selected = selected);
  }

  synchronized Optional<Current> current() {
    return cursors.entrySet().stream()
        .filter(entry -> entry.getValue().selected)
        .flatMap(
            entry ->
                Stream.ofNullable(entry.getValue().sample)
                    .map(sample -> new Current(entry.getKey(), sample)))
        .min(Comparator.comparingLong(current -> current.sample().micros()));
  }

  /** Returns whether there is a further sample. */
  synchronized boolean advance() {
    current()
        .map(current -> cursors.get(current.track()))
        .ifPresent(cursor -> move(cursor, cursor.reader::read));
    return current().isPresent();
  }

  synchronized void seek(long micros, int mode) {
    if (mode < MediaExtractor.SEEK_TO_PREVIOUS_SYNC || mode > MediaExtractor.SEEK_TO_CLOSEST_SYNC) {
      throw new IllegalArgumentException("The seek mode " + mode + " is not known");
    }
    cursors.values().stream()
        .filter(cursor -> cursor.selected)
        .forEach(
            cursor ->
                move(
                    cursor,
                    () ->
                        cursor.reader.seek(micros, mode).isPresent()
                            ? cursor.reader.read()
                            : null));
  }

  private interface Step {
    @Nullable Sample take() throws IOException;
  }

  /** As on Android, a track ends where it cannot be read. */
  private static void move(Cursor cursor, Step step) {
    try {
      cursor.sample = step.take();
    } catch (IOException e) {
      Log.e("MediaExtractor", "The track ends early: " + e.getMessage());
      cursor.sample = null;
    }
  }

  synchronized void close() {
    cursors.values().forEach(cursor -> cursor.reader.close());
    cursors.clear();
    formats.clear();
    if (source != null) {
      source.close();
      source = null;
    }
  }
}
