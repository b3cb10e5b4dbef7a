package dev.morula.media.documents;

import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.graphics.Point;
import android.net.Uri;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.provider.DocumentsContract;
import android.provider.DocumentsContract.Document;
import android.provider.DocumentsContract.Root;
import com.android.internal.content.FileSystemProvider;
import dev.morula.media.store.Contents;
import dev.morula.media.store.Item;
import dev.morula.media.store.MediaIndex;
import dev.morula.media.store.SharedStorage;
import java.io.File;
import java.io.FileNotFoundException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A folder of shared storage as one root of documents. */
abstract class SharedFilesProvider extends FileSystemProvider {
  static final String[] DOCUMENT_COLUMNS = {
    Document.COLUMN_DOCUMENT_ID, Document.COLUMN_MIME_TYPE, Document.COLUMN_DISPLAY_NAME,
    Document.COLUMN_LAST_MODIFIED, Document.COLUMN_FLAGS, Document.COLUMN_SIZE
  };
  static final String[] ROOT_COLUMNS = {
    Root.COLUMN_ROOT_ID,
    Root.COLUMN_FLAGS,
    Root.COLUMN_ICON,
    Root.COLUMN_TITLE,
    Root.COLUMN_DOCUMENT_ID,
    Root.COLUMN_MIME_TYPES,
    Root.COLUMN_AVAILABLE_BYTES
  };

  private final String authority;
  private final String rootId;
  final Path folder;

  SharedFilesProvider(String authority, String rootId, Path folder) {
    this.authority = authority;
    this.rootId = rootId;
    this.folder = folder;
  }

  abstract String title();

  /** Adds the root's icon, and its flags. */
  abstract void describe(MatrixCursor.RowBuilder root, int commonFlags);

  @Override
  public boolean onCreate() {
    super.onCreate(DOCUMENT_COLUMNS);
    return true;
  }

  @Override
  public Cursor queryRoots(String @Nullable [] projection) throws FileNotFoundException {
    var roots = new MatrixCursor(projection == null ? ROOT_COLUMNS : projection);
    describe(
        roots
            .newRow()
            .add(Root.COLUMN_ROOT_ID, rootId)
            .add(Root.COLUMN_TITLE, title())
            .add(Root.COLUMN_DOCUMENT_ID, getDocIdForFile(folder.toFile()))
            .add(Root.COLUMN_AVAILABLE_BYTES, folder.toFile().getUsableSpace()),
        Root.FLAG_LOCAL_ONLY | Root.FLAG_SUPPORTS_CREATE | Root.FLAG_SUPPORTS_SEARCH);
    return roots;
  }

  @Override
  protected Uri buildNotificationUri(String id) {
    return DocumentsContract.buildChildDocumentsUri(authority, id);
  }

  @Override
  protected MatrixCursor.RowBuilder includeFile(
      MatrixCursor result, @Nullable String id, @Nullable File file) throws FileNotFoundException {
    MatrixCursor.RowBuilder row = super.includeFile(result, id, file);
    boolean isRoot = (file != null ? file : getFileForDocId(id)).toPath().equals(folder);
    return isRoot ? row.add(Document.COLUMN_DISPLAY_NAME, title()) : row;
  }

  @Override
  protected boolean shouldHideDocument(String id) throws FileNotFoundException {
    return SharedStorage.isPrivate(getFileForDocId(id).toPath());
  }

  @Override
  public Cursor querySearchDocuments(String root, String @Nullable [] projection, Bundle query)
      throws FileNotFoundException {
    return querySearchDocuments(folder.toFile(), projection, Set.of(), query);
  }

  @Override
  public DocumentsContract.Path findDocumentPath(@Nullable String parentId, String childId)
      throws FileNotFoundException {
    File parent = parentId == null ? folder.toFile() : getFileForDocId(parentId);
    return new DocumentsContract.Path(
        parentId == null ? rootId : null, findDocumentPath(parent, getFileForDocId(childId)));
  }

  /** The index sees a write by itself. */
  @Override
  public ParcelFileDescriptor openDocument(
      String id, String mode, @Nullable CancellationSignal cancellation)
      throws FileNotFoundException {
    return ParcelFileDescriptor.open(getFileForDocId(id), ParcelFileDescriptor.parseMode(mode));
  }

  @Override
  protected void onDocIdDeleted(String id, boolean revokeGrants) {
    if (revokeGrants) {
      revokeDocumentPermission(id);
    }
  }

  @Override
  public AssetFileDescriptor openDocumentThumbnail(
      String id, Point size, @Nullable CancellationSignal cancellation)
      throws FileNotFoundException {
    return Contents.openThumbnail(itemOf(getFileForDocId(id)), size);
  }

  Item itemOf(File file) throws FileNotFoundException {
    MediaIndex index = MediaIndex.of(requireContext());
    Item item = index.at(file.toPath());
    item = item != null ? item : index.scan(file.toPath());
    if (item == null) {
      throw new FileNotFoundException("Missing file at " + file);
    }
    return item;
  }
}
