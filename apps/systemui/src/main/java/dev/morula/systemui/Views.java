package dev.morula.systemui;

import android.content.Context;
import android.content.res.ColorStateList;
import android.graphics.Typeface;
import android.graphics.drawable.GradientDrawable;
import android.graphics.drawable.RippleDrawable;
import android.text.TextUtils;
import android.view.Gravity;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ImageView;
import android.widget.LinearLayout;
import android.widget.TextClock;
import android.widget.TextView;
import com.android.systemui.R;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Makes views in SystemUI's one style. Sizes are in dp, and colours are resources. */
final class Views {
  static final int MATCH = ViewGroup.LayoutParams.MATCH_PARENT;
  static final int WRAP = ViewGroup.LayoutParams.WRAP_CONTENT;

  final Context context;

  Views(Context context) {
    this.context = context;
  }

  int dp(float dp) {
    return Math.round(dp * context.getResources().getDisplayMetrics().density);
  }

  boolean isLight() {
    return context.getResources().getBoolean(R.bool.light);
  }

  /** Room for a child of a row or a column. {@link #MATCH} and {@link #WRAP} pass as they are. */
  LinearLayout.LayoutParams size(int width, int height) {
    return new LinearLayout.LayoutParams(
        width < 0 ? width : dp(width), height < 0 ? height : dp(height));
  }

  static LinearLayout.LayoutParams stretch() {
    return new LinearLayout.LayoutParams(0, WRAP, 1);
  }

  LinearLayout row() {
    var row = new LinearLayout(context);
    row.setGravity(Gravity.CENTER_VERTICAL);
    return row;
  }

  LinearLayout column() {
    var column = new LinearLayout(context);
    column.setOrientation(LinearLayout.VERTICAL);
    return column;
  }

  /** Puts a gap between the children. */
  LinearLayout spaced(LinearLayout layout, int gap) {
    var space = new GradientDrawable();
    space.setSize(dp(gap), dp(gap));
    layout.setDividerDrawable(space);
    layout.setShowDividers(LinearLayout.SHOW_DIVIDER_MIDDLE);
    return layout;
  }

  <T extends View> T padded(T view, int horizontal, int vertical) {
    view.setPadding(dp(horizontal), dp(vertical), dp(horizontal), dp(vertical));
    return view;
  }

  <T extends TextView> T styled(T view, int sp, int color) {
    view.setTextSize(sp);
    view.setTextColor(context.getColor(color));
    view.setEllipsize(TextUtils.TruncateAt.END);
    return view;
  }

  TextView text(@Nullable CharSequence text, int sp, int color) {
    TextView view = styled(new TextView(context), sp, color);
    view.setText(text);
    return view;
  }

  TextView text(int string, int sp, int color) {
    return text(context.getText(string), sp, color);
  }

  static <T extends TextView> T medium(T view) {
    view.setTypeface(Typeface.create("sans-serif-medium", Typeface.NORMAL));
    return view;
  }

  /** Shows the time in the user's own form of a {@code DateFormat} skeleton. */
  TextClock clock(String skeleton, int sp) {
    TextClock clock = styled(new TextClock(context), sp, R.color.on_surface);
    boolean isTime = skeleton.equals("hm");
    String pattern =
        isTime
            ? "h:mm"
            : android.text.format.DateFormat.getBestDateTimePattern(Locale.getDefault(), skeleton);
    clock.setFormat12Hour(pattern);
    clock.setFormat24Hour(isTime ? "HH:mm" : pattern);
    return clock;
  }

  ImageView icon(int drawable, int color) {
    var view = new ImageView(context);
    view.setImageResource(drawable);
    view.setColorFilter(context.getColor(color));
    return view;
  }

  ImageView iconButton(int drawable, int label, int background, Runnable onClick) {
    ImageView button =
        icon(drawable, background == R.color.primary ? R.color.on_primary : R.color.on_surface);
    button.setScaleType(ImageView.ScaleType.CENTER);
    button.setContentDescription(context.getText(label));
    return button(button, background, onClick);
  }

  TextView textButton(CharSequence label, int background, Runnable onClick) {
    TextView button = medium(text(label, 14, R.color.primary));
    button.setGravity(Gravity.CENTER);
    button.setMinimumHeight(dp(40));
    button.setSingleLine();
    return button(
        padded(button, background == android.R.color.transparent ? 12 : 24, 0),
        background,
        onClick);
  }

  /** Makes a view a button with round ends. */
  <T extends View> T button(T view, int background, Runnable onClick) {
    return button(view, background, 1000, onClick);
  }

  <T extends View> T button(T view, int background, int radius, Runnable onClick) {
    view.setBackground(
        new RippleDrawable(
            ColorStateList.valueOf(0x40808080),
            rounded(background, radius),
            rounded(android.R.color.white, radius)));
    view.setOnClickListener(clicked -> onClick.run());
    return view;
  }

  GradientDrawable rounded(int color, int radius) {
    var shape = new GradientDrawable();
    shape.setColor(context.getColor(color));
    shape.setCornerRadius(dp(radius));
    return shape;
  }
}
