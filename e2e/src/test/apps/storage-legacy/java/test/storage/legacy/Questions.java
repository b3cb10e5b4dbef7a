package test.storage.legacy;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.BroadcastReceiver;
import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.database.Cursor;
import android.net.Uri;
import android.os.Environment;
import android.provider.MediaStore;
import java.io.File;
import java.io.FileWriter;
import java.io.IOException;

/** Uses shared storage as apps did before scoped storage. */
public class Questions extends BroadcastReceiver {
  @Override
  public void onReceive(Context context, Intent intent) {
    try {
      setResultData(String.valueOf(answer(context.getContentResolver(), intent)));
    } catch (IOException | RuntimeException e) {
      setResultData(e.toString());
    }
  }

  private static Object answer(ContentResolver resolver, Intent intent) throws IOException {
    File folder = new File(Environment.getExternalStorageDirectory(), "Legacy");
    switch (intent.getAction()) {
      case "write":
        folder.mkdir();
        new FileWriter(new File(folder, "old.jpg"), UTF_8).close();
        var values = new ContentValues();
        values.put("_data", new File(folder, "old.jpg").getPath());
        return resolver.insert(MediaStore.Images.Media.EXTERNAL_CONTENT_URI, values);
      case "albums":
        try (Cursor rows =
            resolver.query(
                MediaStore.Images.Media.EXTERNAL_CONTENT_URI,
                new String[] {"bucket_display_name", "COUNT(*) AS count"},
                "_data LIKE ?) GROUP BY (bucket_id",
                new String[] {"/storage/emulated/0/Legacy/%"},
                "date_added DESC LIMIT 5")) {
          rows.moveToFirst();
          return rows.getString(0) + " " + rows.getInt(1);
        }
      default:
        resolver
            .openFileDescriptor(Uri.parse(intent.getStringExtra("uri")), intent.getAction())
            .close();
        return "opened";
    }
  }
}
