package test.storage;

import android.content.Context;
import android.net.Uri;
import android.provider.DocumentsContract;
import java.io.IOException;
import java.util.List;

/** Documents that the user has given the app for good. */
final class DocumentChecks {
  private static Uri kept(Context context) {
    return context.getContentResolver().getPersistedUriPermissions().get(0).getUri();
  }

  /** Makes a file in the tree, and lists the tree. */
  static List<String> add(Context context, String name) throws IOException {
    Uri tree = kept(context);
    String top = DocumentsContract.getTreeDocumentId(tree);
    DocumentsContract.createDocument(
        context.getContentResolver(),
        DocumentsContract.buildDocumentUriUsingTree(tree, top),
        "text/plain",
        name);
    return Checks.rowsOf(
        context
            .getContentResolver()
            .query(
                DocumentsContract.buildChildDocumentsUriUsingTree(tree, top),
                new String[] {"document_id"},
                null,
                null));
  }

  static String outside(Context context, String id) throws IOException {
    return Asker.describe(context, DocumentsContract.buildDocumentUriUsingTree(kept(context), id));
  }

  static String open(Context context, String uri) throws IOException {
    return Asker.describe(context, Uri.parse(uri));
  }
}
