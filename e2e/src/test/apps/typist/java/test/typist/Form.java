package test.typist;

import android.app.Activity;
import android.os.Bundle;
import android.text.InputType;
import android.view.View;
import android.widget.EditText;
import android.widget.LinearLayout;

/**
 * A field at the top and one at the bottom, with the soft input mode and the types that the intent
 * names.
 */
public class Form extends Activity {
  EditText field;
  EditText last;
  volatile int action;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    getWindow().setSoftInputMode(getIntent().getIntExtra("mode", 0));
    field = new EditText(this);
    field.setId(android.R.id.edit);
    field.setInputType(getIntent().getIntExtra("type", InputType.TYPE_CLASS_TEXT));
    field.setImeOptions(getIntent().getIntExtra("options", 0));
    field.setOnEditorActionListener(
        (view, id, key) -> {
          action = id;
          return false;
        });
    last = new EditText(this);
    last.setId(android.R.id.input);
    var column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    column.setFitsSystemWindows(true);
    column.addView(field);
    column.addView(new View(this), new LinearLayout.LayoutParams(1, 0, 1));
    column.addView(last);
    setContentView(column);
    if (getIntent().getBooleanExtra("focus", false)) {
      field.requestFocus();
    }
  }
}
