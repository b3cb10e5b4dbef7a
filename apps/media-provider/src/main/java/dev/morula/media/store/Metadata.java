package dev.morula.media.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import android.content.ContentValues;
import android.graphics.BitmapFactory;
import android.media.ExifInterface;
import android.media.MediaMetadataRetriever;
import android.os.Environment;
import android.provider.MediaStore;
import android.text.TextUtils;
import android.util.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** What a file's path and content say of it, as columns. */
final class Metadata {
  private static final Map<String, Integer> TAGS =
      Map.ofEntries(
          Map.entry("title", MediaMetadataRetriever.METADATA_KEY_TITLE),
          Map.entry("artist", MediaMetadataRetriever.METADATA_KEY_ARTIST),
          Map.entry("album", MediaMetadataRetriever.METADATA_KEY_ALBUM),
          Map.entry("album_artist", MediaMetadataRetriever.METADATA_KEY_ALBUMARTIST),
          Map.entry("composer", MediaMetadataRetriever.METADATA_KEY_COMPOSER),
          Map.entry("genre", MediaMetadataRetriever.METADATA_KEY_GENRE),
          Map.entry("year", MediaMetadataRetriever.METADATA_KEY_YEAR),
          Map.entry("cd_track_number", MediaMetadataRetriever.METADATA_KEY_CD_TRACK_NUMBER),
          Map.entry("disc_number", MediaMetadataRetriever.METADATA_KEY_DISC_NUMBER),
          Map.entry("duration", MediaMetadataRetriever.METADATA_KEY_DURATION),
          Map.entry("bitrate", MediaMetadataRetriever.METADATA_KEY_BITRATE),
          Map.entry("width", MediaMetadataRetriever.METADATA_KEY_VIDEO_WIDTH),
          Map.entry("height", MediaMetadataRetriever.METADATA_KEY_VIDEO_HEIGHT),
          Map.entry("orientation", MediaMetadataRetriever.METADATA_KEY_VIDEO_ROTATION));
  private static final Map<String, String> USES =
      Map.of(
          "is_ringtone", "ringtones",
          "is_notification", "notifications",
          "is_alarm", "alarms",
          "is_podcast", "podcasts",
          "is_audiobook", "audiobooks",
          "is_recording", "recordings");

  private Metadata() {}

  static ContentValues ofPath(Path file) {
    FileName name = FileName.of(file);
    Path folder = SharedStorage.parentOf(file);
    boolean atRoot = folder.equals(SharedStorage.ROOT);
    var values = new ContentValues();
    values.put("_data", file.toString());
    values.put("_display_name", name.display());
    values.put("is_pending", name.pending());
    values.put("is_trashed", name.trashed());
    values.put("date_expires", name.expires() == 0 ? null : Long.valueOf(name.expires()));
    values.put("volume_name", MediaStore.VOLUME_EXTERNAL_PRIMARY);
    values.put("relative_path", SharedStorage.relative(folder) + "/");
    // Apps work this out for themselves, from the folder's path.
    values.put("bucket_id", folder.toString().toLowerCase(Locale.ROOT).hashCode());
    values.put("bucket_display_name", atRoot ? null : folder.getFileName().toString());
    values.put(
        "is_download",
        !atRoot
            && SharedStorage.topFolderOf(file).equalsIgnoreCase(Environment.DIRECTORY_DOWNLOADS));
    return values;
  }

  /** A file that is damaged, or not what its name says, is listed all the same. */
  static ContentValues ofContent(Path file, Kind kind) {
    var values = new ContentValues();
    Stream.of("width", "height", "resolution", "orientation", "duration", "datetaken")
        .forEach(values::putNull);
    values.put("title", FileName.of(file).title());
    try {
      if (kind == Kind.IMAGE) {
        readImage(file, values);
      } else if (kind == Kind.AUDIO || kind == Kind.VIDEO) {
        readTags(file, values);
      }
    } catch (IOException | RuntimeException e) {
      Log.w("MediaScanner", "Trouble scanning " + file + ": " + e);
    }
    if (values.get("width") != null) {
      values.put("resolution", values.get("width") + "×" + values.get("height"));
    }
    if (kind == Kind.AUDIO) {
      describeAudio(file, values);
    }
    return values;
  }

  private static void readImage(Path file, ContentValues values) throws IOException {
    var bounds = new BitmapFactory.Options();
    bounds.inJustDecodeBounds = true;
    BitmapFactory.decodeFile(file.toString(), bounds);
    if (bounds.outWidth <= 0) {
      return;
    }
    values.put("width", bounds.outWidth);
    values.put("height", bounds.outHeight);
    var exif = new ExifInterface(file.toFile());
    values.put("orientation", degreesOf(exif));
    if (exif.getDateTimeOriginal() > 0) {
      values.put("datetaken", exif.getDateTimeOriginal());
    }
    values.put("description", exif.getAttribute(ExifInterface.TAG_IMAGE_DESCRIPTION));
    values.put("exposure_time", exif.getAttribute(ExifInterface.TAG_EXPOSURE_TIME));
    values.put("f_number", exif.getAttribute(ExifInterface.TAG_F_NUMBER));
    values.put("iso", exif.getAttribute(ExifInterface.TAG_ISO_SPEED_RATINGS));
  }

  private static int degreesOf(ExifInterface exif) {
    return switch (exif.getAttributeInt(ExifInterface.TAG_ORIENTATION, 0)) {
      case ExifInterface.ORIENTATION_ROTATE_90, ExifInterface.ORIENTATION_TRANSVERSE -> 90;
      case ExifInterface.ORIENTATION_ROTATE_180, ExifInterface.ORIENTATION_FLIP_VERTICAL -> 180;
      case ExifInterface.ORIENTATION_ROTATE_270, ExifInterface.ORIENTATION_TRANSPOSE -> 270;
      default -> 0;
    };
  }

  private static void readTags(Path file, ContentValues values) throws IOException {
    if (Files.size(file) == 0) {
      return;
    }
    try (var retriever = new MediaMetadataRetriever()) {
      retriever.setDataSource(file.toString());
      TAGS.forEach(
          (column, key) -> {
            String tag = retriever.extractMetadata(key);
            if (!TextUtils.isEmpty(tag)) {
              values.put(column, tag);
            }
          });
    }
  }

  static void describeAudio(Path file, ContentValues values) {
    String path = "/" + SharedStorage.relative(file).toLowerCase(Locale.ROOT);
    USES.forEach((column, folder) -> values.put(column, path.contains("/" + folder + "/")));
    values.put(
        "is_music",
        path.contains("/music/") || USES.keySet().stream().noneMatch(values::getAsBoolean));
    values.put(
        "artist", requireNonNullElse(values.getAsString("artist"), MediaStore.UNKNOWN_STRING));
    values.put(
        "album",
        requireNonNullElse(
            values.getAsString("album"), SharedStorage.parentOf(file).getFileName().toString()));
    values.put("title_key", MediaStore.Audio.keyFor(values.getAsString("title")));
    for (String group : List.of("artist", "album", "genre")) {
      String key = MediaStore.Audio.keyFor(values.getAsString(group));
      values.put(group + "_key", key);
      values.put(
          group + "_id",
          key == null
              ? null
              : Long.valueOf(
                  UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).getLeastSignificantBits()
                      & Long.MAX_VALUE));
    }
    String track = values.getAsString("cd_track_number");
    if (track != null) {
      values.put("track", track.replaceFirst("/.*", ""));
    }
  }
}
