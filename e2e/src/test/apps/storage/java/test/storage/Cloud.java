package test.storage;

import android.database.Cursor;
import android.database.MatrixCursor;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.provider.DocumentsContract.Document;
import android.provider.DocumentsContract.Root;
import android.provider.DocumentsProvider;
import java.io.File;
import java.io.FileNotFoundException;

/** An app's own documents, with as few columns as Android allows. */
public class Cloud extends DocumentsProvider {
  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor queryRoots(String[] projection) {
    var roots =
        new MatrixCursor(
            new String[] {Root.COLUMN_ROOT_ID, Root.COLUMN_TITLE, Root.COLUMN_DOCUMENT_ID});
    roots.addRow(new Object[] {"root", "Cloud", "top"});
    return roots;
  }

  @Override
  public Cursor queryDocument(String id, String[] projection) {
    var row =
        new MatrixCursor(
            new String[] {
              Document.COLUMN_DISPLAY_NAME, Document.COLUMN_DOCUMENT_ID, Document.COLUMN_MIME_TYPE
            });
    row.addRow(new Object[] {id, id, id.equals("top") ? Document.MIME_TYPE_DIR : "text/plain"});
    return row;
  }

  @Override
  public Cursor queryChildDocuments(String id, String[] projection, String order) {
    return queryDocument("remote.txt", projection);
  }

  @Override
  public ParcelFileDescriptor openDocument(String id, String mode, CancellationSignal signal)
      throws FileNotFoundException {
    return ParcelFileDescriptor.open(
        new File(getContext().getCacheDir(), id), ParcelFileDescriptor.parseMode("rw"));
  }
}
