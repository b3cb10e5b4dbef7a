package dev.morula.media.store;

import android.net.Uri;
import android.os.Environment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The collections whose rows are files. */
enum Table {
  IMAGES("images/media", "image", Kind.IMAGE),
  VIDEO("video/media", "video", Kind.VIDEO),
  AUDIO("audio/media", "audio", Kind.AUDIO),
  PLAYLISTS("audio/playlists", "playlist", Kind.PLAYLIST),
  DOWNLOADS("downloads", "download", Kind.NONE),
  FILES("file", "file", Kind.NONE);

  final String path;
  final String type;
  final Kind kind;

  Table(String path, String type, Kind kind) {
    this.path = path;
    this.type = type;
    this.kind = kind;
  }

  static Table holding(int mediaType) {
    return Stream.of(IMAGES, VIDEO, AUDIO, PLAYLISTS)
        .filter(table -> table.kind.mediaType == mediaType)
        .findFirst()
        .orElse(FILES);
  }

  Uri uri(String volume) {
    return Uri.parse("content://media/" + volume + "/" + path);
  }

  String condition() {
    return switch (this) {
      case FILES -> "1";
      case DOWNLOADS -> "is_download = 1 AND mime_type IS NOT NULL";
      default -> "media_type = " + kind.mediaType;
    };
  }

  List<String> columns() {
    return switch (this) {
      case IMAGES -> Columns.IMAGES;
      case VIDEO -> Columns.VIDEO;
      case AUDIO -> Columns.AUDIO;
      case PLAYLISTS -> Columns.PLAYLISTS;
      case DOWNLOADS -> Columns.DOWNLOADS;
      case FILES -> Columns.FILES;
    };
  }

  /** The standard folders into which an app may insert through this collection. */
  List<String> foldersFor(Kind content) {
    if (this == DOWNLOADS) {
      return List.of(Environment.DIRECTORY_DOWNLOADS);
    } else if (this != FILES) {
      return kind.folders();
    }
    List<String> folders = new ArrayList<>(Kind.FOLDERS_FOR_ANYTHING);
    if (content == Kind.PLAYLIST || content == Kind.SUBTITLE) {
      folders.addAll(content.folders());
    }
    return folders;
  }
}
