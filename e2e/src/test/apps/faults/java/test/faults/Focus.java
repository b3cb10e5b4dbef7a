package test.faults;

import android.view.View;
import android.widget.EditText;
import android.widget.LinearLayout;
import android.widget.TextView;

/** Loses nothing but the focus, without which its field shows no help. */
public class Focus extends Column {
  @Override
  void fill() {
    EditText field = add(new EditText(this));
    field.setId(android.R.id.edit);
    TextView help = text("Letters only");
    help.setVisibility(View.GONE);
    field.setOnFocusChangeListener(
        (view, focused) -> help.setVisibility(focused ? View.VISIBLE : View.GONE));
    View first = add(new View(this));
    first.setFocusableInTouchMode(true);
    first.setLayoutParams(new LinearLayout.LayoutParams(10, 10));
    first.post(first::requestFocus);
  }
}
