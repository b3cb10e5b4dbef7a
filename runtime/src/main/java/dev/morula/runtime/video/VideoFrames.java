package dev.morula.runtime.video;

import android.graphics.Bitmap;
import android.graphics.Matrix;
import android.media.MediaExtractor;
import android.media.MediaMetadataRetriever;
import android.util.Size;
import dev.morula.runtime.codec.Bytes;
import dev.morula.runtime.codec.Formats;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.codec.Sample;
import dev.morula.runtime.codec.Scaler;
import dev.morula.runtime.codec.VideoReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Single pictures of a video, as bitmaps that are turned for showing. */
public final class VideoFrames implements AutoCloseable {
  /** Android's thumbnail is the largest of so many first sync samples. */
  private static final int THUMBNAIL_CANDIDATES = 20;

  /** They are not looked for beyond this time, since that reads the file. */
  private static final long THUMBNAIL_MICROS = 60_000_000;

  private final VideoReader reader;
  private final int rotation;
  private final Scaler scaler = new Scaler();
  private @Nullable List<Long> times;

  /** The bytes stay the caller's. */
  public VideoFrames(Bytes source, int rotation) throws IOException {
    reader = VideoReader.open(source);
    this.rotation = rotation;
  }

  /**
   * A negative time asks for a thumbnail.
   *
   * @param option one of {@code MediaMetadataRetriever.OPTION_*}, which are the extractor's modes
   *     and one more
   * @param box what it is scaled to fit, or null
   */
  public @Nullable Bitmap at(long micros, int option, @Nullable Size box) throws IOException {
    boolean exact = option == MediaMetadataRetriever.OPTION_CLOSEST && micros >= 0;
    long sync =
        micros < 0
            ? reader.seek(thumbnailTime(), MediaExtractor.SEEK_TO_PREVIOUS_SYNC)
            : reader.seek(micros, exact ? MediaExtractor.SEEK_TO_PREVIOUS_SYNC : option);
    try (Picture before = reader.advanceTo(exact ? micros : Math.max(0, sync))) {
      if (before == null) {
        return null;
      }
      OptionalLong next = reader.nextMicros();
      return exact && next.isPresent() && next.getAsLong() - micros < micros - before.micros()
          ? next(next.getAsLong(), box)
          : bitmapOf(before, box);
    }
  }

  /** It reads the whole track once. */
  public int count() throws IOException {
    return times().size();
  }

  public List<Bitmap> from(int index, int count) throws IOException {
    List<Long> wanted = times().stream().skip(index).limit(count).toList();
    List<Bitmap> bitmaps = new ArrayList<>();
    for (long micros : wanted) {
      if (bitmaps.isEmpty()) {
        reader.seek(micros, MediaExtractor.SEEK_TO_PREVIOUS_SYNC);
      }
      bitmaps.add(next(micros, null));
    }
    return bitmaps;
  }

  private List<Long> times() throws IOException {
    if (times == null) {
      List<Long> all = new ArrayList<>();
      reader.scan(sample -> all.add(sample.micros()));
      times = all.stream().filter(micros -> micros >= 0).sorted().toList();
    }
    return times;
  }

  private long thumbnailTime() throws IOException {
    List<Sample> candidates = new ArrayList<>();
    reader.scan(
        sample -> {
          if (sample.isSync()) {
            candidates.add(sample);
          }
          return candidates.size() < THUMBNAIL_CANDIDATES && sample.micros() < THUMBNAIL_MICROS;
        });
    return candidates.stream()
        .max(Comparator.comparingInt(sample -> sample.bytes().length))
        .map(Sample::micros)
        .orElse(0L);
  }

  private Bitmap next(long micros, @Nullable Size box) throws IOException {
    try (Picture picture = reader.advanceTo(micros)) {
      if (picture == null) {
        throw new IOException("The video has no picture at " + micros + " microseconds");
      }
      return bitmapOf(picture, box);
    }
  }

  private Bitmap bitmapOf(Picture picture, @Nullable Size box) {
    Size size =
        box == null
            ? picture.size()
            : fit(
                picture.size(),
                rotation % 180 == 0 ? box : new Size(box.getHeight(), box.getWidth()));
    ByteBuffer pixels = ByteBuffer.allocate(Picture.Layout.RGBA.byteCount(size));
    try (Picture rgba = scaler.convert(picture, Picture.Layout.RGBA, size)) {
      rgba.copyTo(pixels, Picture.Layout.RGBA);
    }
    Bitmap bitmap = Bitmap.createBitmap(size.getWidth(), size.getHeight(), Bitmap.Config.ARGB_8888);
    bitmap.copyPixelsFromBuffer(pixels);
    if (rotation == 0) {
      return bitmap;
    }
    var turn = new Matrix();
    turn.setRotate(rotation);
    Bitmap turned =
        Bitmap.createBitmap(bitmap, 0, 0, size.getWidth(), size.getHeight(), turn, false);
    bitmap.recycle();
    return turned;
  }

  private static Size fit(Size size, Size box) {
    double scale =
        Math.min(
            (double) Math.min(box.getWidth(), Formats.MAX_SIDE) / size.getWidth(),
            (double) Math.min(box.getHeight(), Formats.MAX_SIDE) / size.getHeight());
    return new Size(
        Math.max(1, (int) Math.round(size.getWidth() * scale)),
        Math.max(1, (int) Math.round(size.getHeight() * scale)));
  }

  @Override
  public void close() {
    reader.close();
    scaler.close();
  }
}
