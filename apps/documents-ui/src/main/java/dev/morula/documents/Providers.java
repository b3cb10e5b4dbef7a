package dev.morula.documents;

import static java.util.Objects.requireNonNull;

import android.content.ContentProviderClient;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ResolveInfo;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.RemoteException;
import android.provider.DocumentsContract;
import android.util.Log;
import java.io.FileNotFoundException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The documents providers of the device. Every call may wait for another app. */
record Providers(Context context, Request request) {
  private static final String TAG = "DocumentsUI";

  /** Documents, and the open cursors that tell when they change. */
  record Listing(List<Doc> docs, List<Cursor> cursors) {
    boolean isLoading() {
      return cursors.stream()
          .anyMatch(cursor -> cursor.getExtras().getBoolean(DocumentsContract.EXTRA_LOADING));
    }

    void close() {
      cursors.forEach(Cursor::close);
    }
  }

  /** The roots that can serve the request. A provider that fails has none. */
  List<Root> roots() {
    List<Root> roots = new ArrayList<>();
    for (ResolveInfo found :
        context
            .getPackageManager()
            .queryIntentContentProviders(new Intent(DocumentsContract.PROVIDER_INTERFACE), 0)) {
      try (Cursor rows =
          query(DocumentsContract.buildRootsUri(found.providerInfo.authority), null)) {
        while (rows.moveToNext()) {
          roots.add(Root.of(found.providerInfo, new Row(rows)));
        }
      } catch (FileNotFoundException | RuntimeException e) {
        Log.w(TAG, "Failed to load some roots from " + found.providerInfo.authority, e);
      }
    }
    roots.removeIf(root -> !request.shows(root));
    roots.sort(Comparator.comparingInt(Root::rank));
    return roots;
  }

  Place topOf(Root root) throws FileNotFoundException {
    return new Place(root, List.of(doc(root.top())));
  }

  /** Where the app asks to begin; else where the user last was; else where Android begins. */
  Place start(List<Root> roots, @Nullable Uri initial, String last) throws FileNotFoundException {
    try {
      if (initial != null) {
        return placeOf(roots, pathTo(roots, initial));
      } else if (!last.isEmpty()) {
        return placeOf(
            roots, Stream.of(last.split("\n", 0)).map(Uri::parse).collect(Collectors.toList()));
      }
    } catch (FileNotFoundException | RuntimeException e) {
      Log.w(TAG, "Cannot begin at " + (initial != null ? initial : last) + ": " + e);
    }
    String authority =
        request.action() == Request.Action.TREE
            ? DocumentsContract.EXTERNAL_STORAGE_PROVIDER_AUTHORITY
            : Root.DOWNLOADS;
    Root usual =
        roots.stream().filter(root -> root.authority().equals(authority)).findFirst().orElse(null);
    return request.opensFiles() || usual == null ? Place.RECENT : topOf(usual);
  }

  Listing list(Place place, List<Root> roots, String search) throws FileNotFoundException {
    var listing = new Listing(new ArrayList<>(), new ArrayList<>());
    Doc folder = place.folder();
    Root root = place.root();
    if (root != null && folder != null) {
      add(listing, search.isEmpty() ? folder.children() : searchIn(root, search), search);
      listing
          .docs()
          .sort(
              Comparator.comparing((Doc doc) -> !doc.isFolder())
                  .thenComparing(Doc::name, String.CASE_INSENSITIVE_ORDER));
      return listing;
    }
    for (Root each : roots) {
      try {
        if (search.isEmpty() && each.has(DocumentsContract.Root.FLAG_SUPPORTS_RECENTS)) {
          add(listing, DocumentsContract.buildRecentDocumentsUri(each.authority(), each.id()), "");
        } else if (!search.isEmpty()
            && each.authority().equals(DocumentsContract.EXTERNAL_STORAGE_PROVIDER_AUTHORITY)) {
          add(listing, searchIn(each, search), search);
        } else if (search.isEmpty() && each.authority().equals(Root.DOWNLOADS)) {
          addDownloads(listing, each);
        }
      } catch (FileNotFoundException | RuntimeException e) {
        Log.w(TAG, "Failed to load " + each.authority(), e);
      }
    }
    listing.docs().removeIf(doc -> doc.isFolder() || !request.takes(doc));
    listing.docs().sort(Comparator.comparingLong(Doc::modified).reversed());
    return listing;
  }

