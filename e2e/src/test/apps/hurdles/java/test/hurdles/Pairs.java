package test.hurdles;

import android.net.ConnectivityManager;
import android.net.NetworkInfo;
import android.text.InputType;
import android.view.WindowInsets;
import java.util.Locale;

/** Faults that only some users meet, each with its correct twin. */
public final class Pairs {
  private Pairs() {}

  /** Takes the digits of every language for ASCII. */
  public static class Mirror extends Column {
    @Override
    void fill() {
      String price = String.format(correct ? Locale.ROOT : Locale.getDefault(), "%.2f", 1.5);
      text("Twice that is " + 2 * Double.parseDouble(price));
    }
  }

  public static class MirrorTwin extends Mirror {}

  /** Has no name for a tablet's layout. */
  public static class Wide extends Column {
    @Override
    void fill() {
      String[] layouts =
          correct ? new String[] {"One pane", "Two panes"} : new String[] {"One pane"};
      text(layouts[getResources().getConfiguration().smallestScreenWidthDp >= 600 ? 1 : 0]);
    }
  }

  public static class WideTwin extends Wide {}

  /** Cannot share the screen. */
  public static class Half extends Column {
    @Override
    void fill() {
      if (isInMultiWindowMode() && !correct) {
        throw new IllegalStateException("No room");
      }
    }
  }

  public static class HalfTwin extends Half {}

  /** Takes a network for granted. */
  public static class Offline extends Column {
    @Override
    @SuppressWarnings("deprecation")
    void fill() {
      NetworkInfo network = getSystemService(ConnectivityManager.class).getActiveNetworkInfo();
      text((!correct || network != null) && network.isConnected() ? "Connected" : "Not connected");
    }
  }

  public static class OfflineTwin extends Offline {}

  /** Has its button under the navigation bar. */
  public static class Footer extends Column {
    @Override
    void fill() {
      insetTypes = correct ? insetTypes : WindowInsets.Type.statusBars();
      gap();
      button("Pay", () -> {});
    }
  }

  public static class FooterTwin extends Footer {}

  /** Leaves its field under the keyboard. */
  public static class Form extends Column {
    @Override
    void fill() {
      insetTypes = correct ? insetTypes : WindowInsets.Type.systemBars();
      gap();
      field("Remark", InputType.TYPE_CLASS_TEXT);
    }
  }

  public static class FormTwin extends Form {}
}
