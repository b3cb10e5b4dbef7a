package dev.morula.media.store;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of each collection, as {@code MediaStore}'s contract lists them. */
final class Columns {
  private static final Set<String> TEXT =
      Set.copyOf(
          names(
              """
              _data _display_name mime_type title owner_package_name volume_name relative_path
              bucket_display_name document_id instance_id original_document_id resolution album artist
              author composer album_artist cd_track_number disc_number compilation genre writer
              description picasa_id exposure_time f_number tags category language title_key artist_key
              album_key genre_key title_resource_uri download_uri referer_uri name primary_directory
              secondary_directory"""));

  static final List<String> MEDIA =
      names(
          """
          _id _data _size _display_name mime_type title date_added date_modified datetaken is_drm
          is_pending is_trashed is_favorite is_download date_expires width height resolution
          orientation duration owner_package_name volume_name relative_path bucket_id
          bucket_display_name group_id document_id instance_id original_document_id generation_added
          generation_modified xmp album artist author composer album_artist cd_track_number
          disc_number compilation genre writer year num_tracks bitrate capture_framerate inferred_date
          oem_metadata""");
  static final List<String> IMAGES =
      media(
          "description picasa_id isprivate latitude longitude mini_thumb_magic exposure_time f_number iso scene_capture_type");
  static final List<String> VIDEO =
      media(
          "description isprivate tags category language latitude longitude mini_thumb_magic bookmark color_standard color_transfer color_range");
  static final List<String> AUDIO =
      media(
          """
          title_key artist_id artist_key album_id album_key genre_id genre_key track bookmark is_music
          is_podcast is_ringtone is_alarm is_notification is_audiobook is_recording title_resource_uri
          samplerate bits_per_sample""");
  static final List<String> DOWNLOADS = media("download_uri referer_uri description");
  static final List<String> PLAYLISTS = media("name");
  static final List<String> FILES =
      Stream.of(IMAGES, VIDEO, AUDIO, DOWNLOADS, PLAYLISTS, names("parent media_type format"))
          .flatMap(List::stream)
          .distinct()
          .collect(Collectors.toList());

  /** What an app may set. The scanner has the last word on what a file itself says. */
  static final Set<String> WRITABLE =
      Set.copyOf(
          names(
              """
              title datetaken is_favorite description isprivate tags category language bookmark
              download_uri referer_uri name orientation width height duration artist album composer
              album_artist genre track year is_music is_podcast is_ringtone is_alarm is_notification
              is_audiobook is_recording"""));

  private Columns() {}

  /** The column's definition in the table. */
  static String definitionOf(String column) {
    if (column.equals("_id")) {
      return "_id INTEGER PRIMARY KEY AUTOINCREMENT";
    } else if (column.equals("_data")) {
      return "_data TEXT UNIQUE";
    } else if (column.matches("is_(drm|pending|trashed|favorite|download)|media_type|parent")) {
      return column + " INTEGER NOT NULL DEFAULT 0";
    }
    return column + (TEXT.contains(column) ? " TEXT" : " INTEGER");
  }

  static List<String> names(String text) {
    return List.of(text.split("\\s+", -1));
  }

  private static List<String> media(String more) {
    return Stream.concat(MEDIA.stream(), names(more).stream()).collect(Collectors.toList());
  }
}
