package dev.morula.keyboard;

import android.content.Context;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.graphics.drawable.Drawable;
import android.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Draws a key. As on a phone it has a description and no text, so a search for a text does not find
 * it.
 */
final class KeyView extends View {
  private final Key key;
  private final Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
  private final float dp;
  private String label = "";
  private @Nullable Drawable icon;

  KeyView(Context context, Key key) {
    super(context);
    this.key = key;
    dp = context.getResources().getDisplayMetrics().density;
    paint.setTextAlign(Paint.Align.CENTER);
    setSoundEffectsEnabled(false);
    setFocusable(false);
  }

  Key key() {
    return key;
  }

  void show(String text, CharSequence description) {
    label = text;
    setContentDescription(description);
    invalidate();
  }

  void show(int drawable, int description) {
    icon = getContext().getDrawable(drawable);
    show("", getContext().getText(description));
  }

  @Override
  protected void drawableStateChanged() {
    super.drawableStateChanged();
    invalidate();
  }

  @Override
  protected void onDraw(Canvas canvas) {
    boolean types = key.kind() == Key.Kind.TEXT || key.kind() == Key.Kind.SPACE;
    boolean acts = key.kind() == Key.Kind.ACTION;
    paint.setColor(
        getContext()
            .getColor(
                isPressed()
                    ? R.color.pressed_key
                    : acts ? R.color.action_key : types ? R.color.key : R.color.function_key));
    float radius = acts ? getHeight() : 7 * dp;
    float margin = Math.min(5.5f * dp, getHeight() / 11f);
    canvas.drawRoundRect(
        2.5f * dp, margin, getWidth() - 2.5f * dp, getHeight() - margin, radius, radius, paint);
    int ink = getContext().getColor(acts ? R.color.on_action_key : R.color.on_key);
    paint.setColor(ink);
    paint.setTextSize(types ? Math.min(23 * dp, getHeight() / 2f) : 15 * dp);
    canvas.drawText(
        label, getWidth() / 2f, (getHeight() - paint.ascent() - paint.descent()) / 2, paint);
    if (icon != null) {
      int half = Math.round(11 * dp);
      icon.setBounds(
          getWidth() / 2 - half,
          getHeight() / 2 - half,
          getWidth() / 2 + half,
          getHeight() / 2 + half);
      icon.setTint(ink);
      icon.draw(canvas);
    }
  }
}
