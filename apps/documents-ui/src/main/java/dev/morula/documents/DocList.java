package dev.morula.documents;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.net.Uri;
import android.os.AsyncTask;
import android.provider.DocumentsContract;
import android.text.format.DateUtils;
import android.text.format.Formatter;
import android.util.Log;
import android.util.LruCache;
import android.util.Size;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.ImageView;
import android.widget.TextView;
import com.android.documentsui.R;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of a folder. Those that the app cannot take are dimmed. */
final class DocList extends ArrayAdapter<Doc> {
  private static final Size THUMBNAIL = new Size(128, 128);
  private static final int CACHED_THUMBNAILS = 64;

  final Set<Uri> selected = new LinkedHashSet<>();
  private final Request request;
  private final LruCache<Doc, Bitmap> thumbnails = new LruCache<>(CACHED_THUMBNAILS);

  DocList(Context context, Request request) {
    super(context, R.layout.item, android.R.id.title);
    this.request = request;
  }

  @Override
  public boolean areAllItemsEnabled() {
    return false;
  }

  @Override
  public boolean isEnabled(int position) {
    return position < getCount() && request.takes(requireNonNull(getItem(position)));
  }

  @Override
  public View getView(int position, @Nullable View reused, ViewGroup parent) {
    View row = super.getView(position, reused, parent);
    Doc doc = requireNonNull(getItem(position));
    List<String> facts = new ArrayList<>();
    if (doc.modified() > 0) {
      facts.add(
          DateUtils.formatDateTime(
              getContext(),
              doc.modified(),
              DateUtils.FORMAT_SHOW_DATE | DateUtils.FORMAT_ABBREV_ALL));
    }
    if (!doc.isFolder() && doc.size() >= 0) {
      facts.add(Formatter.formatFileSize(getContext(), doc.size()));
    }
    label(row, doc.name(), String.join(", ", facts));
    row.setEnabled(isEnabled(position));
    row.requireViewById(android.R.id.title).setEnabled(isEnabled(position));
    row.setAlpha(isEnabled(position) ? 1 : 0.6f);
    row.setBackgroundColor(selected.contains(doc.uri()) ? 0x33808080 : Color.TRANSPARENT);
    showIcon(doc, row.requireViewById(R.id.icon_mime));
    return row;
  }

  static void label(View row, String title, String detail) {
    row.<TextView>requireViewById(android.R.id.title).setText(title);
    TextView second = row.requireViewById(R.id.metadata);
    second.setText(detail);
    second.setVisibility(detail.isEmpty() ? View.GONE : View.VISIBLE);
  }

  private void showIcon(Doc doc, ImageView view) {
    view.setTag(doc);
    boolean checked = selected.contains(doc.uri());
    Bitmap thumbnail = checked ? null : thumbnails.get(doc);
    view.setScaleType(
        thumbnail != null ? ImageView.ScaleType.CENTER_CROP : ImageView.ScaleType.CENTER);
    if (thumbnail != null) {
      view.setImageBitmap(thumbnail);
      return;
    }
    view.setImageResource(checked ? R.drawable.check : iconOf(doc));
    if (!checked
        && doc.mimeType().startsWith("image/")
        && doc.has(DocumentsContract.Document.FLAG_SUPPORTS_THUMBNAIL)) {
      AsyncTask.SERIAL_EXECUTOR.execute(() -> load(doc, view));
    }
  }

  private void load(Doc doc, ImageView view) {
    try {
      if (doc.equals(view.getTag())) {
        thumbnails.put(
            doc, getContext().getContentResolver().loadThumbnail(doc.uri(), THUMBNAIL, null));
        view.post(() -> showIcon((Doc) view.getTag(), view));
      }
    } catch (IOException | RuntimeException e) {
      Log.w("DocumentsUI", "No thumbnail of " + doc.uri() + ": " + e);
    }
  }

  private static int iconOf(Doc doc) {
    return switch (doc.mimeType().replaceFirst("/.*", "")) {
      case "image" -> R.drawable.photo;
      case "video" -> R.drawable.video;
      case "audio" -> R.drawable.audio;
      default -> doc.isFolder() ? R.drawable.folder : R.drawable.document;
    };
  }
}
