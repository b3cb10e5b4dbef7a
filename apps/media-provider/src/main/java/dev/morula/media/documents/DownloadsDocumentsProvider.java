package dev.morula.media.documents;

import static java.util.Objects.requireNonNull;

import android.database.MatrixCursor;
import android.os.Environment;
import android.provider.DocumentsContract.Document;
import android.provider.DocumentsContract.Root;
import com.android.providers.media.module.R;
import dev.morula.media.store.Item;
import dev.morula.media.store.MediaIndex;
import dev.morula.media.store.SharedStorage;
import java.io.File;
import java.io.FileNotFoundException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * The {@code Download} folder. An id is {@code msf:} or {@code msd:} and that of a row in
 * MediaStore.
 */
public final class DownloadsDocumentsProvider extends SharedFilesProvider {
  private static final String ROOT = "downloads";

  public DownloadsDocumentsProvider() {
    super(
        "com.android.providers.downloads.documents",
        ROOT,
        SharedStorage.ROOT.resolve(Environment.DIRECTORY_DOWNLOADS));
  }

  @Override
  String title() {
    return requireContext().getString(R.string.root_downloads);
  }

  @Override
  void describe(MatrixCursor.RowBuilder root, int commonFlags) {
    root.add(Root.COLUMN_ICON, R.drawable.download).add(Root.COLUMN_FLAGS, commonFlags);
  }

  @Override
  protected String getDocIdForFile(File file) throws FileNotFoundException {
    return file.toPath().equals(folder)
        ? ROOT
        : (file.isDirectory() ? "msd:" : "msf:") + itemOf(file).id();
  }

  @Override
  protected File getFileForDocId(String id, boolean visible) throws FileNotFoundException {
    if (id.equals(ROOT)) {
      folder.toFile().mkdir();
      return folder.toFile();
    }
    Item item =
        id.matches("ms[fd]:\\d{1,18}")
            ? MediaIndex.of(requireContext()).withId(Long.parseLong(id.substring("msf:".length())))
            : null;
    if (item == null || !Files.exists(item.path())) {
      throw new FileNotFoundException("No file for " + id);
    }
    return item.path().toFile();
  }

  /** The superclass would take a document's type from its id. */
  @Override
  public String getDocumentType(String id) throws FileNotFoundException {
    File file = getFileForDocId(id);
    return file.isDirectory() ? Document.MIME_TYPE_DIR : requireNonNull(itemOf(file).mimeType());
  }

  @Override
  protected MatrixCursor.RowBuilder includeFile(
      MatrixCursor result, @Nullable String id, @Nullable File file) throws FileNotFoundException {
    return super.includeFile(result, id, file)
        .add(
            Document.COLUMN_MIME_TYPE,
            getDocumentType(id != null ? id : getDocIdForFile(requireNonNull(file))));
  }
}
