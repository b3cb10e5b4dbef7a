package dev.morula.runtime.ndk;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import android.view.InputEvent;
import android.view.KeyEvent;
import android.view.MotionEvent;
import dev.morula.runtime.sys.Handles;

/** {@code android/input.h}'s events. An event is a handle; C wraps what returns a float. */
final class InputEvents {
  private static final int TYPE_KEY = 1;
  private static final int TYPE_MOTION = 2;

  private InputEvents() {}

  private static KeyEvent key(long event) {
    return Handles.get(event, KeyEvent.class);
  }

  private static MotionEvent motion(long event) {
    return Handles.get(event, MotionEvent.class);
  }

  public static int AInputEvent_getType(long event) {
    return Handles.get(event, InputEvent.class) instanceof KeyEvent ? TYPE_KEY : TYPE_MOTION;
  }

  public static int AInputEvent_getDeviceId(long event) {
    return Handles.get(event, InputEvent.class).getDeviceId();
  }

  public static int AInputEvent_getSource(long event) {
    return Handles.get(event, InputEvent.class).getSource();
  }

  public static int AKeyEvent_getAction(long event) {
    return key(event).getAction();
  }

  public static int AKeyEvent_getFlags(long event) {
    return key(event).getFlags();
  }

  public static int AKeyEvent_getKeyCode(long event) {
    return key(event).getKeyCode();
  }

  public static int AKeyEvent_getScanCode(long event) {
    return key(event).getScanCode();
  }

  public static int AKeyEvent_getMetaState(long event) {
    return key(event).getMetaState();
  }

  public static int AKeyEvent_getRepeatCount(long event) {
    return key(event).getRepeatCount();
  }

  public static int AMotionEvent_getAction(long event) {
    return motion(event).getAction();
  }

  public static int AMotionEvent_getFlags(long event) {
    return motion(event).getFlags();
  }

  public static int AMotionEvent_getMetaState(long event) {
    return motion(event).getMetaState();
  }

  public static int AMotionEvent_getButtonState(long event) {
    return motion(event).getButtonState();
  }

  public static int AMotionEvent_getEdgeFlags(long event) {
    return motion(event).getEdgeFlags();
  }

  public static int AMotionEvent_getPointerCount(long event) {
    return motion(event).getPointerCount();
  }

  public static int AMotionEvent_getHistorySize(long event) {
    return motion(event).getHistorySize();
  }

  public static int AMotionEvent_getPointerId(long event, int pointer) {
    return motion(event).getPointerId(pointer);
  }

  public static int AMotionEvent_getToolType(long event, int pointer) {
    return motion(event).getToolType(pointer);
  }

  public static long AKeyEvent_getDownTime(long event) {
    return MILLISECONDS.toNanos(key(event).getDownTime());
  }

  public static long AKeyEvent_getEventTime(long event) {
    return key(event).getEventTimeNanos();
  }

  public static long AMotionEvent_getDownTime(long event) {
    return MILLISECONDS.toNanos(motion(event).getDownTime());
  }

  public static long AMotionEvent_getEventTime(long event) {
    return motion(event).getEventTimeNanos();
  }

  public static long AMotionEvent_getHistoricalEventTime(long event, int sample) {
    return motion(event).getHistoricalEventTimeNanos(sample);
  }

  /** The bits of a float. A negative sample is the current one. */
  public static int motionAxis(long event, int axis, int pointer, int sample) {
    return Float.floatToRawIntBits(
        sample < 0
            ? motion(event).getAxisValue(axis, pointer)
            : motion(event).getHistoricalAxisValue(axis, pointer, sample));
  }

  public static int motionRaw(long event, int axis, int pointer) {
    return Float.floatToRawIntBits(
        axis == MotionEvent.AXIS_X
            ? motion(event).getRawX(pointer)
            : motion(event).getRawY(pointer));
  }
}
