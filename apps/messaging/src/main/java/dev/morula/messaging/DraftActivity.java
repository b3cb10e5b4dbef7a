package dev.morula.messaging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.Activity;
import android.content.Intent;
import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.net.Uri;
import android.provider.OpenableColumns;
import android.util.Log;
import android.view.View;
import android.widget.TextView;
import com.android.messaging.R;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A draft's fields and attachments, and a button that says why it cannot be sent. */
abstract class DraftActivity extends Activity {
  final void show(int whyNotSent) {
    setContentView(R.layout.draft);
    this.<TextView>requireViewById(R.id.heading).setText(getTitle());
    requireViewById(R.id.send)
        .setOnClickListener(
            view -> this.<TextView>requireViewById(R.id.status).setText(whyNotSent));
    this.<TextView>requireViewById(R.id.attachments)
        .setText(streams().stream().map(this::describe).collect(Collectors.joining("\n")));
  }

  /** Shows a field with the first of the values that is not empty. */
  final void field(int id, @Nullable CharSequence... values) {
    TextView field = requireViewById(id);
    field.setVisibility(View.VISIBLE);
    for (CharSequence value : values) {
      if (field.length() == 0) {
        field.setText(value);
      }
    }
  }

  private List<Uri> streams() {
    if (Intent.ACTION_SEND_MULTIPLE.equals(getIntent().getAction())) {
      return requireNonNullElse(
          getIntent().getParcelableArrayListExtra(Intent.EXTRA_STREAM, Uri.class), List.of());
    }
    Uri only = getIntent().getParcelableExtra(Intent.EXTRA_STREAM, Uri.class);
    return only == null ? List.of() : List.of(only);
  }

  private String describe(Uri stream) {
    try (AssetFileDescriptor file =
        requireNonNull(
            getContentResolver().openAssetFileDescriptor(stream, "r"),
            "its provider gave nothing")) {
      return getString(
          R.string.attachment,
          nameOf(stream),
          android.text.format.Formatter.formatShortFileSize(
              this,
              Math.max(
                  0,
                  file.getLength() >= 0
                      ? file.getLength()
                      : file.getParcelFileDescriptor().getStatSize())));
    } catch (IOException | RuntimeException e) {
      // Whatever the sender's provider throws arrives here.
      Log.w("Messaging", "Cannot read " + stream, e);
      return getString(R.string.unreadable, stream, e.getMessage());
    }
  }

  private @Nullable String nameOf(Uri stream) {
    try (Cursor row =
        getContentResolver()
            .query(stream, new String[] {OpenableColumns.DISPLAY_NAME}, null, null)) {
      return row != null && row.moveToFirst() && row.getColumnCount() > 0
          ? row.getString(0)
          : stream.getLastPathSegment();
    }
  }
}
