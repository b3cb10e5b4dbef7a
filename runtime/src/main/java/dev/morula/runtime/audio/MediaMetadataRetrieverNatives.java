package dev.morula.runtime.audio;

import android.graphics.Bitmap;
import android.media.MediaDataSource;
import android.media.MediaMetadataRetriever;
import android.os.IBinder;
import android.util.Size;
import dev.morula.runtime.codec.MediaInfo;
import dev.morula.runtime.codec.Sources;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.NativeField;
import java.io.FileDescriptor;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Serves(MediaMetadataRetriever.class)
@Ignores(reason = "There is nothing to prepare", methods = "native_init")
public final class MediaMetadataRetrieverNatives {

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
    HALF.detach(retriever).ifPresent(Retrieval::close);
  }

  public static void native_finalize(MediaMetadataRetriever retriever) {
    release(retriever);
  }

  public static void _setDataSource(
      MediaMetadataRetriever retriever, FileDescriptor file, long offset, long length) {
    HALF.of(retriever).open(() -> Sources.of(file, offset, length));
  }

  public static void _setDataSource(MediaMetadataRetriever retriever, MediaDataSource source) {
    HALF.of(retriever).open(() -> Sources.of(source));
  }

  public static void _setDataSource(
      MediaMetadataRetriever retriever,
      @Nullable IBinder http,
      String uri,
      String @Nullable [] names,
      String @Nullable [] values) {
    HALF.of(retriever).open(() -> Sources.of(http, uri, names, values));
  }

  public static @Nullable String nativeExtractMetadata(MediaMetadataRetriever retriever, int key) {
    MediaInfo media = HALF.of(retriever).media();
    return media == null
        ? null
        : value(HALF.of(retriever), media, key).map(Object::toString).orElse(null);
  }

  private static Optional<?> value(Retrieval retrieval, MediaInfo media, int key) {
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
      case MediaMetadataRetriever.METADATA_KEY_VIDEO_ROTATION ->
          video.map(MediaInfo.Video::rotation);
      case MediaMetadataRetriever.METADATA_KEY_VIDEO_CODEC_MIME_TYPE ->
          video.map(MediaInfo.Video::mimeType);
      case MediaMetadataRetriever.METADATA_KEY_VIDEO_FRAME_COUNT ->
          video
              .map(MediaInfo.Video::frames)
              .filter(count -> count > 0)
              .or(() -> retrieval.ask(frames -> (long) frames.count()));
      case MediaMetadataRetriever.METADATA_KEY_YEAR ->
          Optional.ofNullable(media.tags().get("date")).map(date -> date.replaceFirst("-.*", ""));
      default -> Optional.ofNullable(TAGS.get(key)).map(media.tags()::get);
    };
  }

  public static byte @Nullable [] getEmbeddedPicture(MediaMetadataRetriever retriever, int type) {
    ByteBuffer picture =
        Optional.ofNullable(HALF.of(retriever).media()).map(MediaInfo::picture).orElse(null);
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
      MediaMetadataRetriever.@Nullable BitmapParams params) {
    Size box = width > 0 && height > 0 ? new Size(width, height) : null;
    return HALF.of(retriever)
        .<Bitmap>ask(frames -> frames.at(micros, option, box))
        .map(frame -> configured(frame, params))
        .orElse(null);
  }

  public static List<Bitmap> _getFrameAtIndex(
      MediaMetadataRetriever retriever,
      int index,
      int count,
      MediaMetadataRetriever.@Nullable BitmapParams params) {
    return HALF
        .of(retriever)
        .<List<Bitmap>>ask(frames -> frames.from(index, count))
        .filter(found -> found.size() == count)
        .orElseThrow(() -> new IllegalStateException("failed to get video frames"))
        .stream()
        .map(frame -> configured(frame, params))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Android gives no other than these two. */
  private static Bitmap configured(
      Bitmap frame, MediaMetadataRetriever.@Nullable BitmapParams params) {
    if (params == null) {
      return frame;
    }
    boolean small = params.getPreferredConfig() == Bitmap.Config.RGB_565;
    outActualConfig(params, small ? Bitmap.Config.RGB_565 : Bitmap.Config.ARGB_8888);
    return small ? frame.copy(Bitmap.Config.RGB_565, true) : frame;
  }

  @Hidden(MediaMetadataRetriever.BitmapParams.class)
  private static native void outActualConfig(
      MediaMetadataRetriever.BitmapParams params, Bitmap.Config config);

  @Hidden(value = MediaMetadataRetriever.class, member = "mNativeContext")
  private static native long handle(MediaMetadataRetriever owner);

  @Hidden(value = MediaMetadataRetriever.class, member = "mNativeContext")
  private static native void setHandle(MediaMetadataRetriever owner, long handle);
}
