package dev.morula.camera;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.Activity;
import android.content.ContentValues;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.provider.MediaStore;
import android.text.format.DateFormat;
import android.util.Log;
import android.view.View;
import android.widget.ImageView;
import android.widget.TextView;
import com.android.camera2.R;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes a picture for the app that asks, or else into {@code DCIM/Camera}. */
public final class CaptureActivity extends Activity {
  /** The longest side of the bitmap that an app gets if it names no file. */
  private static final int INLINE_SIZE = 240;

  private static final String TAKEN = "taken";

  private interface Step {
    void run() throws IOException;
  }

  private boolean taken;

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.capture);
    boolean forApp =
        requireNonNullElse(getIntent().getAction(), "").startsWith(MediaStore.ACTION_IMAGE_CAPTURE);
    onTap(R.id.shutter_button, forApp ? () -> review(true) : this::keep);
    onTap(R.id.retake_button, () -> review(false));
    onTap(R.id.done_button, this::deliver);
    onTap(R.id.cancel_button, this::finish);
    review(state != null && state.getBoolean(TAKEN));
    int screen = getResources().getDisplayMetrics().heightPixels;
    attempt(
        () ->
            this.<ImageView>requireViewById(R.id.preview_content)
                .setImageBitmap(Scene.decode(Scene.jpeg(), screen)));
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putBoolean(TAKEN, taken);
  }

  private void review(boolean taken) {
    this.taken = taken;
    requireViewById(R.id.shutter_button).setVisibility(taken ? View.GONE : View.VISIBLE);
    IntStream.of(R.id.retake_button, R.id.done_button, R.id.cancel_button)
        .forEach(id -> requireViewById(id).setVisibility(taken ? View.VISIBLE : View.GONE));
  }

  private void deliver() throws IOException {
    Uri output = getIntent().getParcelableExtra(MediaStore.EXTRA_OUTPUT, Uri.class);
    if (output == null) {
      setResult(
          RESULT_OK,
          new Intent("inline-data").putExtra("data", Scene.decode(Scene.jpeg(), INLINE_SIZE)));
    } else {
      write(output, Scene.jpeg());
      setResult(RESULT_OK);
    }
    finish();
  }

  private void keep() throws IOException {
    byte[] jpeg = Scene.jpeg();
    var values = new ContentValues();
    values.put(
        MediaStore.MediaColumns.DISPLAY_NAME,
        DateFormat.format("'IMG_'yyyyMMdd_HHmmss'.jpg'", System.currentTimeMillis()).toString());
    values.put(MediaStore.MediaColumns.RELATIVE_PATH, "DCIM/Camera");
    write(
        requireNonNull(
            getContentResolver().insert(MediaStore.Images.Media.EXTERNAL_CONTENT_URI, values)),
        jpeg);
    say(getString(R.string.saved));
  }

  private void write(Uri uri, byte[] jpeg) throws IOException {
    try (OutputStream out = requireNonNull(getContentResolver().openOutputStream(uri, "wt"))) {
      out.write(jpeg);
    }
  }

  private void onTap(int id, Step step) {
    requireViewById(id).setOnClickListener(view -> attempt(step));
  }

  private void attempt(Step step) {
    try {
      step.run();
    } catch (IOException | SecurityException | IllegalArgumentException e) {
      Log.e("Camera", "Cannot take the picture", e);
      say(getString(R.string.failed, e.getMessage()));
    }
  }

  private void say(String message) {
    this.<TextView>requireViewById(R.id.message).setText(message);
  }
}
