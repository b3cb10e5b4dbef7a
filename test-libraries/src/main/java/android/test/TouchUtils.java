package android.test;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.graphics.Point;
import android.graphics.Rect;
import android.os.SystemClock;
import android.view.Gravity;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewConfiguration;
import android.view.ViewGroup;
import java.util.List;
import java.util.function.Supplier;

/** Touches views, and waits until the app is idle after each event. */
public class TouchUtils {
  private static final int STEPS = 4;

  public static void tapView(InstrumentationTestCase test, View view) {
    press(test, view, 0, MotionEvent.ACTION_UP);
  }

  /** As a tap, and then waits until the view has stopped looking pressed. */
  public static void clickView(InstrumentationTestCase test, View view) {
    tapView(test, view);
    SystemClock.sleep(ViewConfiguration.getPressedStateDuration());
    test.getInstrumentation().waitForIdleSync();
  }

  public static void longClickView(InstrumentationTestCase test, View view) {
    press(test, view, ViewConfiguration.getLongPressTimeout() * 3L / 2, MotionEvent.ACTION_UP);
  }

  public static void touchAndCancelView(InstrumentationTestCase test, View view) {
    press(test, view, 0, MotionEvent.ACTION_CANCEL);
  }

  public static void drag(
      InstrumentationTestCase test, float fromX, float toX, float fromY, float toY, int steps) {
    long down = SystemClock.uptimeMillis();
    send(test, down, MotionEvent.ACTION_DOWN, fromX, fromY);
    for (int i = 1; i <= steps; i++) {
      send(
          test,
          down,
          MotionEvent.ACTION_MOVE,
          fromX + (toX - fromX) * i / steps,
          fromY + (toY - fromY) * i / steps);
    }
    send(test, down, MotionEvent.ACTION_UP, toX, toY);
  }

  public static void dragQuarterScreenDown(InstrumentationTestCase test, Activity activity) {
    Point screen = screenOf(activity);
    drag(test, screen.x / 2f, screen.x / 2f, screen.y * 0.5f, screen.y * 0.75f, STEPS);
  }

  public static void dragQuarterScreenUp(InstrumentationTestCase test, Activity activity) {
    Point screen = screenOf(activity);
    drag(test, screen.x / 2f, screen.x / 2f, screen.y * 0.5f, screen.y * 0.25f, STEPS);
  }

  public static void scrollToBottom(
      InstrumentationTestCase test, Activity activity, ViewGroup group) {
    untilStill(group, () -> dragQuarterScreenUp(test, activity));
  }

  public static void scrollToTop(InstrumentationTestCase test, Activity activity, ViewGroup group) {
    untilStill(group, () -> dragQuarterScreenDown(test, activity));
  }

  public static void dragViewToBottom(InstrumentationTestCase test, Activity activity, View view) {
    dragViewToBottom(test, activity, view, STEPS);
  }

  public static void dragViewToBottom(
      InstrumentationTestCase test, Activity activity, View view, int steps) {
    Point from = pointOf(view, Gravity.CENTER);
    drag(test, from.x, from.x, from.y, screenOf(activity).y - 1, steps);
  }

  public static void dragViewToTop(InstrumentationTestCase test, View view) {
    dragViewToTop(test, view, STEPS);
  }

  public static void dragViewToTop(InstrumentationTestCase test, View view, int steps) {
    Point from = pointOf(view, Gravity.CENTER);
    drag(test, from.x, from.x, from.y, 0, steps);
  }

  /** Returns the distance, and takes a step for each pixel of it. */
  public static int dragViewBy(InstrumentationTestCase test, View view, int gravity, int x, int y) {
    Point from = pointOf(view, gravity);
    int distance = (int) Math.hypot(x, y);
    drag(test, from.x, from.x + x, from.y, from.y + y, distance);
    return distance;
  }

  public static int dragViewTo(InstrumentationTestCase test, View view, int gravity, int x, int y) {
    Point from = pointOf(view, gravity);
    return dragViewBy(test, view, gravity, x - from.x, y - from.y);
  }

  public static int dragViewToX(InstrumentationTestCase test, View view, int gravity, int x) {
    int back = pointOf(view, gravity).x - x;
    dragViewBy(test, view, gravity, -back, 0);
    return back;
  }

  public static int dragViewToY(InstrumentationTestCase test, View view, int gravity, int y) {
    int back = pointOf(view, gravity).y - y;
    dragViewBy(test, view, gravity, 0, -back);
    return back;
  }

