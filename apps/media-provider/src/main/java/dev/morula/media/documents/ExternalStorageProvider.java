package dev.morula.media.documents;

import static java.util.Objects.requireNonNullElse;

import android.database.Cursor;
import android.database.MatrixCursor;
import android.os.Build;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.provider.DocumentsContract;
import android.provider.DocumentsContract.Root;
import android.provider.Settings;
import com.android.providers.media.module.R;
import dev.morula.media.store.SharedStorage;
import java.io.File;
import java.io.FileNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** All of shared storage. An id is {@code primary:} and a path below the root. */
public final class ExternalStorageProvider extends SharedFilesProvider {
  private static final String PREFIX =
      DocumentsContract.EXTERNAL_STORAGE_PRIMARY_EMULATED_ROOT_ID + ":";

  public ExternalStorageProvider() {
    super(
        DocumentsContract.EXTERNAL_STORAGE_PROVIDER_AUTHORITY,
        DocumentsContract.EXTERNAL_STORAGE_PRIMARY_EMULATED_ROOT_ID,
        SharedStorage.ROOT);
  }

  public static String idOf(Path file) {
    return PREFIX + SharedStorage.relative(file);
  }

  public static Path pathOf(String id) {
    Path path =
        new File(SharedStorage.ROOT.toFile(), id.substring(id.indexOf(':') + 1))
            .toPath()
            .normalize();
    if (!id.startsWith(PREFIX) || !path.startsWith(SharedStorage.ROOT)) {
      throw new IllegalArgumentException("No root for " + id);
    }
    return path;
  }

  @Override
  String title() {
    return requireNonNullElse(
        Settings.Global.getString(
            requireContext().getContentResolver(), Settings.Global.DEVICE_NAME),
        Build.MODEL);
  }

  @Override
  void describe(MatrixCursor.RowBuilder root, int commonFlags) {
    root.add(Root.COLUMN_ICON, R.drawable.phone)
        .add(Root.COLUMN_FLAGS, commonFlags | Root.FLAG_SUPPORTS_IS_CHILD);
  }

  @Override
  protected String getDocIdForFile(File file) {
    return idOf(file.toPath());
  }

  @Override
  protected File getFileForDocId(String id, boolean visible) {
    return pathOf(id).toFile();
  }

  /** Apps test for a document by querying it. */
  @Override
  public Cursor queryDocument(String id, String @Nullable [] projection)
      throws FileNotFoundException {
    return super.queryDocument(existing(id), projection);
  }

  @Override
  public ParcelFileDescriptor openDocument(
      String id, String mode, @Nullable CancellationSignal cancellation)
      throws FileNotFoundException {
    return super.openDocument(existing(id), mode, cancellation);
  }

  @Override
  protected boolean shouldBlockDirectoryFromTree(String id) {
    return SharedStorage.relative(pathOf(id)).matches("(?i)|Download|Android");
  }

  private static String existing(String id) throws FileNotFoundException {
    if (!Files.exists(pathOf(id))) {
      throw new FileNotFoundException("Missing file for " + id + " at " + pathOf(id));
    }
    return id;
  }
}
