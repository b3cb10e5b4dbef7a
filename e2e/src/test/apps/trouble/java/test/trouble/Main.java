package test.trouble;

import android.app.Activity;
import android.content.ActivityNotFoundException;
import android.content.Intent;
import android.os.Bundle;
import android.os.SystemClock;
import android.speech.RecognizerIntent;
import android.util.Log;
import android.widget.Button;
import android.widget.EditText;
import android.widget.LinearLayout;

/** Two fields, and buttons that make trouble. Its words are markup, which must stay text. */
public class Main extends Activity {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  private LinearLayout column;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    column.setFitsSystemWindows(true);
    for (int id : new int[] {android.R.id.text1, android.R.id.text2}) {
      var field = new EditText(this);
      field.setId(id);
      field.setSingleLine();
      column.addView(field);
    }
    button(MARKUP, () -> Log.i("Trouble", MARKUP));
    button(
        "Crash",
        () -> {
          throw new IllegalStateException(MARKUP);
        });
    button("Hang", this::hang);
    button("Listen", this::listen);
    button("Twin", () -> {});
    button("Twin", () -> {});
    if (getIntent().getData() != null) {
      button("Linked to " + getIntent().getData(), () -> {});
    }
    setContentView(column);
  }

  private void hang() {
    Log.i("Trouble", "hanging");
    SystemClock.sleep(Long.MAX_VALUE / 2);
  }

  private void listen() {
    try {
      startActivity(new Intent(RecognizerIntent.ACTION_RECOGNIZE_SPEECH));
    } catch (ActivityNotFoundException e) {
      Log.i("Trouble", "nobody listens");
    }
  }

  private void button(String label, Runnable action) {
    var button = new Button(this);
    button.setText(label);
    button.setAllCaps(false);
    button.setOnClickListener(view -> action.run());
    column.addView(button);
  }
}
