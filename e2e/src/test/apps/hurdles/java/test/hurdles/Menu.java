package test.hurdles;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.widget.Button;
import android.widget.GridLayout;
import java.util.Comparator;
import java.util.stream.Stream;

/** A button for each screen behind the login, but the prizes. */
public class Menu extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    var grid = new GridLayout(this);
    grid.setColumnCount(3);
    grid.setFitsSystemWindows(true);
    Stream.concat(Stream.of(Pairs.class.getClasses()), Stream.of(Gates.class.getClasses()))
        .filter(type -> type != Gates.Prize.class)
        .sorted(Comparator.comparing(Class::getName))
        .forEach(
            type -> {
              var button = new Button(this);
              button.setText(type.getSimpleName());
              button.setOnClickListener(view -> startActivity(new Intent(this, type)));
              grid.addView(button);
            });
    setContentView(grid);
  }
}
