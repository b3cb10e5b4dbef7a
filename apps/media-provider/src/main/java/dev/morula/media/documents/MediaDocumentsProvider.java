package dev.morula.media.documents;

import static java.util.Objects.requireNonNull;

import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.database.DatabaseUtils;
import android.database.MatrixCursor;
import android.graphics.Point;
import android.net.Uri;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.provider.DocumentsContract.Document;
import android.provider.DocumentsContract.Root;
import android.provider.DocumentsProvider;
import android.provider.MediaStore;
import android.provider.MediaStore.Files.FileColumns;
import com.android.providers.media.module.R;
import dev.morula.media.store.Contents;
import dev.morula.media.store.Item;
import dev.morula.media.store.MediaIndex;
import java.io.FileNotFoundException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pictures, videos, audio and documents wherever they lie, each kind by its folders. */
public final class MediaDocumentsProvider extends DocumentsProvider {
  public static final String AUTHORITY = "com.android.providers.media.documents";

  private static final Uri FILES = MediaStore.Files.getContentUri(MediaStore.VOLUME_EXTERNAL);
  private static final int MAX_RECENT = 64;

  /** Ids are {@code images_root}, {@code images_bucket:ID} and {@code image:ID}. */
  private enum Shelf {
    IMAGES(
        "images",
        "image",
        FileColumns.MEDIA_TYPE_IMAGE,
        "image/*",
        R.string.root_images,
        R.drawable.photo),
    VIDEOS(
        "videos",
        "video",
        FileColumns.MEDIA_TYPE_VIDEO,
        "video/*",
        R.string.root_videos,
        R.drawable.video),
    AUDIO(
        "audio",
        "audio",
        FileColumns.MEDIA_TYPE_AUDIO,
        "audio/*\napplication/ogg",
        R.string.root_audio,
        R.drawable.audio),
    DOCUMENTS(
        "documents",
        "document",
        FileColumns.MEDIA_TYPE_DOCUMENT,
        "text/*\napplication/*",
        R.string.root_documents,
        R.drawable.document);

    final String many;
    final String one;
    final String condition;
    final String mimeTypes;
    final int title;
    final int icon;

    Shelf(String many, String one, int mediaType, String mimeTypes, int title, int icon) {
      this.many = many;
      this.one = one;
      this.condition = "media_type = " + mediaType;
      this.mimeTypes = mimeTypes;
      this.title = title;
      this.icon = icon;
    }

    static Shelf of(String id) throws FileNotFoundException {
      return Stream.of(values())
          .filter(
              shelf ->
                  id.matches(
                      shelf.many
                          + "_root|("
                          + shelf.many
                          + "_bucket|"
                          + shelf.one
                          + "):-?\\d{1,18}"))
          .findFirst()
          .orElseThrow(() -> new FileNotFoundException("Unsupported document " + id));
    }
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor queryRoots(String @Nullable [] projection) {
    var roots =
        new MatrixCursor(projection == null ? SharedFilesProvider.ROOT_COLUMNS : projection);
    for (Shelf shelf : Shelf.values()) {
      roots
          .newRow()
          .add(Root.COLUMN_ROOT_ID, shelf.many + "_root")
          .add(Root.COLUMN_DOCUMENT_ID, shelf.many + "_root")
          .add(Root.COLUMN_TITLE, requireContext().getString(shelf.title))
          .add(Root.COLUMN_ICON, shelf.icon)
          .add(Root.COLUMN_MIME_TYPES, shelf.mimeTypes)
          .add(
              Root.COLUMN_FLAGS,
              Root.FLAG_LOCAL_ONLY | Root.FLAG_SUPPORTS_RECENTS | Root.FLAG_SUPPORTS_SEARCH);
    }
    return roots;
  }

  @Override
  public Cursor queryDocument(String id, String @Nullable [] projection)
      throws FileNotFoundException {
    Shelf shelf = Shelf.of(id);
    if (id.endsWith("_root")) {
      MatrixCursor root = cursor(projection);
      addFolder(root, id, requireContext().getString(shelf.title));
      return root;
    }
    return id.contains("_bucket")
        ? folders(shelf, "bucket_id = " + numberIn(id), projection)
        : files(shelf, "_id = " + numberIn(id), 1, projection);
  }

  @Override
  public Cursor queryChildDocuments(
      String id, String @Nullable [] projection, @Nullable String order)
      throws FileNotFoundException {
    return id.endsWith("_root")
        ? folders(Shelf.of(id), "1", projection)
        : files(Shelf.of(id), "bucket_id = " + numberIn(id), Integer.MAX_VALUE, projection);
  }

