package dev.morula.media.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.content.ContentUris;
import android.content.ContentValues;
import android.net.Uri;
import android.os.Bundle;
import android.text.TextUtils;
import java.util.List;

/** The members of a playlist. They are rows only: the playlist's file stays empty. */
record Playlists(Access access, Uri members) {
  static boolean isMembers(Uri uri) {
    return Target.pathOf(uri).matches("audio/playlists/\\d{1,18}/members(/\\d{1,18})?");
  }

  Uri insert(ContentValues given) {
    var values = new ContentValues();
    values.put("playlist_id", writablePlaylist());
    values.put("audio_id", given.getAsLong("audio_id"));
    values.put("play_order", requireNonNullElse(given.getAsLong("play_order"), Long.MAX_VALUE));
    long id = access.index().database.insertOrThrow("members", null, values);
    changed(ids(Bundle.EMPTY));
    return ContentUris.withAppendedId(members, id);
  }

  /**
   * Moves members to a place. With {@code move} in the URI, its last part is a place too, from 0.
   */
  int update(ContentValues values, Bundle query) {
    List<Long> all = allIds();
    boolean byPlace = members.getBooleanQueryParameter("move", false);
    List<Long> moved = byPlace ? List.of(all.get((int) ContentUris.parseId(members))) : ids(query);
    Integer place = values.getAsInteger("play_order");
    if (place == null) {
      throw new IllegalArgumentException("Only a member's play_order can be changed");
    }
    all.removeAll(moved);
    all.addAll(Math.max(0, Math.min(all.size(), byPlace ? place : place - 1)), moved);
    changed(all);
    return moved.size();
  }

  int delete(Bundle query) {
    writablePlaylist();
    int count =
        access
            .index()
            .database
            .delete("members", "_id IN (" + TextUtils.join(",", ids(query)) + ")", null);
    changed(allIds());
    return count;
  }

  private List<Long> allIds() {
    return new Source(
            "SELECT _id FROM members WHERE playlist_id = "
                + writablePlaylist()
                + " ORDER BY play_order",
            List.of("_id"))
        .ids(access.index().database, access.client(), members, Bundle.EMPTY);
  }

  private List<Long> ids(Bundle query) {
    return requireNonNull(Summaries.of(members, access.client()))
        .ids(access.index().database, access.client(), members, query);
  }

  private long writablePlaylist() {
    long id = Long.parseLong(members.getPathSegments().get(3));
    access.enforce(
        Target.required(
            ContentUris.withAppendedId(Table.PLAYLISTS.uri(Target.volumeOf(members)), id)),
        true);
    return id;
  }

  private void changed(List<Long> inOrder) {
    for (int i = 0; i < inOrder.size(); i++) {
      access
          .index()
          .database
          .execSQL(
              "UPDATE members SET play_order = ?1 WHERE _id = ?2 AND play_order != ?1",
              new Object[] {i + 1, inOrder.get(i)});
    }
    access.index().context.getContentResolver().notifyChange(members, null);
  }
}
