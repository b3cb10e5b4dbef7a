package dev.morula.media.store;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentResolver;
import android.media.MediaFile;
import android.provider.MediaStore.Files.FileColumns;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a file holds, and the standard folders that take it. */
enum Kind {
  IMAGE(FileColumns.MEDIA_TYPE_IMAGE, "Pictures", "DCIM", "Pictures"),
  VIDEO(FileColumns.MEDIA_TYPE_VIDEO, "Movies", "DCIM", "Movies", "Pictures"),
  AUDIO(
      FileColumns.MEDIA_TYPE_AUDIO,
      "Music",
      "Alarms",
      "Audiobooks",
      "Music",
      "Notifications",
      "Podcasts",
      "Recordings",
      "Ringtones"),
  PLAYLIST(FileColumns.MEDIA_TYPE_PLAYLIST, "Music", "Music", "Movies"),
  SUBTITLE(FileColumns.MEDIA_TYPE_SUBTITLE, "Movies", "Music", "Movies"),
  DOCUMENT(FileColumns.MEDIA_TYPE_DOCUMENT, "Download"),
  NONE(FileColumns.MEDIA_TYPE_NONE, "Download");

  static final String UNKNOWN_TYPE = ContentResolver.MIME_TYPE_DEFAULT;
  static final List<String> FOLDERS_FOR_ANYTHING = List.of("Download", "Documents");

  final int mediaType;
  final String defaultFolder;
  private final String folders;

  Kind(int mediaType, String defaultFolder, String... folders) {
    this.mediaType = mediaType;
    this.defaultFolder = defaultFolder;
    this.folders = String.join(" ", folders);
  }

  List<String> folders() {
    return folders.isEmpty() ? List.of() : List.of(folders.split(" ", -1));
  }

  static Kind of(@Nullable String mimeType) {
    String type = requireNonNullElse(mimeType, "").toLowerCase(Locale.ROOT);
    if (type.matches(
        "(audio|application)/(x-)?(mpegurl|scpls|vnd.apple.mpegurl|vnd.ms-wpl|xspf\\+xml)")) {
      return PLAYLIST;
    } else if (type.matches("text/vtt|application/(x-subrip|lrc|smil\\+xml|ttml\\+xml)")) {
      return SUBTITLE;
    } else if (type.startsWith("image/")) {
      return IMAGE;
    } else if (type.startsWith("video/")) {
      return VIDEO;
    } else if (type.startsWith("audio/")) {
      return AUDIO;
    }
    return !type.isEmpty() && MediaFile.isDocumentMimeType(type) ? DOCUMENT : NONE;
  }

  static String mimeTypeOf(String fileName) {
    return MediaFile.getMimeTypeForFile(fileName);
  }
}
