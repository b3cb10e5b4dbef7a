package test.hurdles;

import android.Manifest;
import android.app.Activity;
import android.content.Intent;
import android.content.SharedPreferences;
import android.content.pm.PackageManager;
import android.os.Bundle;
import android.text.InputType;
import android.util.Patterns;
import android.widget.EditText;
import android.widget.TextView;

/** Screens that an explorer must get through, or must not misjudge. */
public final class Gates {
  private Gates() {}

  /** Shows how it was reached. */
  public static class Prize extends Column {
    @Override
    void fill() {}

    @Override
    TextView text(String words) {
      return super.text(getIntent().getAction());
    }

    static void open(Activity from, String words) {
      from.startActivity(new Intent(from, Prize.class).setAction(words));
    }
  }

  /** Goes on only if each field has what its input type asks for. No hint gives that away. */
  public static class Order extends Column {
    @Override
    void fill() {
      EditText mail =
          field("To", InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_EMAIL_ADDRESS);
      EditText phone = field("Call", InputType.TYPE_CLASS_PHONE);
      EditText count = field("How many", InputType.TYPE_CLASS_NUMBER);
      button(
          "Send",
          () -> {
            if (Patterns.EMAIL_ADDRESS.matcher(mail.getText()).matches()
                && phone.getText().toString().matches("\\d{7,}")
                && count.getText().toString().matches("\\d+")) {
              Prize.open(this, "Ordered");
            }
          });
    }
  }

  /** Goes on only with a file from the system's picker. */
  public static class Attachment extends Column {
    @Override
    void fill() {
      button(
          "Attach",
          () ->
              startActivityForResult(new Intent(Intent.ACTION_OPEN_DOCUMENT).setType("text/*"), 1));
    }

    @Override
    protected void onActivityResult(int request, int result, Intent data) {
      if (result == RESULT_OK) {
        Prize.open(this, "Attached");
      }
    }
  }

  /** Asks for a permission whenever it lacks it, and the system's dialog is no lost screen. */
  public static class Question extends Column {
    @Override
    void fill() {
      if (checkSelfPermission(Manifest.permission.CAMERA) != PackageManager.PERMISSION_GRANTED) {
        requestPermissions(new String[] {Manifest.permission.CAMERA}, 1);
      }
    }
  }

  /** Says something for a few seconds, which is no state. */
  public static class Message extends Column {
    @Override
    void fill() {
      TextView message = text("");
      button(
          "Keep",
          () -> {
            message.setText("Kept");
            message.postDelayed(() -> message.setText(""), 9_000);
          });
    }
  }

  /** Works out how long it has been open only when it is built, which loses nothing. */
  public static class Stopwatch extends Column {
    @Override
    void fill() {
      SharedPreferences kept = getPreferences(MODE_PRIVATE);
      long now = System.currentTimeMillis();
      long since = kept.getLong("since", now);
      kept.edit().putLong("since", since).commit();
      text("Open for " + (now - since) / 1000 + " s");
    }
  }

  /** Plays for as long as its process lives, which a foreground service sees to. */
  public static class Player extends Column {
    private static boolean isPlaying;

    @Override
    protected void onCreate(Bundle state) {
      if (state == null) {
        isPlaying = true;
        startService(new Intent(this, Playback.class));
      }
      super.onCreate(state);
    }

    @Override
    void fill() {
      text(isPlaying ? "Playing" : "Silent");
    }

    @Override
    protected void onDestroy() {
      super.onDestroy();
      if (isFinishing()) {
        stopService(new Intent(this, Playback.class));
      }
    }
  }

  /** Crashes at a tap. */
  public static class Broken extends Column {
    @Override
    void fill() {
      button("Go", () -> Integer.parseInt(getClass().getSimpleName()));
    }
  }

  /** Shows the same cause, with another message. */
  public static class BrokenToo extends Broken {}
}
