package test.probe;

import android.content.ContentProviderOperation;
import android.content.Context;
import android.content.Intent;
import android.database.ContentObserver;
import android.net.Uri;
import android.provider.Settings;
import android.view.ViewConfiguration;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Uses the peer's providers. */
final class ProviderChecks {
  private static final Uri NOTES = Uri.parse("content://test.peer.notes");
  private static final Uri SECRET = Uri.parse("content://test.peer.vault/secret");

  static Object read(Context app, String authority) throws IOException {
    try (InputStream in =
        app.getContentResolver().openInputStream(SECRET.buildUpon().authority(authority).build())) {
      return new BufferedReader(new InputStreamReader(in)).readLine();
    }
  }

  static Object persist(Context app, String unused) {
    app.getContentResolver()
        .takePersistableUriPermission(SECRET, Intent.FLAG_GRANT_READ_URI_PERMISSION);
    return app.getContentResolver().getPersistedUriPermissions().size();
  }

  static Object batch(Context app, String unused) throws Exception {
    BlockingQueue<Uri> changes = new LinkedBlockingQueue<>();
    app.getContentResolver()
        .registerContentObserver(
            NOTES,
            true,
            new ContentObserver(null) {
              @Override
              public void onChange(boolean self, Uri uri) {
                changes.add(uri);
              }
            });
    var inserts = new ArrayList<ContentProviderOperation>();
    for (String text : List.of("a", "b")) {
      inserts.add(ContentProviderOperation.newInsert(NOTES).withValue("text", text).build());
    }
    int results = app.getContentResolver().applyBatch(NOTES.getAuthority(), inserts).length;
    return results + " " + Checks.take(changes).getPath() + " " + Checks.take(changes).getPath();
  }

  static Object coreSetting(Context app, String unused) {
    return ViewConfiguration.getLongPressTimeout()
        + " "
        + app.getResources().getConfiguration().fontScale;
  }

  static Object secureSetting(Context app, String name) {
    return Settings.Secure.getString(app.getContentResolver(), name);
  }
}
