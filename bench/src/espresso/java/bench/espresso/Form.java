package bench.espresso;

import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.widget.Button;
import android.widget.CheckBox;
import android.widget.EditText;
import android.widget.LinearLayout;
import android.widget.TextView;

/** Greets the name that is typed. */
public final class Form extends Activity {
  static final int NAME = 1;
  static final int LOUD = 2;
  static final int GREET = 3;
  static final int GREETING = 4;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    var column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    column.setFitsSystemWindows(true);
    EditText name = add(column, new EditText(this), NAME);
    CheckBox loud = add(column, new CheckBox(this), LOUD);
    Button greet = add(column, new Button(this), GREET);
    TextView greeting = add(column, new TextView(this), GREETING);
    greeting.setFreezesText(true);
    greet.setText("Greet");
    greet.setOnClickListener(
        view -> greeting.setText("Hello, " + name.getText() + (loud.isChecked() ? "!" : "")));
    setContentView(column);
  }

  private static <V extends View> V add(LinearLayout column, V view, int id) {
    view.setId(id);
    column.addView(view);
    return view;
  }
}
