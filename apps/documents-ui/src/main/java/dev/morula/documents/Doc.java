package dev.morula.documents;

import android.net.Uri;
import android.provider.DocumentsContract;
import android.provider.DocumentsContract.Document;

/** A file or a folder. Its size and time are -1 if its provider does not say. */
record Doc(Uri uri, String name, String mimeType, int flags, long size, long modified) {
  static Doc of(String authority, Row row) {
    return new Doc(
        DocumentsContract.buildDocumentUri(authority, row.text(Document.COLUMN_DOCUMENT_ID)),
        row.text(Document.COLUMN_DISPLAY_NAME),
        row.text(Document.COLUMN_MIME_TYPE),
        (int) row.number(Document.COLUMN_FLAGS, 0),
        row.number(Document.COLUMN_SIZE, -1),
        row.number(Document.COLUMN_LAST_MODIFIED, -1));
  }

  boolean isFolder() {
    return mimeType.equals(Document.MIME_TYPE_DIR);
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  Uri children() {
    return DocumentsContract.buildChildDocumentsUri(
        uri.getAuthority(), DocumentsContract.getDocumentId(uri));
  }

  Uri asTree() {
    return DocumentsContract.buildTreeDocumentUri(
        uri.getAuthority(), DocumentsContract.getDocumentId(uri));
  }
}
