package dev.morula.documents;

import android.content.pm.ProviderInfo;
import android.net.Uri;
import android.provider.DocumentsContract;
import java.util.List;

/** A place in the drawer. */
record Root(
    String authority,
    String packageName,
    String id,
    String documentId,
    String title,
    String summary,
    int icon,
    int flags,
    List<String> mimeTypes) {
  static final String DOWNLOADS = "com.android.providers.downloads.documents";

  static Root of(ProviderInfo provider, Row row) {
    String types = row.text(DocumentsContract.Root.COLUMN_MIME_TYPES);
    return new Root(
        provider.authority,
        provider.packageName,
        row.text(DocumentsContract.Root.COLUMN_ROOT_ID),
        row.text(DocumentsContract.Root.COLUMN_DOCUMENT_ID),
        row.text(DocumentsContract.Root.COLUMN_TITLE),
        row.text(DocumentsContract.Root.COLUMN_SUMMARY),
        (int) row.number(DocumentsContract.Root.COLUMN_ICON, 0),
        (int) row.number(DocumentsContract.Root.COLUMN_FLAGS, 0),
        List.of((types.isEmpty() ? "*/*" : types).split("\n", 0)));
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  Uri top() {
    return DocumentsContract.buildDocumentUri(authority, documentId);
  }

  /** Android's order: the kinds of media, downloads, the device, and then apps'. */
  int rank() {
    int known =
        List.of(
                "com.android.providers.media.documents",
                DOWNLOADS,
                DocumentsContract.EXTERNAL_STORAGE_PROVIDER_AUTHORITY)
            .indexOf(authority);
    return known < 0 ? Integer.MAX_VALUE : known;
  }
}
