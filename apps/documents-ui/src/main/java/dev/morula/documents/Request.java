package dev.morula.documents;

import static java.util.Objects.requireNonNullElse;

import android.content.ClipData;
import android.content.ClipDescription;
import android.content.Intent;
import android.net.Uri;
import android.provider.DocumentsContract;
import android.provider.DocumentsContract.Document;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the calling app wants. */
record Request(Action action, List<String> mimeTypes, Intent intent) {
  enum Action {
    OPEN,
    GET_CONTENT,
    CREATE,
    TREE,
    /** Nothing is returned: a file is opened in its viewer. */
    BROWSE
  }

  static Request of(Intent intent) {
    Action action =
        switch (requireNonNullElse(intent.getAction(), "")) {
          case Intent.ACTION_OPEN_DOCUMENT -> Action.OPEN;
          case Intent.ACTION_GET_CONTENT -> Action.GET_CONTENT;
          case Intent.ACTION_CREATE_DOCUMENT -> Action.CREATE;
          case Intent.ACTION_OPEN_DOCUMENT_TREE -> Action.TREE;
          default -> Action.BROWSE;
        };
    String[] listed = intent.getStringArrayExtra(Intent.EXTRA_MIME_TYPES);
    String type = action == Action.BROWSE ? "*/*" : requireNonNullElse(intent.getType(), "*/*");
    return new Request(
        action,
        listed != null && listed.length > 0 ? Arrays.asList(listed) : List.of(type),
        intent);
  }

  boolean opensFiles() {
    return action == Action.OPEN || action == Action.GET_CONTENT;
  }

  boolean takesMany() {
    return opensFiles() && intent.getBooleanExtra(Intent.EXTRA_ALLOW_MULTIPLE, false);
  }

  @Nullable Uri initialUri() {
    return action == Action.BROWSE
        ? intent.getData()
        : intent.getParcelableExtra(DocumentsContract.EXTRA_INITIAL_URI, Uri.class);
  }

  boolean shows(Root root) {
    if (intent.getBooleanExtra(Intent.EXTRA_LOCAL_ONLY, false)
        && !root.has(DocumentsContract.Root.FLAG_LOCAL_ONLY)) {
      return false;
    }
    return switch (action) {
      case TREE -> root.has(DocumentsContract.Root.FLAG_SUPPORTS_IS_CHILD);
      case CREATE ->
          root.has(DocumentsContract.Root.FLAG_SUPPORTS_CREATE) && holdsAnyOfTheTypes(root);
      default -> holdsAnyOfTheTypes(root);
    };
  }

  /** Whether a tap on the document does anything. */
  boolean takes(Doc doc) {
    if (doc.isFolder()) {
      return true;
    }
    return action != Action.TREE
        && !doc.has(Document.FLAG_PARTIAL)
        && !(doc.has(Document.FLAG_VIRTUAL_DOCUMENT)
            && intent.hasCategory(Intent.CATEGORY_OPENABLE))
        && (action != Action.CREATE || doc.has(Document.FLAG_SUPPORTS_WRITE))
        && takesType(doc.mimeType());
  }

  Intent resultOf(List<Uri> uris) {
    var result = new Intent();
    if (uris.size() == 1) {
      result.setData(uris.get(0));
    } else {
      var clip =
          new ClipData(null, mimeTypes.toArray(new String[0]), new ClipData.Item(uris.get(0)));
      uris.stream().skip(1).map(ClipData.Item::new).forEach(clip::addItem);
      result.setClipData(clip);
    }
    int lasting =
        Intent.FLAG_GRANT_WRITE_URI_PERMISSION | Intent.FLAG_GRANT_PERSISTABLE_URI_PERMISSION;
    return result.addFlags(
        Intent.FLAG_GRANT_READ_URI_PERMISSION
            | (action == Action.GET_CONTENT ? 0 : lasting)
            | (action == Action.TREE ? Intent.FLAG_GRANT_PREFIX_URI_PERMISSION : 0));
  }

  private boolean holdsAnyOfTheTypes(Root root) {
    return root.mimeTypes().stream()
        .anyMatch(
            held ->
                takesType(held)
                    || mimeTypes.stream()
                        .anyMatch(
                            wanted ->
                                wanted != null && ClipDescription.compareMimeTypes(wanted, held)));
  }

  private boolean takesType(String type) {
    return mimeTypes.stream()
        .anyMatch(wanted -> wanted != null && ClipDescription.compareMimeTypes(type, wanted));
  }
}
