package test.faults;

import android.Manifest;
import android.app.AlertDialog;
import android.content.pm.PackageManager;
import android.content.res.Configuration;
import android.graphics.Color;
import android.location.LocationManager;
import android.view.View;
import android.widget.CheckBox;
import android.widget.EditText;
import android.widget.TextView;
import java.util.ArrayList;

/** Ten life-cycle faults, each with its correct twin. */
public final class Pairs {
  private Pairs() {}

  /** Does not save a count. */
  public static class Counter extends Column {
    @Override
    void fill() {
      TextView count = text("Count " + kept.getInt("count"));
      button(
          "More",
          () -> {
            kept.putInt("count", kept.getInt("count") + 1);
            count.setText("Count " + kept.getInt("count"));
          });
    }
  }

  public static class CounterTwin extends Counter {}

  /** Has a field with no id. */
  public static class Note extends Column {
    @Override
    void fill() {
      add(new EditText(this)).setId(correct ? android.R.id.edit : View.NO_ID);
    }
  }

  public static class NoteTwin extends Note {}

  /** Has switched off the saving of a check box. */
  public static class Consent extends Column {
    @Override
    void fill() {
      CheckBox box = add(new CheckBox(this));
      box.setId(android.R.id.checkbox);
      box.setText("I agree to <b>all</b>");
      box.setSaveEnabled(correct);
    }
  }

  public static class ConsentTwin extends Consent {}

  /** Does not bring its dialog back. */
  public static class Question extends Column {
    @Override
    void fill() {
      button("Ask", this::ask);
      if (kept.getBoolean("asking")) {
        ask();
      }
    }

    private void ask() {
      kept.putBoolean("asking", true);
      new AlertDialog.Builder(this)
          .setMessage("Are you sure?")
          .setOnCancelListener(dialog -> kept.remove("asking"))
          .show();
    }
  }

  public static class QuestionTwin extends Question {}

  /** Shows a static field, which a new process has not set. */
  public static class Greeting extends Column {
    @Override
    void fill() {
      text("Hello, " + (correct ? getIntent().getStringExtra("user") : Menu.user));
      add(new EditText(this)).setId(android.R.id.edit);
    }
  }

  public static class GreetingTwin extends Greeting {}

  /** Uses a view that only the upright layout has. */
  public static class Landscape extends Column {
    @Override
    void fill() {
      TextView hint =
          configuration().orientation == Configuration.ORIENTATION_PORTRAIT
              ? text("Upright")
              : null;
      if (!correct || hint != null) {
        hint.setTextSize(20);
      }
    }
  }

  public static class LandscapeTwin extends Landscape {}

  /** Lacks a colour for the night. */
  public static class Night extends Column {
    @Override
    void fill() {
      int[] colors = correct ? new int[] {Color.BLACK, Color.WHITE} : new int[] {Color.BLACK};
      text("Coloured").setTextColor(colors[configuration().isNightModeActive() ? 1 : 0]);
    }
  }

  public static class NightTwin extends Night {}

  /** Divides by the number of columns, of which a large font leaves none. */
  public static class Header extends Column {
    @Override
    void fill() {
      int columns = Math.max((int) (1.2f / configuration().fontScale), correct ? 1 : 0);
      text("Wide").setWidth(600 / columns);
    }
  }

  public static class HeaderTwin extends Header {}

  /** Takes its permission for granted. */
  public static class Place extends Column {
    @Override
    void fill() {
      if (!correct
          || checkSelfPermission(Manifest.permission.ACCESS_FINE_LOCATION)
              == PackageManager.PERMISSION_GRANTED) {
        text("At " + getSystemService(LocationManager.class).getLastKnownLocation("gps"));
      }
    }
  }

  public static class PlaceTwin extends Place {}

  /** Uses a static field at a tap, which a new process has not set. */
  public static class Cart extends Column {
    @Override
    void fill() {
      if (correct && Menu.cart == null) {
        Menu.cart = new ArrayList<>();
      }
      button("Buy", () -> Menu.cart.add("tea"));
    }
  }

  public static class CartTwin extends Cart {}
}
