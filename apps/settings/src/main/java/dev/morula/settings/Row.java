package dev.morula.settings;

import static java.util.Objects.requireNonNull;

import android.content.Intent;
import android.graphics.drawable.AdaptiveIconDrawable;
import android.graphics.drawable.Drawable;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CompoundButton;
import android.widget.ImageView;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import android.widget.SeekBar;
import android.widget.Switch;
import android.widget.TextView;
import com.android.settings.R;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** One line of a {@link Page}. */
final class Row {
  private final ViewGroup view;
  private final Runnable afterChange;

  Row(ViewGroup view, CharSequence title, Runnable afterChange) {
    this.view = view;
    this.afterChange = afterChange;
    view.<TextView>requireViewById(android.R.id.title).setText(title);
  }

  Row summary(CharSequence text) {
    ((TextView) reveal(android.R.id.summary)).setText(text);
    return this;
  }

  Row icon(Drawable picture) {
    var icon = (ImageView) reveal(android.R.id.icon);
    icon.setImageDrawable(picture);
    if (picture instanceof AdaptiveIconDrawable) {
      icon.setBackgroundResource(R.drawable.group);
      icon.setClipToOutline(true);
    }
    return this;
  }

  Row symbol(int drawable) {
    Drawable symbol = requireNonNull(view.getContext().getDrawable(drawable)).mutate();
    symbol.setTint(view.getContext().getColor(R.color.primary));
    return icon(symbol);
  }

  void show() {
    view.setFocusable(false);
  }

  void onClick(Runnable action) {
    view.setOnClickListener(clicked -> action.run());
  }

  void opens(Intent intent) {
    onClick(() -> view.getContext().startActivity(intent));
  }

  void toggle(boolean on, Consumer<Boolean> change) {
    check(new Switch(view.getContext()), on, () -> change.accept(!on));
  }

  void choice(boolean chosen, Runnable choose) {
    check(new RadioButton(view.getContext()), chosen, choose);
  }

  void slider(int min, int value, int max, IntConsumer change) {
    var bar = new SeekBar(view.getContext());
    bar.setMin(min);
    bar.setMax(max);
    bar.setProgress(value);
    bar.setOnSeekBarChangeListener(
        new SeekBar.OnSeekBarChangeListener() {
          @Override
          public void onProgressChanged(SeekBar moved, int progress, boolean byUser) {
            change.accept(progress);
          }

          @Override
          public void onStartTrackingTouch(SeekBar moved) {}

          @Override
          public void onStopTrackingTouch(SeekBar moved) {}
        });
    view.addView(bar, new LinearLayout.LayoutParams(0, ViewGroup.LayoutParams.WRAP_CONTENT, 1));
  }

  private void check(CompoundButton button, boolean checked, Runnable change) {
    button.setId(android.R.id.switch_widget);
    button.setChecked(checked);
    button.setClickable(false);
    button.setFocusable(false);
    button.setSaveEnabled(false);
    view.addView(button);
    onClick(
        () -> {
          change.run();
          afterChange.run();
        });
  }

  private View reveal(int id) {
    View child = view.requireViewById(id);
    child.setVisibility(View.VISIBLE);
    return child;
  }
}
