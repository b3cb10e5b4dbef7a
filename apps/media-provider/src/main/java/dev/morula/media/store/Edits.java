package dev.morula.media.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.content.ContentUris;
import android.content.ContentValues;
import android.net.Uri;
import android.os.Bundle;
import android.provider.MediaStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Inserts, updates and deletes of files. Each runs within an edit of the index. */
record Edits(MediaIndex index, Client client) {
  Uri insert(Target target, ContentValues given) throws IOException {
    if (target.id() != null) {
      throw new UnsupportedOperationException("Invalid URI " + target.uri());
    } else if (target.isInternal()) {
      throw new UnsupportedOperationException("Writing to internal storage is not supported.");
    } else if (client.isLegacy() && !client.writesAll()) {
      throw new SecurityException(
          "Permission Denial: writing com.android.providers.media.MediaProvider uri "
              + target.uri()
              + " from uid="
              + client.uid
              + " requires android.permission.WRITE_EXTERNAL_STORAGE, or grantUriPermission()");
    }
    ContentValues values = writable(given);
    var placement = new Placement(index, client, target);
    String type = placement.mimeTypeOf(given);
    Path file = placement.pathOf(given, type, null);
    Item item = index.at(file);
    if (item != null) {
      // An old app writes a file and then inserts it, by which time it has been scanned.
      index.update(item, file, values);
    } else {
      Files.createDirectories(SharedStorage.parentOf(file));
      values.put(
          "title", requireNonNullElse(values.getAsString("title"), FileName.of(file).title()));
      if (Kind.of(type) == Kind.AUDIO) {
        Metadata.describeAudio(file, values);
      }
      values.put("mime_type", type);
      values.put("media_type", Kind.of(type).mediaType);
      values.put("date_modified", Instant.now().getEpochSecond());
      values.put("owner_package_name", ownerIn(given));
      item = index.insert(file, values);
      if (target.table() == Table.PLAYLISTS) {
        Files.createFile(file);
      }
    }
    return ContentUris.withAppendedId(target.table().uri(target.volume()), item.id());
  }

  int update(Target target, ContentValues given, Bundle query) throws IOException {
    ContentValues values = writable(given);
    boolean moves =
        Stream.of("_data", "_display_name", "relative_path").anyMatch(given::containsKey);
    List<Item> items = writableItems(target, query);
    if (moves && target.id() == null && !client.writesAll()) {
      throw new IllegalArgumentException(
          "Movement of "
              + target.uri()
              + " which isn't part of well-defined collection not allowed");
    }
    if (mayNameOwner(given)) {
      values.put("owner_package_name", ownerIn(given));
    }
    for (Item item : items) {
      String type =
          requireNonNullElse(
              given.getAsString("mime_type"),
              requireNonNullElse(item.mimeType(), Kind.UNKNOWN_TYPE));
      Path file = new Placement(index, client, target).pathOf(given, type, item);
      if (!file.equals(item.path())) {
        Files.createDirectories(SharedStorage.parentOf(file));
        index.move(item.path(), file);
      }
      index.update(item, file, values);
    }
    return items.size();
  }

  int delete(Target target, Bundle query) throws IOException {
    List<Item> items = writableItems(target, query);
    for (Item item : items) {
      if (item.mimeType() != null
          && target.uri().getBooleanQueryParameter(MediaStore.PARAM_DELETE_DATA, true)) {
        Files.deleteIfExists(item.path());
      }
      index.remove(item);
      index.database.delete("claims", "path = ?", new String[] {item.path().toString()});
    }
    return items.size();
  }

  private List<Item> writableItems(Target target, Bundle query) {
    var access = new Access(index, client);
    if (target.id() != null && target.table().kind != Kind.NONE && !client.writesAll()) {
      access.enforce(target, true);
    }
    return Source.ofFiles(target.table().columns(), access.rows(target, query, true))
        .ids(index.database, client, target.uri(), query)
        .stream()
        .map(id -> requireNonNull(index.withId(id)))
        .collect(Collectors.toList());
  }

  /** The download manager and the like act for another app. */
  private boolean mayNameOwner(ContentValues given) {
    return given.containsKey("owner_package_name")
        && client.holds(Manifest.permission.WRITE_MEDIA_STORAGE);
  }

  private @Nullable String ownerIn(ContentValues given) {
    if (mayNameOwner(given)) {
      return given.getAsString("owner_package_name");
    }
    return client.isSystem() ? null : client.packageName;
  }

  /** Android drops the columns that only it may write, and refuses those that do not exist. */
  private static ContentValues writable(ContentValues given) {
    var values = new ContentValues(given);
    for (String column : given.keySet()) {
      String name = column.toLowerCase(Locale.ROOT);
      if (!Columns.FILES.contains(name)) {
        throw new IllegalArgumentException("Invalid column " + column);
      } else if (!Columns.WRITABLE.contains(name)) {
        values.remove(column);
      }
    }
    return values;
  }
}
