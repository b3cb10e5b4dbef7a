package dev.morula.launcher;

import android.animation.Animator;
import android.animation.ObjectAnimator;
import android.content.Context;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.util.AttributeSet;
import android.util.MathUtils;
import android.util.TypedValue;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewConfiguration;
import android.view.ViewGroup;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lays its children out in a grid, on as many pages as they need, and turns the pages by touch. */
public final class Workspace extends ViewGroup {
  private static final int CELL_WIDTH_DP = 88;
  private static final int CELL_HEIGHT_DP = 108;

  /** The size of an app's name, and the height of its line, for which a cell has room. */
  private static final int NAME_SP = 13;

  private static final int NAME_LINE_DP = 18;

  private static final int MARGIN_DP = 12;
  private static final int DOTS_DP = 24;
  private static final int MAX_COLUMNS = 8;

  private final float dp = getResources().getDisplayMetrics().density;
  private final Paint dot = new Paint(Paint.ANTI_ALIAS_FLAG);
  private @Nullable Animator turning;
  private @Nullable IntFunction<View> cells;
  private int count;

  /** Whether a touch or a key may turn the page at any moment. */
  private boolean browsing;

  private int columns = 1;
  private int perPage = 1;
  private int page;
  private float downX;

  public Workspace(Context context, AttributeSet attributes) {
    super(context, attributes);
    dot.setColor(context.getColor(R.color.on_surface));
  }

  /** A cell is made only when its page is in reach, so that many apps do not slow the boot. */
  void setCells(int count, IntFunction<View> cells) {
    this.count = count;
    this.cells = cells;
    browsing = false;
    removeAllViews();
  }

  private void browse() {
    browsing = true;
    if (getChildCount() < count) {
      requestLayout();
    }
  }

  void turnTo(int wanted) {
    page = MathUtils.constrain(wanted, 0, pages() - 1);
    if (turning != null) {
      turning.cancel();
    }
    turning = ObjectAnimator.ofInt(this, "scrollX", page * getWidth()).setDuration(200);
    turning.start();
  }

  private int pages() {
    return Math.max(1, (count + perPage - 1) / perPage);
  }

  @Override
  protected void onLayout(boolean changed, int left, int top, int right, int bottom) {
    int margin = Math.round(MARGIN_DP * dp);
    float nameSize =
        TypedValue.applyDimension(
            TypedValue.COMPLEX_UNIT_SP, NAME_SP, getResources().getDisplayMetrics());
    float growth = Math.max(1, nameSize / (NAME_SP * dp));
    int height = Math.round((CELL_HEIGHT_DP + (growth - 1) * NAME_LINE_DP) * dp);
    columns =
        MathUtils.constrain(
            (int) ((getWidth() - 2 * margin) / (CELL_WIDTH_DP * growth * dp)), 1, MAX_COLUMNS);
    perPage = columns * Math.max(1, (int) (getHeight() - DOTS_DP * dp) / height);
    int width = (getWidth() - 2 * margin) / columns;
    page = Math.min(page, pages() - 1);
    int inReach = Math.min(count, (page + (browsing ? 2 : 1)) * perPage);
    while (cells != null && getChildCount() < inReach) {
      View cell = cells.apply(getChildCount());
      addViewInLayout(cell, -1, cell.getLayoutParams());
    }
    for (int i = 0; i < getChildCount(); i++) {
      int column = isLayoutRtl() ? columns - 1 - i % columns : i % columns;
      int x = i / perPage * getWidth() + margin + column * width;
      int y = i % perPage / columns * height;
      View cell = getChildAt(i);
      cell.measure(
          MeasureSpec.makeMeasureSpec(width, MeasureSpec.EXACTLY),
          MeasureSpec.makeMeasureSpec(height, MeasureSpec.EXACTLY));
      cell.layout(x, y, x + width, y + height);
    }
    if (changed || !browsing) {
      setScrollX(page * getWidth());
    }
  }

  @Override
  protected void dispatchDraw(Canvas canvas) {
    super.dispatchDraw(canvas);
    for (int i = 0; pages() > 1 && i < pages(); i++) {
      dot.setAlpha(i == page ? 255 : 80);
      float x = getScrollX() + getWidth() / 2f + (i - (pages() - 1) / 2f) * 14 * dp;
      canvas.drawCircle(x, getHeight() - DOTS_DP * dp / 2, 3 * dp, dot);
    }
  }

  @Override
  public void requestChildFocus(View child, View focused) {
    super.requestChildFocus(child, focused);
    turnTo(indexOfChild(child) / perPage);
    browse();
  }

  @Override
  public boolean onInterceptTouchEvent(MotionEvent touch) {
    if (touch.getActionMasked() == MotionEvent.ACTION_DOWN) {
      downX = touch.getX();
      browse();
    }
    return Math.abs(touch.getX() - downX)
        > ViewConfiguration.get(getContext()).getScaledTouchSlop();
  }

  @Override
  public boolean onTouchEvent(MotionEvent touch) {
    float pulled = downX - touch.getX();
    if (touch.getActionMasked() == MotionEvent.ACTION_MOVE) {
      setScrollX(
          MathUtils.constrain(page * getWidth() + (int) pulled, 0, (pages() - 1) * getWidth()));
    } else if (touch.getActionMasked() == MotionEvent.ACTION_UP
        || touch.getActionMasked() == MotionEvent.ACTION_CANCEL) {
      turnTo(page + (Math.abs(pulled) > CELL_WIDTH_DP * dp / 2 ? (int) Math.signum(pulled) : 0));
    }
    return true;
  }
}
