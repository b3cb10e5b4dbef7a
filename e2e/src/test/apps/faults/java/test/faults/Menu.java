package test.faults;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.widget.Button;
import android.widget.GridLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A button for each other activity. */
public class Menu extends Activity {
  /** Set only by a tap here, so a new process has none. */
  static String user;

  static List<String> cart;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    var grid = new GridLayout(this);
    grid.setColumnCount(3);
    grid.setFitsSystemWindows(true);
    Stream.of(Pairs.class.getClasses())
        .filter(Activity.class::isAssignableFrom)
        .sorted(Comparator.comparing(Class::getName))
        .forEach(type -> grid.addView(buttonFor(type)));
    grid.addView(buttonFor(Restless.class));
    grid.addView(buttonFor(Echo.class));
    grid.addView(buttonFor(Focus.class));
    setContentView(grid);
  }

  private Button buttonFor(Class<?> type) {
    var button = new Button(this);
    button.setText(type.getSimpleName());
    button.setOnClickListener(
        view -> {
          user = "Ada";
          cart = new ArrayList<>();
          startActivity(new Intent(this, type).putExtra("user", user));
        });
    return button;
  }
}
