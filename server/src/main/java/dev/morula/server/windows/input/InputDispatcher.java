package dev.morula.server.windows.input;

import android.graphics.Rect;
import android.util.Slog;
import android.view.InputDevice;
import android.view.InputEvent;
import android.view.KeyEvent;
import android.view.MotionEvent;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Loop;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Delivers events to one display's windows. Everything here runs on the loop. */
public final class InputDispatcher {
  private static final String TAG = "InputDispatcher";

  private final Loop loop;
  private final Deque<Injection> queue = new ArrayDeque<>();
  private Predicate<KeyEvent> policy = key -> false;
  private Consumer<KeyEvent> onUnhandledKey = key -> {};
  private Predicate<InputTarget> touchPolicy = target -> false;
  private InputScene scene = InputScene.EMPTY;
  private @Nullable InputWindow touched;
  private @Nullable MotionEvent lastTouch;
  private Loop.@Nullable Timer waiting;
  private @Nullable Consumer<MotionEvent> captor;
  private int unfinished;

  public InputDispatcher(Loop loop) {
    this.loop = loop;
  }

  /** Shows each key to {@code policy} first, which returns true for one that the system takes. */
  void setKeyPolicy(Predicate<KeyEvent> policy, Consumer<KeyEvent> onUnhandled) {
    this.policy = policy;
    onUnhandledKey = onUnhandled;
  }

  /** Tells of the window under each new gesture, which is dropped if the answer is true. */
  public void setTouchPolicy(Predicate<InputTarget> policy) {
    touchPolicy = policy;
  }

  /**
   * Takes the gesture that is under way from its window, and gives the rest of it to {@code next}.
   * Returns its last event, or null if no finger is down.
   */
  public @Nullable MotionEvent capture(Consumer<MotionEvent> next) {
    if (touched == null) {
      return null;
    }
    cancelGesture();
    captor = next;
    return lastTouch;
  }

  boolean isIdle() {
    return queue.isEmpty() && unfinished == 0 && scene.settled();
  }

  public void setScene(InputScene next) {
    loop.checkThread();
    InputTarget lost = scene.focused();
    InputTarget gained = next.focused();
    scene = next;
    if (lost != gained) {
      if (lost != null) {
        lost.setFocused(false);
      }
      if (gained != null) {
        gained.setFocused(true);
      }
    }
    if (touched != null && next.windowOf(touched.target()) == null) {
      cancelGesture();
    }
    loop.post(this::dispatch);
  }

  InputScene scene() {
    return scene;
  }

  void enqueue(Injection injection) {
    loop.checkThread();
    queue.add(injection);
    dispatch();
  }

  private void dispatch() {
    while (!queue.isEmpty() && canDispatch(queue.getFirst().event())) {
      dispatchFirst();
    }
    if (!queue.isEmpty() && waiting == null) {
      waiting =
          loop.schedule(
              InputTarget.TIMEOUT,
              () -> {
                dispatchFirst();
                dispatch();
              });
    }
  }

  /**
   * An earlier event may move the focus, and a new gesture is meant for the activity that is
   * coming.
   */
  private boolean canDispatch(InputEvent event) {
    if (event instanceof MotionEvent motion && isPointer(motion)) {
      return motion.getActionMasked() != MotionEvent.ACTION_DOWN || scene.settled();
    }
    return unfinished == 0 && scene.settled();
  }

  private void dispatchFirst() {
    if (waiting != null) {
      waiting.cancel();
      waiting = null;
    }
    Injection injection = queue.removeFirst();
    InputEvent event = injection.event();
    if (event instanceof KeyEvent key && policy.test(key)) {
      injection.end(true);
    } else if (event instanceof MotionEvent motion && isPointer(motion)) {
      dispatchPointer(motion, injection);
    } else {
      send(scene.focused(), event, injection);
    }
  }

  private void dispatchPointer(MotionEvent motion, Injection injection) {
    int action = motion.getActionMasked();
    if (captor != null && motion.isTouchEvent()) {
      captor.accept(motion);
      if (action == MotionEvent.ACTION_DOWN
          || action == MotionEvent.ACTION_UP
          || action == MotionEvent.ACTION_CANCEL) {
        captor = null;
      }
      if (action != MotionEvent.ACTION_DOWN) {
        injection.dispatched().complete(true);
        injection.end(true);
        return;
      }
    }
    InputWindow window = touched;
    if (action == MotionEvent.ACTION_DOWN) {
      cancelGesture();
      window = windowAt(motion);
      if (window != null && touchPolicy.test(window.target())) {
        injection.end(true);
        return;
      }
      touched = window != null && injection.mayReach(window.target()) ? window : null;
      tellWindowsAbove(window, motion);
    } else if (!motion.isTouchEvent()) {
      window = windowAt(motion);
    } else if (action == MotionEvent.ACTION_UP || action == MotionEvent.ACTION_CANCEL) {
      touched = null;
    }
    if (action == MotionEvent.ACTION_POINTER_DOWN
        && window != null
        && !window
            .touchable()
            .contains(
                (int) motion.getX(motion.getActionIndex()),
                (int) motion.getY(motion.getActionIndex()))) {
      Unsupported.report("fingers on different windows");
    }
    lastTouch = motion;
    send(
        window == null ? null : window.target(),
        window == null ? motion : within(window, motion),
        injection);
  }

  private @Nullable InputWindow windowAt(MotionEvent motion) {
    for (InputWindow window : scene.topToBottom()) {
      if (window.touchable().contains((int) motion.getX(), (int) motion.getY())) {
        return window;
      }
    }
    return null;
  }

  private void tellWindowsAbove(@Nullable InputWindow touchedWindow, MotionEvent down) {
    for (InputWindow window : scene.topToBottom()) {
      if (window.equals(touchedWindow)) {
        return;
      }
      if (window.watchesOutside()) {
        MotionEvent outside = within(window, down);
        outside.setAction(MotionEvent.ACTION_OUTSIDE);
        window.target().send(outside, _ -> {});
      }
    }
  }

  private void cancelGesture() {
    if (touched != null && lastTouch != null) {
      MotionEvent cancel = within(touched, lastTouch);
      cancel.setAction(MotionEvent.ACTION_CANCEL);
      touched.target().send(cancel, _ -> {});
    }
    touched = null;
  }

  private void send(@Nullable InputTarget target, InputEvent event, Injection injection) {
    if (target == null || !injection.mayReach(target)) {
      Slog.w(TAG, "Dropping an event that has no window to go to: " + event);
      injection.end(false);
      return;
    }
    unfinished++;
    injection.dispatched().complete(true);
    target.send(
        event,
        handled -> {
          unfinished--;
          if (!handled && event instanceof KeyEvent key) {
            onUnhandledKey.accept(key);
          }
          injection.end(true);
          loop.post(this::dispatch);
        });
  }

  /** The event in the window's coordinates, where the window is now. */
  private MotionEvent within(InputWindow window, MotionEvent motion) {
    Rect frame = Objects.requireNonNullElse(scene.windowOf(window.target()), window).frame();
    MotionEvent moved = MotionEvent.obtain(motion);
    moved.offsetLocation(-frame.left, -frame.top);
    return moved;
  }

  private static boolean isPointer(MotionEvent motion) {
    return motion.isFromSource(InputDevice.SOURCE_CLASS_POINTER);
  }
}
