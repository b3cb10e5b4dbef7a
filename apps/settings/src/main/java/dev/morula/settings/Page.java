package dev.morula.settings;

import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import com.android.settings.R;
import org.jspecify.annotations.Nullable;

/** A screen of rows in groups. It is filled anew whenever what it shows may have changed. */
abstract class Page extends Activity {
  private static final int MAX_WIDTH_DP = 680;

  abstract void fill();

  @Override
  protected void onCreate(@Nullable Bundle savedInstanceState) {
    super.onCreate(savedInstanceState);
    setContentView(R.layout.page);
    this.<TextView>requireViewById(R.id.heading).setText(getTitle());
    requireViewById(R.id.up).setOnClickListener(view -> finish());
    if (getResources().getConfiguration().screenWidthDp > MAX_WIDTH_DP) {
      requireViewById(R.id.column).getLayoutParams().width =
          Math.round(MAX_WIDTH_DP * getResources().getDisplayMetrics().density);
    }
  }

  @Override
  protected void onResume() {
    super.onResume();
    refill();
  }

  final void refill() {
    groups().removeAllViews();
    fill();
  }

  /** Begins a group, under a title unless that is zero. */
  final void group(int title) {
    if (title != 0) {
      ((TextView) append(groups(), R.layout.category)).setText(title);
    }
    append(groups(), R.layout.group);
  }

  final Row row(CharSequence title) {
    return new Row(
        (ViewGroup)
            append((ViewGroup) groups().getChildAt(groups().getChildCount() - 1), R.layout.row),
        title,
        this::refill);
  }

  final Row row(int title) {
    return row(getText(title));
  }

  private ViewGroup groups() {
    return requireViewById(R.id.groups);
  }

  private View append(ViewGroup parent, int layout) {
    View child = getLayoutInflater().inflate(layout, parent, false);
    parent.addView(child);
    return child;
  }
}
