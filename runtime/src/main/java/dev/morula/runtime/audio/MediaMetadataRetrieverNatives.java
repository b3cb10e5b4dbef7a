package dev.morula.runtime.audio;

import android.graphics.Bitmap;
import android.media.MediaDataSource;
import android.media.MediaMetadataRetriever;
import android.os.IBinder;
import dev.morula.runtime.codec.Bytes;
import dev.morula.runtime.codec.MediaInfo;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.Unsupported;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Serves(MediaMetadataRetriever.class)
@Ignores(reason = "There is nothing to prepare", methods = "native_init")
public final class MediaMetadataRetrieverNatives {
  private static final class Retrieval {
    volatile @Nullable MediaInfo media;
  }

  /** FFmpeg's name for each key that is a plain tag. */
  private static final Map<Integer, String> TAGS =
      Map.ofEntries(
          Map.entry(MediaMetadataRetriever.METADATA_KEY_CD_TRACK_NUMBER, "track"),
          Map.entry(MediaMetadataRetriever.METADATA_KEY_ALBUM, "album"),
          Map.entry(MediaMetadataRetriever.METADATA_KEY_ARTIST, "artist"),
          Map.entry(MediaMetadataRetriever.METADATA_KEY_AUTHOR, "author"),
          Map.entry(MediaMetadataRetriever.METADATA_KEY_COMPOSER, "composer"),
          Map.entry(MediaMetadataRetriever.METADATA_KEY_GENRE, "genre"),
          Map.entry(MediaMetadataRetriever.METADATA_KEY_TITLE, "title"),
          Map.entry(MediaMetadataRetriever.METADATA_KEY_WRITER, "lyricist"),
          Map.entry(MediaMetadataRetriever.METADATA_KEY_ALBUMARTIST, "album_artist"),
          Map.entry(MediaMetadataRetriever.METADATA_KEY_DISC_NUMBER, "disc"),
          Map.entry(MediaMetadataRetriever.METADATA_KEY_COMPILATION, "compilation"),
          Map.entry(MediaMetadataRetriever.METADATA_KEY_LOCATION, "location"),
          Map.entry(MediaMetadataRetriever.METADATA_KEY_DATE, "date"));

  private static final NativeField<MediaMetadataRetriever, Retrieval> HALF =
      new NativeField<>(
          Retrieval.class, owner -> handle(owner), (owner, handle) -> setHandle(owner, handle));

  private MediaMetadataRetrieverNatives() {}

  public static void native_setup(MediaMetadataRetriever retriever) {
    HALF.attach(retriever, new Retrieval());
  }

  public static void release(MediaMetadataRetriever retriever) {
    HALF.detach(retriever);
  }

  public static void native_finalize(MediaMetadataRetriever retriever) {
    release(retriever);
  }

  public static void _setDataSource(
      MediaMetadataRetriever retriever, FileDescriptor file, long offset, long length) {
    read(retriever, () -> Sources.of(file, offset, length));
  }

  public static void _setDataSource(MediaMetadataRetriever retriever, MediaDataSource source) {
    read(retriever, () -> Sources.of(source));
  }

  public static void _setDataSource(
      MediaMetadataRetriever retriever,
      @Nullable IBinder http,
      String uri,
      String @Nullable [] names,
      String @Nullable [] values) {
    read(retriever, () -> Sources.of(http, uri, names, values));
  }

  private static void read(MediaMetadataRetriever retriever, Player.Opener opener) {
    Retrieval retrieval = HALF.of(retriever);
    retrieval.media = null;
    try (Bytes source = opener.open()) {
      retrieval.media = Sources.await(Sources.probe(source));
    } catch (IOException e) {
      throw new RuntimeException("setDataSource failed: status = 0x80000000", e);
    }
  }

  public static @Nullable String nativeExtractMetadata(MediaMetadataRetriever retriever, int key) {
    MediaInfo media = HALF.of(retriever).media;
    return media == null ? null : value(media, key).map(Object::toString).orElse(null);
  }

  private static Optional<?> value(MediaInfo media, int key) {
    Optional<MediaInfo.Sound> sound = media.first(MediaInfo.Sound.class);
    Optional<MediaInfo.Video> video = media.first(MediaInfo.Video.class);
    return switch (key) {
      case MediaMetadataRetriever.METADATA_KEY_DURATION ->
          Optional.ofNullable(media.duration()).map(length -> length.plusNanos(500_000).toMillis());
      case MediaMetadataRetriever.METADATA_KEY_MIMETYPE -> Optional.of(media.mimeType());
      case MediaMetadataRetriever.METADATA_KEY_NUM_TRACKS -> Optional.of(media.tracks().size());
      case MediaMetadataRetriever.METADATA_KEY_BITRATE ->
          Optional.of(media.bitRate()).filter(rate -> rate > 0);
      case MediaMetadataRetriever.METADATA_KEY_HAS_AUDIO -> sound.map(_ -> "yes");
      case MediaMetadataRetriever.METADATA_KEY_SAMPLERATE -> sound.map(MediaInfo.Sound::sampleRate);
      case MediaMetadataRetriever.METADATA_KEY_BITS_PER_SAMPLE ->
          sound.map(MediaInfo.Sound::bitsPerSample).filter(bits -> bits > 0);
      case MediaMetadataRetriever.METADATA_KEY_HAS_VIDEO -> video.map(_ -> "yes");
      case MediaMetadataRetriever.METADATA_KEY_VIDEO_WIDTH -> video.map(MediaInfo.Video::width);
      case MediaMetadataRetriever.METADATA_KEY_VIDEO_HEIGHT -> video.map(MediaInfo.Video::height);
      case MediaMetadataRetriever.METADATA_KEY_VIDEO_ROTATION,
          MediaMetadataRetriever.METADATA_KEY_VIDEO_FRAME_COUNT ->
          noPicture(media);
      case MediaMetadataRetriever.METADATA_KEY_YEAR ->
          Optional.ofNullable(media.tags().get("date")).map(date -> date.replaceFirst("-.*", ""));
      default -> Optional.ofNullable(TAGS.get(key)).map(media.tags()::get);
    };
  }

  /** What asks about a video's pictures has no answer for a file of sound. */
  private static <T> Optional<T> noPicture(@Nullable MediaInfo media) {
    if (media != null && media.first(MediaInfo.Video.class).isPresent()) {
      throw Unsupported.of("video in MediaMetadataRetriever");
    }
    return Optional.empty();
  }

  public static byte @Nullable [] getEmbeddedPicture(MediaMetadataRetriever retriever, int type) {
    ByteBuffer picture =
        Optional.ofNullable(HALF.of(retriever).media).map(MediaInfo::picture).orElse(null);
    if (picture == null) {
      return null;
    }
    byte[] copy = new byte[picture.remaining()];
    picture.get(0, copy);
    return copy;
  }

  public static @Nullable Bitmap _getFrameAtTime(
      MediaMetadataRetriever retriever,
      long micros,
      int option,
      int width,
      int height,
      MediaMetadataRetriever.BitmapParams params) {
    return MediaMetadataRetrieverNatives.<Bitmap>noPicture(HALF.of(retriever).media).orElse(null);
  }

  @Hidden(value = MediaMetadataRetriever.class, member = "mNativeContext")
  private static native long handle(MediaMetadataRetriever owner);

  @Hidden(value = MediaMetadataRetriever.class, member = "mNativeContext")
  private static native void setHandle(MediaMetadataRetriever owner, long handle);
}
