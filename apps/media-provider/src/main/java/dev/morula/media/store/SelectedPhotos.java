package dev.morula.media.store;

import android.provider.MediaStore;
import android.text.TextUtils;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The pictures and videos that the user has let an app see, in place of all. */
public record SelectedPhotos(MediaIndex index, int uid) {
  public Set<Long> ids() {
    return index.where(client().selected(false)).stream()
        .map(Item::id)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Makes these the selection. Those that were not in it before are the latest. */
  public void set(Collection<Long> ids) {
    String name = client().packageName;
    ErasedAppReceiver.enable(index.context);
    index.edit(
        () -> {
          long generation = index.nextGeneration();
          String list = "(" + TextUtils.join(",", ids) + ")";
          index.database.execSQL(
              "INSERT OR IGNORE INTO selected SELECT ?, _id, ? FROM files WHERE _id IN " + list,
              new Object[] {name, generation});
          return index.database.delete(
              "selected", "package = ? AND file NOT IN " + list, new String[] {name});
        });
    index.context.getContentResolver().notifyChange(MediaStore.AUTHORITY_URI, null);
  }

  private Client client() {
    return new Client(index.context, uid, null);
  }
}
