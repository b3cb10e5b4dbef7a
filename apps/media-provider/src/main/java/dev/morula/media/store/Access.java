package dev.morula.media.store;

import static java.util.Objects.requireNonNull;

import android.app.RecoverableSecurityException;
import android.app.RemoteAction;
import android.content.ClipData;
import android.graphics.drawable.Icon;
import android.os.Bundle;
import android.provider.MediaStore;
import com.android.providers.media.module.R;

/** The rows of a target that a client may use. */
record Access(MediaIndex index, Client client) {
  /** The condition on rows, which leaves out pending and trashed ones unless they are asked for. */
  String rows(Target target, Bundle query, boolean toWrite) {
    boolean one = target.id() != null;
    String reach = client.reach(toWrite);
    if (one && !reach.equals("1") && isGranted(target, toWrite)) {
      reach = "1";
    }
    int pending =
        one || MediaStore.getIncludePending(target.uri())
            ? MediaStore.MATCH_INCLUDE
            : MediaStore.MATCH_EXCLUDE;
    int trashed = one ? MediaStore.MATCH_INCLUDE : MediaStore.MATCH_EXCLUDE;
    return target.condition()
        + " AND "
        + reach
        + (toWrite ? " AND volume_name != 'internal'" : "")
        + match("is_pending", query, MediaStore.QUERY_ARG_MATCH_PENDING, pending)
        + match("is_trashed", query, MediaStore.QUERY_ARG_MATCH_TRASHED, trashed)
        + match("is_favorite", query, MediaStore.QUERY_ARG_MATCH_FAVORITE, MediaStore.MATCH_INCLUDE)
        + (query.getBoolean(MediaStore.QUERY_ARG_LATEST_SELECTION_ONLY)
            ? " AND " + client.selected(true)
            : "");
  }

  boolean allows(Target target, boolean toWrite) {
    return !index.where(rows(target, Bundle.EMPTY, toWrite)).isEmpty();
  }

  /**
   * Throws unless the client may use the one item. Media that it can see, it may ask the user for.
   */
  void enforce(Target target, boolean toWrite) {
    if (allows(target, toWrite)) {
      return;
    }
    var denied = new SecurityException(client.packageName + " has no access to " + target.uri());
    if (toWrite
        && target.table().kind != Kind.NONE
        && !target.isInternal()
        && allows(target, false)) {
      throw new RecoverableSecurityException(
          denied,
          index.context.getString(R.string.permission_required),
          new RemoteAction(
              Icon.createWithResource(index.context, R.drawable.photo),
              index.context.getString(R.string.permission_required_action),
              index.context.getString(R.string.permission_required_action),
              RequestActivity.intentFor(
                  index.context,
                  client,
                  MediaStore.CREATE_WRITE_REQUEST_CALL,
                  ClipData.newRawUri(null, target.uri()),
                  null)));
    }
    throw denied;
  }

  /** A grant for a file holds under each of its names. */
  boolean isGranted(Item item, boolean toWrite) {
    return item.uris().stream().anyMatch(uri -> client.hasGrant(uri, toWrite));
  }

  private boolean isGranted(Target target, boolean toWrite) {
    Item item = target.isInternal() ? null : index.withId(requireNonNull(target.id()));
    return item != null && (client.hasGrant(target.uri(), toWrite) || isGranted(item, toWrite));
  }

  private static String match(String column, Bundle query, String key, int byDefault) {
    int given = query.getInt(key, MediaStore.MATCH_DEFAULT);
    return switch (given == MediaStore.MATCH_DEFAULT ? byDefault : given) {
      case MediaStore.MATCH_INCLUDE -> "";
      case MediaStore.MATCH_EXCLUDE -> " AND " + column + " = 0";
      case MediaStore.MATCH_ONLY -> " AND " + column + " = 1";
      default -> throw new IllegalArgumentException("Invalid " + key + ": " + given);
    };
  }
}
