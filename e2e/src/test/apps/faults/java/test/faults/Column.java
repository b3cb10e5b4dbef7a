package test.faults;

import android.app.Activity;
import android.content.res.Configuration;
import android.os.Bundle;
import android.view.View;
import android.widget.Button;
import android.widget.LinearLayout;
import android.widget.TextView;

/** A screen that is either at fault or, with "Twin" in its name, correct. */
abstract class Column extends Activity {
  final boolean correct = getClass().getName().endsWith("Twin");

  /** Saved by a correct screen alone. */
  Bundle kept = new Bundle();

  private LinearLayout column;

  abstract void fill();

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    if (state != null && correct) {
      kept = state.getBundle("kept");
    }
    column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    column.setFitsSystemWindows(true);
    setContentView(column);
    text(getClass().getSimpleName());
    fill();
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putBundle("kept", kept);
  }

  <T extends View> T add(T view) {
    column.addView(view);
    return view;
  }

  TextView text(String words) {
    TextView view = add(new TextView(this));
    view.setText(words);
    return view;
  }

  void button(String label, Runnable action) {
    Button button = add(new Button(this));
    button.setText(label);
    button.setOnClickListener(view -> action.run());
  }

  Configuration configuration() {
    return getResources().getConfiguration();
  }
}
