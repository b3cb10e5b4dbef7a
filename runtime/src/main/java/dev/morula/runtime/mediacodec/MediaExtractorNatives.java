package dev.morula.runtime.mediacodec;

import android.media.AudioPresentation;
import android.media.MediaDataSource;
import android.media.MediaExtractor;
import android.media.MediaFormat;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.PersistableBundle;
import dev.morula.runtime.codec.Sample;
import dev.morula.runtime.codec.Sources;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.NativeField;
import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The calls for DRM find no encrypted sample. */
@Serves(MediaExtractor.class)
@Ignores(
    reason = "There is nothing to prepare, and nobody collects metrics",
    methods = {"native_init", "native_setLogSessionId"})
@Ignores(reason = "No sample is decrypted", methods = "getSampleCryptoInfo")
public final class MediaExtractorNatives {
  private static final NativeField<MediaExtractor, Extraction> HALF =
      new NativeField<>(
          Extraction.class, owner -> handle(owner), (owner, handle) -> setHandle(owner, handle));

  private MediaExtractorNatives() {}

  public static void native_setup(MediaExtractor extractor) {
    HALF.attach(extractor, new Extraction());
  }

  public static void release(MediaExtractor extractor) {
    HALF.detach(extractor).ifPresent(Extraction::close);
  }

  public static void native_finalize(MediaExtractor extractor) {
    release(extractor);
  }

  public static void setDataSource(MediaExtractor extractor, MediaDataSource source)
      throws IOException {
    HALF.of(extractor).open(() -> Sources.of(source));
  }

  public static void setDataSource(
      MediaExtractor extractor, FileDescriptor file, long offset, long length) throws IOException {
    HALF.of(extractor).open(() -> Sources.of(file, offset, length));
  }

  /** Unlike a player, an extractor is handed a file's path as it is. */
  public static void nativeSetDataSource(
      MediaExtractor extractor,
      @Nullable IBinder http,
      String path,
      String @Nullable [] names,
      String @Nullable [] values)
      throws IOException {
    HALF.of(extractor)
        .open(
            () -> {
              if (!path.startsWith("/") && !path.startsWith("file://")) {
                return Sources.of(http, path, names, values);
              }
              try (var file =
                  ParcelFileDescriptor.open(
                      new File(path.replaceFirst("^file://", "")),
                      ParcelFileDescriptor.MODE_READ_ONLY)) {
                return Sources.of(file.getFileDescriptor(), 0, Long.MAX_VALUE);
              }
            });
  }

  public static int getTrackCount(MediaExtractor extractor) {
    return HALF.of(extractor).trackCount();
  }

  public static Map<String, Object> getFileFormatNative(MediaExtractor extractor) {
    return new HashMap<>(Map.of(MediaFormat.KEY_MIME, HALF.of(extractor).mimeType()));
  }

  public static Map<String, Object> getTrackFormatNative(MediaExtractor extractor, int track) {
    return FormatMaps.copyOf(HALF.of(extractor).format(track));
  }

  /** Only AC-4 has any. */
  public static List<AudioPresentation> native_getAudioPresentations(
      MediaExtractor extractor, int track) {
    HALF.of(extractor).format(track);
    return new ArrayList<>();
  }

  public static void selectTrack(MediaExtractor extractor, int track) {
    HALF.of(extractor).select(track, true);
  }

  public static void unselectTrack(MediaExtractor extractor, int track) {
    HALF.of(extractor).select(track, false);
  }

  public static void seekTo(MediaExtractor extractor, long micros, int mode) {
    HALF.of(extractor).seek(micros, mode);
  }

  public static boolean advance(MediaExtractor extractor) {
    return HALF.of(extractor).advance();
  }

  public static int readSampleData(MediaExtractor extractor, ByteBuffer into, int offset) {
    byte[] bytes = sampleOf(extractor).map(Sample::bytes).orElse(null);
    if (bytes == null) {
      return -1;
    } else if (offset < 0 || bytes.length > into.capacity() - offset) {
      throw new IllegalArgumentException(
          "A sample of %d bytes does not fit at %d of a buffer of %d"
              .formatted(bytes.length, offset, into.capacity()));
    }
    into.limit(offset + bytes.length).position(offset).put(offset, bytes);
    return bytes.length;
  }

  public static int getSampleTrackIndex(MediaExtractor extractor) {
    return HALF.of(extractor).current().map(Extraction.Current::track).orElse(-1);
  }

  public static long getSampleTime(MediaExtractor extractor) {
    return sampleOf(extractor).map(Sample::micros).orElse(-1L);
  }

  public static long getSampleSize(MediaExtractor extractor) {
    return sampleOf(extractor).map(sample -> sample.bytes().length).orElse(-1);
  }

  public static int getSampleFlags(MediaExtractor extractor) {
    return sampleOf(extractor)
        .map(sample -> sample.isSync() ? MediaExtractor.SAMPLE_FLAG_SYNC : 0)
        .orElse(-1);
  }

  private static Optional<Sample> sampleOf(MediaExtractor extractor) {
    return HALF.of(extractor).current().map(Extraction.Current::sample);
  }

  /** Android's answer for a source that is not cached. */
  public static long getCachedDuration(MediaExtractor extractor) {
    HALF.of(extractor);
    return -1;
  }

  /** The same. */
  public static boolean hasCacheReachedEndOfStream(MediaExtractor extractor) {
    HALF.of(extractor);
    return true;
  }

  public static PersistableBundle native_getMetrics(MediaExtractor extractor) {
    var metrics = new PersistableBundle();
    metrics.putString(MediaExtractor.MetricsConstants.MIME_TYPE, HALF.of(extractor).mimeType());
    metrics.putInt(MediaExtractor.MetricsConstants.TRACKS, getTrackCount(extractor));
    return metrics;
  }

  @Hidden(value = MediaExtractor.class, member = "mNativeContext")
  private static native long handle(MediaExtractor owner);

  @Hidden(value = MediaExtractor.class, member = "mNativeContext")
  private static native void setHandle(MediaExtractor owner, long handle);
}
