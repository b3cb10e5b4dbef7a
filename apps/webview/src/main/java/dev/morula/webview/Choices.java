package dev.morula.webview;

import android.app.AlertDialog;
import android.app.Dialog;
import android.content.Context;
import android.util.Log;
import android.view.KeyEvent;
import android.view.View;
import android.view.ViewGroup;
import android.view.WindowManager;
import android.widget.ArrayAdapter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dialog in which a user chooses for a {@code select}, a date or a time. The engine's own is a
 * window that is in no picture. It belongs to the WebView's thread.
 */
final class Choices {
  private final Provider provider;
  private @Nullable Dialog shown;
  private boolean expectsTap;

  Choices(Provider provider) {
    this.provider = provider;
  }

  /** A tap begins, which may open one dialog. */
  void expectTap() {
    expectsTap = true;
  }

  /** The engine may have opened the choice already, and the user may even have made it. */
  void offerForTap(Json choice) {
    if (expectsTap) {
      offer(choice);
    }
  }

  void offer(Json choice) {
    expectsTap = false;
    if (shown != null && shown.isShowing()) {
      return;
    }
    if (choice.flag("open")) {
      provider.editing.press(KeyEvent.KEYCODE_ESCAPE);
    }
    Context context = provider.view.getContext();
    switch (choice.text("type")) {
      case "month", "week", "color" -> Limits.report("the picker of a month, a week or a colour");
      case "date", "time", "datetime-local" ->
          show(
              DateDialogs.create(
                  context, choice, value -> provider.focus.call("choose", "value", value)));
      default -> show(list(context, choice));
    }
  }

  private void show(Dialog dialog) {
    try {
      dialog.show();
      shown = dialog;
    } catch (WindowManager.BadTokenException e) {
      Log.w(Engine.TAG, "A WebView that has no activity for its context can show no dialog");
    }
  }

  /** Its field is gone. */
  void dismiss() {
    if (shown != null) {
      shown.dismiss();
    }
  }

  private Dialog list(Context context, Json select) {
    return new AlertDialog.Builder(context)
        .setSingleChoiceItems(
            new Options(context, select.list("options")),
            select.integer("selected"),
            (dialog, which) -> {
              provider.focus.call("choose", "selectedIndex", which);
              dialog.dismiss();
            })
        .create();
  }

  private static final class Options extends ArrayAdapter<String> {
    private final List<Json> options;

    Options(Context context, List<Json> options) {
      super(
          context,
          android.R.layout.select_dialog_singlechoice,
          options.stream().map(option -> option.text("label")).toList());
      this.options = options;
    }

    @Override
    public boolean areAllItemsEnabled() {
      return false;
    }

    @Override
    public boolean isEnabled(int position) {
      return !options.get(position).flag("disabled");
    }

    @Override
    public View getView(int position, @Nullable View old, ViewGroup parent) {
      View row = super.getView(position, old, parent);
      row.setEnabled(isEnabled(position));
      return row;
    }
  }
}