  // The forms that take the older test case, which knows its activity.

  public static void dragQuarterScreenDown(ActivityInstrumentationTestCase<?> test) {
    dragQuarterScreenDown(test, requireNonNull(test.getActivity()));
  }

  public static void dragQuarterScreenUp(ActivityInstrumentationTestCase<?> test) {
    dragQuarterScreenUp(test, requireNonNull(test.getActivity()));
  }

  public static void scrollToBottom(ActivityInstrumentationTestCase<?> test, ViewGroup group) {
    scrollToBottom(test, requireNonNull(test.getActivity()), group);
  }

  public static void scrollToTop(ActivityInstrumentationTestCase<?> test, ViewGroup group) {
    scrollToTop(test, requireNonNull(test.getActivity()), group);
  }

  public static void dragViewToBottom(ActivityInstrumentationTestCase<?> test, View view) {
    dragViewToBottom(test, requireNonNull(test.getActivity()), view);
  }

  public static void dragViewToBottom(
      ActivityInstrumentationTestCase<?> test, View view, int steps) {
    dragViewToBottom(test, requireNonNull(test.getActivity()), view, steps);
  }

  public static void longClickView(ActivityInstrumentationTestCase<?> test, View view) {
    longClickView((InstrumentationTestCase) test, view);
  }

  public static void dragViewToTop(ActivityInstrumentationTestCase<?> test, View view) {
    dragViewToTop((InstrumentationTestCase) test, view);
  }

  public static void dragViewToTop(ActivityInstrumentationTestCase<?> test, View view, int steps) {
    dragViewToTop((InstrumentationTestCase) test, view, steps);
  }

  public static int dragViewBy(
      ActivityInstrumentationTestCase<?> test, View view, int gravity, int x, int y) {
    return dragViewBy((InstrumentationTestCase) test, view, gravity, x, y);
  }

  public static int dragViewTo(
      ActivityInstrumentationTestCase<?> test, View view, int gravity, int x, int y) {
    return dragViewTo((InstrumentationTestCase) test, view, gravity, x, y);
  }

  public static int dragViewToX(
      ActivityInstrumentationTestCase<?> test, View view, int gravity, int x) {
    return dragViewToX((InstrumentationTestCase) test, view, gravity, x);
  }

  public static int dragViewToY(
      ActivityInstrumentationTestCase<?> test, View view, int gravity, int y) {
    return dragViewToY((InstrumentationTestCase) test, view, gravity, y);
  }

  public static void drag(
      ActivityInstrumentationTestCase<?> test,
      float fromX,
      float toX,
      float fromY,
      float toY,
      int steps) {
    drag((InstrumentationTestCase) test, fromX, toX, fromY, toY, steps);
  }

  private static void press(InstrumentationTestCase test, View view, long millis, int end) {
    Point at = pointOf(view, Gravity.CENTER);
    long down = SystemClock.uptimeMillis();
    send(test, down, MotionEvent.ACTION_DOWN, at.x, at.y);
    SystemClock.sleep(millis);
    send(test, down, end, at.x, at.y);
  }

  private static void send(InstrumentationTestCase test, long down, int action, float x, float y) {
    test.getInstrumentation()
        .sendPointerSync(MotionEvent.obtain(down, SystemClock.uptimeMillis(), action, x, y, 0));
    test.getInstrumentation().waitForIdleSync();
  }

  private static void untilStill(ViewGroup group, Runnable scroll) {
    Supplier<List<Integer>> place =
        () ->
            group.getChildCount() == 0
                ? List.of()
                : List.of(
                    group.getChildAt(0).getId(), ViewAsserts.boundsOf(group.getChildAt(0)).top);
    List<Integer> before;
    do {
      before = place.get();
      scroll.run();
    } while (!before.equals(place.get()));
  }

  /** The pixel of the view that the gravity names; with none, its top left. */
  private static Point pointOf(View view, int gravity) {
    var pixel = new Rect();
    int x = (gravity & Gravity.HORIZONTAL_GRAVITY_MASK) == 0 ? Gravity.LEFT : 0;
    int y = (gravity & Gravity.VERTICAL_GRAVITY_MASK) == 0 ? Gravity.TOP : 0;
    Gravity.apply(gravity | x | y, 1, 1, ViewAsserts.boundsOf(view), pixel);
    return new Point(pixel.left, pixel.top);
  }

  private static Point screenOf(Activity activity) {
    var size = new Point();
    activity.getWindowManager().getDefaultDisplay().getSize(size);
    return size;
  }
}
