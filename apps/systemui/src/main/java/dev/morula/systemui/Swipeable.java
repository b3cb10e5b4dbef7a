package dev.morula.systemui;

import android.graphics.PointF;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewConfiguration;
import android.widget.FrameLayout;

/** A view that follows a finger along one axis, and reports when it has been pulled far enough. */
final class Swipeable extends FrameLayout {
  /** The way in which the finger must go. */
  enum Direction {
    SIDEWAYS,
    UP,
    DOWN
  }

  private static final int FAR_DP = 72;

  private final Direction direction;
  private final Runnable onSwiped;
  private final int far;
  private final int slop;
  private final PointF start = new PointF();
  private boolean dragging;

  Swipeable(Views views, View child, Direction direction, Runnable onSwiped) {
    super(views.context);
    this.direction = direction;
    this.onSwiped = onSwiped;
    far = views.dp(FAR_DP);
    slop = ViewConfiguration.get(views.context).getScaledTouchSlop();
    addView(child);
    // With no child that takes it, a touch comes here anyway.
    child.setClickable(true);
  }

  @Override
  public boolean onInterceptTouchEvent(MotionEvent touch) {
    if (touch.getActionMasked() == MotionEvent.ACTION_DOWN) {
      start.set(touch.getRawX(), touch.getRawY());
      dragging = false;
    } else if (touch.getActionMasked() == MotionEvent.ACTION_MOVE
        && Math.abs(pulled(touch)) > slop) {
      dragging = true;
      getParent().requestDisallowInterceptTouchEvent(true);
    }
    return dragging;
  }

  @Override
  public boolean onTouchEvent(MotionEvent touch) {
    boolean ends =
        touch.getActionMasked() == MotionEvent.ACTION_UP
            || touch.getActionMasked() == MotionEvent.ACTION_CANCEL;
    float pulled = pulled(touch);
    if (direction != Direction.DOWN) {
      View child = getChildAt(0);
      (direction == Direction.SIDEWAYS ? TRANSLATION_X : TRANSLATION_Y)
          .set(child, ends ? 0 : pulled);
      child.setAlpha(ends ? 1 : Math.max(0.3f, 1 - Math.abs(pulled) / (4 * far)));
    }
    if (touch.getActionMasked() == MotionEvent.ACTION_UP && Math.abs(pulled) > far) {
      onSwiped.run();
    }
    return dragging;
  }

  private float pulled(MotionEvent touch) {
    return switch (direction) {
      case SIDEWAYS -> touch.getRawX() - start.x;
      case UP -> Math.min(0, touch.getRawY() - start.y);
      case DOWN -> Math.max(0, touch.getRawY() - start.y);
    };
  }
}