  @Override
  public Cursor queryRecentDocuments(String root, String @Nullable [] projection)
      throws FileNotFoundException {
    return files(Shelf.of(root), "1", MAX_RECENT, projection);
  }

  @Override
  public Cursor querySearchDocuments(String root, String text, String @Nullable [] projection)
      throws FileNotFoundException {
    return files(
        Shelf.of(root),
        "instr(lower(_display_name), lower(" + DatabaseUtils.sqlEscapeString(text) + "))",
        Integer.MAX_VALUE,
        projection);
  }

  @Override
  public ParcelFileDescriptor openDocument(
      String id, String mode, @Nullable CancellationSignal cancellation)
      throws FileNotFoundException {
    if (!mode.equals("r")) {
      throw new IllegalArgumentException("Media is read-only");
    }
    return ParcelFileDescriptor.open(
        itemOf(id).path().toFile(), ParcelFileDescriptor.MODE_READ_ONLY);
  }

  @Override
  public AssetFileDescriptor openDocumentThumbnail(
      String id, Point size, @Nullable CancellationSignal cancellation)
      throws FileNotFoundException {
    return Contents.openThumbnail(itemOf(id), size);
  }

  @Override
  public void deleteDocument(String id) throws FileNotFoundException {
    if (!itemOf(id).path().toFile().delete()) {
      throw new FileNotFoundException("Failed to delete " + id);
    }
  }

  private Item itemOf(String id) throws FileNotFoundException {
    Item item =
        id.startsWith(Shelf.of(id).one + ":")
            ? MediaIndex.of(requireContext()).withId(numberIn(id))
            : null;
    if (item == null) {
      throw new FileNotFoundException("No item for " + id);
    }
    return item;
  }

  private static long numberIn(String id) {
    return Long.parseLong(id.substring(id.indexOf(':') + 1));
  }

  private MatrixCursor cursor(String @Nullable [] projection) {
    var cursor =
        new MatrixCursor(projection == null ? SharedFilesProvider.DOCUMENT_COLUMNS : projection);
    cursor.setNotificationUri(requireContext().getContentResolver(), FILES);
    return cursor;
  }

  private Cursor folders(Shelf shelf, String condition, String @Nullable [] projection) {
    MatrixCursor folders = cursor(projection);
    try (Cursor rows =
        query(shelf, "DISTINCT bucket_id, coalesce(bucket_display_name, '/')", condition, "2")) {
      while (rows.moveToNext()) {
        addFolder(folders, shelf.many + "_bucket:" + rows.getLong(0), rows.getString(1));
      }
    }
    return folders;
  }

  private static void addFolder(MatrixCursor folders, String id, String name) {
    folders
        .newRow()
        .add(Document.COLUMN_DOCUMENT_ID, id)
        .add(Document.COLUMN_DISPLAY_NAME, name)
        .add(Document.COLUMN_MIME_TYPE, Document.MIME_TYPE_DIR)
        .add(Document.COLUMN_FLAGS, 0);
  }

  private Cursor files(Shelf shelf, String condition, int limit, String @Nullable [] projection) {
    MatrixCursor files = cursor(projection);
    try (Cursor rows =
        query(
            shelf,
            "_id, _display_name, mime_type, _size, date_modified",
            condition,
            "date_modified DESC LIMIT " + limit)) {
      while (rows.moveToNext()) {
        files
            .newRow()
            .add(Document.COLUMN_DOCUMENT_ID, shelf.one + ":" + rows.getLong(0))
            .add(Document.COLUMN_DISPLAY_NAME, rows.getString(1))
            .add(Document.COLUMN_MIME_TYPE, rows.getString(2))
            .add(Document.COLUMN_SIZE, rows.getLong(3))
            .add(Document.COLUMN_LAST_MODIFIED, rows.getLong(4) * 1000)
            .add(
                Document.COLUMN_FLAGS,
                Document.FLAG_SUPPORTS_DELETE
                    | (shelf == Shelf.IMAGES ? Document.FLAG_SUPPORTS_THUMBNAIL : 0));
      }
    }
    return files;
  }

  private Cursor query(Shelf shelf, String columns, String condition, String order) {
    return requireNonNull(
        requireContext()
            .getContentResolver()
            .query(
                FILES, new String[] {columns}, shelf.condition + " AND " + condition, null, order));
  }
}
