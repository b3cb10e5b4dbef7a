package test.faults;

import android.os.Bundle;
import android.widget.EditText;
import android.widget.TextView;

/** Loses nothing, and shows what was typed in a caption only once it has been built again. */
public class Echo extends Column {
  private TextView caption;
  private EditText field;

  @Override
  void fill() {
    caption = text("No name yet");
    field = add(new EditText(this));
    field.setId(android.R.id.edit);
  }

  @Override
  protected void onRestoreInstanceState(Bundle state) {
    super.onRestoreInstanceState(state);
    if (field.length() > 0) {
      caption.setText("It has a name");
    }
  }
}
