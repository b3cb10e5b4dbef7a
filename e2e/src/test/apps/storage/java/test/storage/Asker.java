package test.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.Manifest;
import android.app.Activity;
import android.app.PendingIntent;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.content.IntentSender;
import android.database.Cursor;
import android.graphics.Bitmap;
import android.media.RingtoneManager;
import android.net.Uri;
import android.os.Bundle;
import android.provider.ContactsContract;
import android.provider.MediaStore;
import android.provider.OpenableColumns;
import android.util.Log;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Starts the picker that its intent's action names, and logs what comes back. */
public class Asker extends Activity {
  private Uri output;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    String what = getIntent().getAction();
    try {
      if (what.equals("permission")) {
        requestPermissions(
            new String[] {
              Manifest.permission.READ_MEDIA_IMAGES,
              Manifest.permission.READ_MEDIA_VISUAL_USER_SELECTED
            },
            0);
      } else if (what.endsWith("Request")) {
        startIntentSenderForResult(request(what).getIntentSender(), 0, null, 0, 0, 0);
      } else {
        startActivityForResult(picker(what), 0);
      }
    } catch (IntentSender.SendIntentException e) {
      throw new IllegalStateException(e);
    }
  }

  private PendingIntent request(String what) {
    List<Uri> uris = List.of(MediaChecks.named(this, getIntent().getStringExtra("name")));
    return switch (what) {
      case "writeRequest" -> MediaStore.createWriteRequest(getContentResolver(), uris);
      case "trashRequest" -> MediaStore.createTrashRequest(getContentResolver(), uris, true);
      case "favoriteRequest" -> MediaStore.createFavoriteRequest(getContentResolver(), uris, true);
      default -> MediaStore.createDeleteRequest(getContentResolver(), uris);
    };
  }

  private Intent picker(String what) {
    return switch (what) {
      case "create" ->
          new Intent(Intent.ACTION_CREATE_DOCUMENT)
              .addCategory(Intent.CATEGORY_OPENABLE)
              .setType("text/plain")
              .putExtra(Intent.EXTRA_TITLE, "backup");
      case "open" ->
          new Intent(Intent.ACTION_OPEN_DOCUMENT)
              .setType("text/*")
              .putExtra(Intent.EXTRA_ALLOW_MULTIPLE, true);
      case "anything" -> new Intent(Intent.ACTION_GET_CONTENT).setType("*/*");
      case "tree" -> new Intent(Intent.ACTION_OPEN_DOCUMENT_TREE);
      case "photo" -> new Intent(MediaStore.ACTION_PICK_IMAGES);
      case "photos" ->
          new Intent(MediaStore.ACTION_PICK_IMAGES).putExtra(MediaStore.EXTRA_PICK_IMAGES_MAX, 2);
      case "content" -> new Intent(Intent.ACTION_GET_CONTENT).setType("image/*");
      case "gallery" -> new Intent(Intent.ACTION_PICK, MediaChecks.IMAGES);
      case "snapshot" -> new Intent(MediaStore.ACTION_IMAGE_CAPTURE);
      case "capture" -> {
        output = getContentResolver().insert(MediaChecks.IMAGES, new ContentValues());
        yield new Intent(MediaStore.ACTION_IMAGE_CAPTURE).putExtra(MediaStore.EXTRA_OUTPUT, output);
      }
      case "phone" ->
          new Intent(Intent.ACTION_PICK, ContactsContract.CommonDataKinds.Phone.CONTENT_URI);
      default ->
          new Intent(RingtoneManager.ACTION_RINGTONE_PICKER)
              .putExtra(RingtoneManager.EXTRA_RINGTONE_TYPE, RingtoneManager.TYPE_ALARM);
    };
  }

  @Override
  protected void onActivityResult(int request, int result, Intent data) {
    String outcome;
    try {
      outcome = result == RESULT_OK ? use(data) : "cancelled";
    } catch (IOException | RuntimeException e) {
      outcome = e.toString();
    }
    Log.i("Storage", "Result: " + outcome + ".");
    finish();
  }

  @Override
  public void onRequestPermissionsResult(int request, String[] permissions, int[] results) {
    Log.i("Storage", "Result: " + Arrays.toString(results) + ".");
    finish();
  }

  private String use(Intent data) throws IOException {
    switch (getIntent().getAction()) {
      case "create" -> {
        try (OutputStream out = getContentResolver().openOutputStream(data.getData())) {
          out.write("a note".getBytes(UTF_8));
        }
      }
      case "tree" -> {
        getContentResolver()
            .takePersistableUriPermission(
                data.getData(),
                Intent.FLAG_GRANT_READ_URI_PERMISSION | Intent.FLAG_GRANT_WRITE_URI_PERMISSION);
        return data.getDataString();
      }
      case "snapshot" -> {
        Bitmap small = data.getParcelableExtra("data", Bitmap.class);
        return small.getWidth() + "x" + small.getHeight();
      }
      case "capture" -> {
        return Checks.rowsOf(
                getContentResolver().query(output, new String[] {"width", "height"}, null, null))
            .toString();
      }
      case "phone" -> {
        return Checks.rowsOf(
                getContentResolver()
                    .query(data.getData(), new String[] {"display_name", "data1"}, null, null))
            .toString();
      }
      case "tone" -> {
        return String.valueOf(
            data.getParcelableExtra(RingtoneManager.EXTRA_RINGTONE_PICKED_URI, Uri.class));
      }
      default -> {}
    }
    if (data.getData() != null) {
      return describe(this, data.getData());
    }
    List<String> all = new ArrayList<>();
    for (int i = 0; data.getClipData() != null && i < data.getClipData().getItemCount(); i++) {
      all.add(describe(this, data.getClipData().getItemAt(i).getUri()));
    }
    return all.toString();
  }

  /** The name and length of what a URI opens, and its authority and first segment. */
  static String describe(Context context, Uri uri) throws IOException {
    try (InputStream in = context.getContentResolver().openInputStream(uri);
        Cursor row =
            context
                .getContentResolver()
                .query(uri, new String[] {OpenableColumns.DISPLAY_NAME}, null, null)) {
      row.moveToFirst();
      String name = row.getString(row.getColumnIndexOrThrow(OpenableColumns.DISPLAY_NAME));
      return name
          + " from "
          + uri.getAuthority()
          + "/"
          + uri.getPathSegments().get(0)
          + " of "
          + in.readAllBytes().length;
    }
  }
}
