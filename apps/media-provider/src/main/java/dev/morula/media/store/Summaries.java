package dev.morula.media.store;

import static java.util.Objects.requireNonNullElse;

import android.net.Uri;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The collections whose rows are no files: albums, artists, genres, and the thumbnail tables. */
final class Summaries {
  private static final String ALBUMS =
      "album_id AS _id; album_id; album; album_key; artist; artist_id; artist_key; count(*) AS numsongs; count(*) AS numsongs_by_artist; min(year) AS minyear; max(year) AS maxyear; NULL AS album_art";
  private static final String ARTISTS =
      "artist_id AS _id; artist; artist_key; count(DISTINCT album_id) AS number_of_albums; count(*) AS number_of_tracks";
  private static final Pattern AUDIO =
      Pattern.compile(
          "audio/(albums|artists|genres|media|playlists)(?:/(\\d{1,19}|all))?(?:/(albums|members|genres)(?:/(\\d{1,18}))?)?");

  private Summaries() {}

  /** Null if the URI names none of them. */
  static @Nullable Source of(Uri uri, Client client) {
    String path = Target.pathOf(uri);
    // Android fills these no more: thumbnails are made when they are loaded.
    if (path.matches("(images|video)/thumbnails(/\\d+)?|audio/albumart(/\\d+)?")) {
      return select(
          "_id; _data; _id AS image_id; _id AS video_id; album_id; 1 AS kind; width; height",
          "files WHERE 0");
    }
    Matcher parts = AUDIO.matcher(path);
    if (!parts.matches()) {
      return null;
    }
    String audio =
        "files WHERE "
            + Target.conditionOn(Target.volumeOf(uri))
            + " AND "
            + Table.AUDIO.condition()
            + " AND is_pending = 0 AND is_trashed = 0 AND "
            + client.reach(false);
    String id = parts.group(2);
    UnaryOperator<String> by =
        column ->
            audio
                + " AND "
                + column
                + (id == null || id.equals("all") ? " IS NOT NULL" : " = " + id);
    String tracks = String.join("; ", Columns.AUDIO);
    return switch (parts.group(1) + "/" + requireNonNullElse(parts.group(3), "")) {
      case "albums/" -> select(ALBUMS, by.apply("album_id") + " AND is_music GROUP BY album_id");
      case "artists/" ->
          select(ARTISTS, by.apply("artist_id") + " AND is_music GROUP BY artist_id");
      case "artists/albums" ->
          select(ALBUMS, by.apply("artist_id") + " AND is_music GROUP BY album_id");
      case "genres/" ->
          select("genre_id AS _id; genre AS name", by.apply("genre_id") + " GROUP BY genre_id");
      case "media/genres" ->
          select("genre_id AS _id; genre AS name", by.apply("_id") + " AND genre_id IS NOT NULL");
      case "genres/members" -> select(tracks + "; _id AS audio_id", by.apply("genre_id"));
      case "playlists/members" ->
          select(
              "m._id AS _id; playlist_id; audio_id; play_order" + tracks.substring("_id".length()),
              "members m JOIN (SELECT * FROM "
                  + audio
                  + ") f ON f._id = audio_id WHERE playlist_id = "
                  + id
                  + (parts.group(4) == null ? "" : " AND m._id = " + parts.group(4))
                  + " ORDER BY play_order");
      default -> null;
    };
  }

  /** {@code columns} has semicolons between expressions, each of which ends in its name. */
  private static Source select(String columns, String from) {
    return new Source(
        "SELECT " + columns.replace(';', ',') + " FROM " + from,
        Stream.of(columns.split("; ", -1))
            .map(column -> column.substring(column.lastIndexOf(' ') + 1))
            .collect(Collectors.toList()));
  }
}
