package test.hurdles;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.view.View;
import android.view.WindowInsets;
import android.widget.Button;
import android.widget.EditText;
import android.widget.LinearLayout;
import android.widget.TextView;

/** A screen that is either at fault or, with "Twin" in its name, correct. */
abstract class Column extends Activity {
  final boolean correct = getClass().getName().endsWith("Twin");

  /** What the screen keeps clear of. */
  int insetTypes = WindowInsets.Type.systemBars() | WindowInsets.Type.ime();

  private LinearLayout column;

  abstract void fill();

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    column.setOnApplyWindowInsetsListener(
        (view, insets) -> {
          var room = insets.getInsets(insetTypes);
          view.setPadding(room.left, room.top, room.right, room.bottom);
          return insets;
        });
    setContentView(column);
    text(getClass().getSimpleName());
    fill();
  }

  TextView text(String words) {
    var view = new TextView(this);
    view.setText(words);
    column.addView(view);
    return view;
  }

  EditText field(String hint, int inputType) {
    var field = new EditText(this);
    field.setId(column.getChildCount());
    field.setHint(hint);
    field.setInputType(inputType);
    column.addView(field);
    return field;
  }

  void button(String label, Runnable action) {
    var button = new Button(this);
    button.setText(label);
    button.setOnClickListener(view -> action.run());
    column.addView(button);
  }

  /** What is added after it stands at the bottom. */
  void gap() {
    column.addView(new View(this), new LinearLayout.LayoutParams(0, 0, 1));
  }

  void open(Class<?> screen) {
    startActivity(new Intent(this, screen));
  }
}
