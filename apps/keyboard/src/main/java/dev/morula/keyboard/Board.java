package dev.morula.keyboard;

import android.content.Context;
import android.view.WindowInsets;
import android.widget.LinearLayout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The rows of keys, above the navigation bar. */
final class Board extends LinearLayout {
  private static final Duration REPEAT = Duration.ofMillis(50);

  private final List<KeyView> keys = new ArrayList<>();
  private final Consumer<Key> onKey;
  private List<List<Key>> shown = List.of();

  Board(Context context, Consumer<Key> onKey) {
    super(context);
    this.onKey = onKey;
    setOrientation(VERTICAL);
    setBackgroundResource(R.color.board);
    int edge = Math.round(4 * getResources().getDisplayMetrics().density);
    setOnApplyWindowInsetsListener(
        (view, insets) -> {
          setPadding(
              edge,
              2 * edge,
              edge,
              edge + insets.getInsets(WindowInsets.Type.navigationBars()).bottom);
          return insets;
        });
  }

  void show(List<List<Key>> rows, boolean shifted, Action action) {
    if (!rows.equals(shown)) {
      shown = rows;
      keys.clear();
      removeAllViews();
      rows.forEach(this::addRow);
    }
    for (KeyView view : keys) {
      String text = view.key().text();
      switch (view.key().kind()) {
        case TEXT -> {
          String typed = shifted ? text.toUpperCase(Locale.ROOT) : text;
          view.show(typed, typed);
        }
        case SPACE -> view.show("", getContext().getText(R.string.space));
        case SHIFT -> view.show(shifted ? R.drawable.shifted : R.drawable.shift, R.string.shift);
        case DELETE -> view.show(R.drawable.delete, R.string.delete);
        case ACTION -> view.show(action.icon, action.label);
        case LETTERS -> view.show(text, getContext().getText(R.string.letters));
        case SYMBOLS -> view.show(text, getContext().getText(R.string.symbols));
        case MORE_SYMBOLS -> view.show(text, getContext().getText(R.string.more_symbols));
        case GAP -> view.setVisibility(INVISIBLE);
      }
    }
  }

  private void addRow(List<Key> row) {
    var line = new LinearLayout(getContext());
    line.setLayoutDirection(LAYOUT_DIRECTION_LTR);
    for (Key key : row) {
      var view = new KeyView(getContext(), key);
      view.setOnClickListener(clicked -> onKey.accept(key));
      if (key.kind() == Key.Kind.DELETE) {
        view.setOnLongClickListener(
            held -> {
              repeat(view);
              return true;
            });
      }
      keys.add(view);
      line.addView(view, new LayoutParams(0, LayoutParams.MATCH_PARENT, key.width()));
    }
    addView(line, LayoutParams.MATCH_PARENT, getResources().getDimensionPixelSize(R.dimen.row));
  }

  private void repeat(KeyView held) {
    if (held.isPressed()) {
      onKey.accept(held.key());
      held.postDelayed(() -> repeat(held), REPEAT.toMillis());
    }
  }
}
