package dev.morula.server.windows.accessibility;

import android.accessibilityservice.GestureDescription;
import android.hardware.input.InputManager;
import android.os.SystemClock;
import android.view.InputDevice;
import android.view.MotionEvent;
import dev.morula.server.windows.input.InputInjector;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.IntStream;

/** Turns a service's strokes into touches, each at its time. */
final class Gesture {
  private final InputInjector injector;
  private final int displayId;
  private final long start = SystemClock.uptimeMillis();

  /** The fingers that are down, by their strokes. */
  private final SequencedMap<Integer, Finger> fingers = new LinkedHashMap<>();

  private record Finger(int id, float x, float y) {}

  Gesture(InputInjector injector, int displayId) {
    this.injector = injector;
    this.displayId = displayId;
  }

  /** Returns whether every touch reached a window. */
  boolean perform(List<GestureDescription.GestureStep> steps) {
    boolean delivered = true;
    for (GestureDescription.GestureStep step : steps) {
      SystemClock.sleep(
          Math.max(0, start + step.timeSinceGestureStart - SystemClock.uptimeMillis()));
      List<GestureDescription.TouchPoint> points =
          Arrays.asList(step.touchPoints).subList(0, step.numTouchPoints);
      points.forEach(
          point ->
              fingers.computeIfPresent(
                  point.mStrokeId, (_, old) -> new Finger(old.id(), point.mX, point.mY)));
      if (!fingers.isEmpty()) {
        delivered &= send(MotionEvent.ACTION_MOVE, 0);
      }
      for (GestureDescription.TouchPoint point : points) {
        if (point.mIsStartOfPath) {
          fingers.put(point.mStrokeId, new Finger(freeId(), point.mX, point.mY));
          delivered &=
              send(
                  fingers.size() == 1 ? MotionEvent.ACTION_DOWN : MotionEvent.ACTION_POINTER_DOWN,
                  fingers.size() - 1);
        }
        if (point.mIsEndOfPath && fingers.containsKey(point.mStrokeId)) {
          delivered &=
              send(
                  fingers.size() == 1 ? MotionEvent.ACTION_UP : MotionEvent.ACTION_POINTER_UP,
                  List.copyOf(fingers.keySet()).indexOf(point.mStrokeId));
          fingers.remove(point.mStrokeId);
        }
      }
    }
    return delivered;
  }

  private int freeId() {
    return IntStream.iterate(0, id -> id + 1)
        .filter(id -> fingers.values().stream().noneMatch(finger -> finger.id() == id))
        .findFirst()
        .orElseThrow();
  }

  private boolean send(int action, int index) {
    MotionEvent.PointerProperties[] pointers =
        MotionEvent.PointerProperties.createArray(fingers.size());
    MotionEvent.PointerCoords[] places = MotionEvent.PointerCoords.createArray(fingers.size());
    int i = 0;
    for (Finger finger : fingers.values()) {
      pointers[i].id = finger.id();
      pointers[i].toolType = MotionEvent.TOOL_TYPE_FINGER;
      places[i].x = finger.x();
      places[i].y = finger.y();
      places[i++].pressure = 1;
    }
    MotionEvent touch =
        MotionEvent.obtain(
            start,
            SystemClock.uptimeMillis(),
            action | (index << MotionEvent.ACTION_POINTER_INDEX_SHIFT),
            i,
            pointers,
            places,
            0,
            0,
            1,
            1,
            0,
            0,
            InputDevice.SOURCE_TOUCHSCREEN,
            displayId,
            0);
    return injector.inject(
        touch,
        InputManager.INJECT_INPUT_EVENT_MODE_WAIT_FOR_RESULT,
        android.os.Process.INVALID_UID);
  }
}