  /** Those that are not among the recent files already, as a picture or a document. */
  private void addDownloads(Listing listing, Root downloads) throws FileNotFoundException {
    Set<String> known =
        listing.docs().stream()
            .map(doc -> doc.size() + " " + doc.name())
            .collect(Collectors.toSet());
    int before = listing.docs().size();
    add(
        listing,
        DocumentsContract.buildChildDocumentsUri(downloads.authority(), downloads.documentId()),
        "");
    listing
        .docs()
        .subList(before, listing.docs().size())
        .removeIf(doc -> known.contains(doc.size() + " " + doc.name()));
  }

  Doc create(Doc folder, String mimeType, String name) throws FileNotFoundException {
    Uri created =
        DocumentsContract.createDocument(
            context.getContentResolver(), folder.uri(), mimeType, name);
    if (created == null) {
      throw new FileNotFoundException("Cannot create " + name);
    }
    return doc(created);
  }

  private static Uri searchIn(Root root, String text) {
    return DocumentsContract.buildSearchDocumentsUri(root.authority(), root.id(), text);
  }

  private void add(Listing listing, Uri uri, String search) throws FileNotFoundException {
    Cursor rows =
        query(
            uri,
            search.isEmpty()
                ? null
                : Bundle.forPair(DocumentsContract.QUERY_ARG_DISPLAY_NAME, search));
    listing.cursors().add(rows);
    while (rows.moveToNext()) {
      Doc doc = Doc.of(requireNonNull(uri.getAuthority()), new Row(rows));
      if (!doc.name().startsWith(".")) {
        listing.docs().add(doc);
      }
    }
  }

  private List<Uri> pathTo(List<Root> roots, Uri given) throws FileNotFoundException {
    String authority = given.getAuthority();
    List<String> parts = given.getPathSegments();
    if (parts.size() == 2 && parts.get(0).equals("root")) {
      return roots.stream()
          .filter(root -> root.authority().equals(authority) && root.id().equals(parts.get(1)))
          .map(Root::top)
          .collect(Collectors.toList());
    }
    Uri document = DocumentsContract.buildDocumentUri(authority, parts.get(parts.size() - 1));
    DocumentsContract.Path path =
        DocumentsContract.findDocumentPath(context.getContentResolver(), document);
    if (path == null) {
      throw new FileNotFoundException("No path to " + given);
    }
    return path.getPath().stream()
        .map(id -> DocumentsContract.buildDocumentUri(authority, id))
        .collect(Collectors.toList());
  }

  private Place placeOf(List<Root> roots, List<Uri> path) throws FileNotFoundException {
    Place place =
        topOf(
            roots.stream()
                .filter(root -> root.top().equals(path.get(0)))
                .findFirst()
                .orElseThrow());
    for (Uri uri : path.subList(1, path.size())) {
      Doc doc = doc(uri);
      place = doc.isFolder() ? place.into(doc) : place;
    }
    return place;
  }

  private Doc doc(Uri uri) throws FileNotFoundException {
    try (Cursor row = query(uri, null)) {
      if (!row.moveToFirst()) {
        throw new FileNotFoundException("Missing details for " + uri);
      }
      return Doc.of(requireNonNull(uri.getAuthority()), new Row(row));
    }
  }

  /** Through an unstable client, so that a provider that dies does not take this process along. */
  private Cursor query(Uri uri, @Nullable Bundle arguments) throws FileNotFoundException {
    try (ContentProviderClient client =
        context.getContentResolver().acquireUnstableContentProviderClient(uri)) {
      Cursor rows = client == null ? null : client.query(uri, null, arguments, null);
      if (rows == null) {
        throw new FileNotFoundException("No answer for " + uri);
      }
      return rows;
    } catch (RemoteException e) {
      throw new FileNotFoundException("The provider of " + uri + " has died");
    }
  }
}
