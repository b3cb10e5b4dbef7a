package dev.morula.server.windows.input;

import android.graphics.PointF;
import android.hardware.input.InputManager;
import android.os.SystemClock;
import android.util.MathUtils;
import android.view.Display;
import android.view.InputDevice;
import android.view.KeyCharacterMap;
import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.ViewConfiguration;
import dev.morula.server.core.CommandLine;
import dev.morula.server.windows.display.Displays;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** The shell's {@code input}. Each event is handled by its window before the next is sent. */
final class InputShellCommand {
  private static final Set<String> SOURCES = Set.of("touchscreen", "keyboard", "dpad", "mouse");
  private static final Duration DEFAULT_SWIPE = Duration.ofMillis(300);
  private static final Duration SWIPE_STEP = Duration.ofMillis(8);
  private static final String USAGE =
      "usage: input [<source>] [-d DISPLAY_ID] text|keyevent|keycombination|tap|swipe|draganddrop|motionevent|scroll";

  private final Displays displays;
  private final TextInput inputMethod;
  private final InputInjector injector;

  /** When the finger of {@code motionevent} came down, which outlasts a command. */
  private final AtomicLong lastDown;

  private int displayId = Display.INVALID_DISPLAY;

  InputShellCommand(
      InputInjector injector, Displays displays, TextInput inputMethod, AtomicLong lastDown) {
    this.displays = displays;
    this.inputMethod = inputMethod;
    this.lastDown = lastDown;
    this.injector = injector;
  }

  int run(CommandLine line) throws InterruptedException {
    String command = line.getNextArg();
    if (command != null && SOURCES.contains(command)) {
      command = line.getNextArg();
    }
    if ("-d".equals(command)) {
      displayId = displays.get(Integer.parseInt(line.getNextArgRequired())).id();
      command = line.getNextArg();
    }
    switch (command) {
      case "text" -> text(line.getNextArgRequired());
      case "keyevent" -> keyEvents(line);
      case "keycombination" -> keyCombination(line);
      case "tap" -> {
        PointF at = point(line);
        long down = SystemClock.uptimeMillis();
        touch(MotionEvent.ACTION_DOWN, down, at);
        touch(MotionEvent.ACTION_UP, down, at);
      }
      case "swipe" -> swipe(line, Duration.ZERO);
      case "draganddrop" -> swipe(line, longPress());
      case "motionevent" -> motionEvent(action(line.getNextArgRequired()), point(line));
      case "scroll" -> scroll(line);
      case null -> throw new IllegalArgumentException(USAGE);
      default -> throw new IllegalArgumentException("Unknown command: " + command);
    }
    return 0;
  }

  private void motionEvent(int action, PointF at) {
    if (action == MotionEvent.ACTION_DOWN) {
      lastDown.set(SystemClock.uptimeMillis());
    }
    if (action == MotionEvent.ACTION_MOVE) {
      injector.inject(
          motion(action, lastDown.get(), at), InputManager.INJECT_INPUT_EVENT_MODE_ASYNC, -1);
    } else {
      touch(action, lastDown.get(), at);
    }
  }

  /** {@code scroll X Y [--axis VSCROLL|HSCROLL,AMOUNT]...}: a mouse's wheel. */
  private void scroll(CommandLine line) {
    MotionEvent.PointerCoords place = place(point(line));
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      String[] parts = line.getNextArgRequired().split(",", 2);
      int axis = MotionEvent.axisFromString("AXIS_" + parts[0]);
      if (!option.equals("--axis") || parts.length < 2 || axis < 0) {
        throw new IllegalArgumentException("usage: input scroll X Y --axis VSCROLL,AMOUNT");
      }
      place.setAxisValue(axis, number(parts[1]));
    }
    injector.inject(
        motion(MotionEvent.ACTION_SCROLL, 0, place, InputDevice.SOURCE_MOUSE),
        InputManager.INJECT_INPUT_EVENT_MODE_ASYNC,
        -1);
  }

  private void text(String text) throws InterruptedException {
    KeyCharacterMap keyboard = KeyCharacterMap.load(KeyCharacterMap.VIRTUAL_KEYBOARD);
    String typed = text.replace("%s", " ");
    KeyEvent[] events = keyboard.getEvents(typed.toCharArray());
    if (events == null) {
      // A key that does nothing waits for the window, as the keys of the text would have.
      injector.injectAndWait(key(KeyEvent.ACTION_UP, KeyEvent.KEYCODE_UNKNOWN, 0));
      if (!inputMethod.commitText(typed)) {
        throw new IllegalArgumentException(
            "No key types \"" + typed + "\", and no editor has the focus");
      }
      return;
    }
    for (KeyEvent event : events) {
      event.setDisplayId(displayId);
      injector.injectAndWait(event);
    }
  }

  private void keyEvents(CommandLine line) throws InterruptedException {
    String first = line.getNextArgRequired();
    boolean held = first.equals("--longpress");
    for (int keyCode : keyCodes(held ? line.getNextArgRequired() : first, line)) {
      KeyEvent down = key(KeyEvent.ACTION_DOWN, keyCode, 0);
      injector.injectAndWait(down);
      if (held) {
        Thread.sleep(longPress());
        injector.injectAndWait(
            KeyEvent.changeTimeRepeat(
                down, SystemClock.uptimeMillis(), 1, KeyEvent.FLAG_LONG_PRESS));
      }
      injector.injectAndWait(KeyEvent.changeAction(down, KeyEvent.ACTION_UP));
    }
  }

  private void keyCombination(CommandLine line) {
    List<Integer> keyCodes = keyCodes(line.getNextArgRequired(), line);
    int meta = 0;
    for (int keyCode : keyCodes) {
      meta |= modifierOf(keyCode);
      injector.injectAndWait(key(KeyEvent.ACTION_DOWN, keyCode, meta));
    }
    for (int keyCode : keyCodes.reversed()) {
      meta &= ~modifierOf(keyCode);
      injector.injectAndWait(key(KeyEvent.ACTION_UP, keyCode, meta));
    }
  }

  private void swipe(CommandLine line, Duration hold) throws InterruptedException {
    PointF from = point(line);
    PointF to = point(line);
    String given = line.getNextArg();
    long duration =
        given == null || number(given) < 0 ? DEFAULT_SWIPE.toMillis() : (long) number(given);
    long down = SystemClock.uptimeMillis();
    touch(MotionEvent.ACTION_DOWN, down, from);
    try {
      Thread.sleep(hold);
      long start = SystemClock.uptimeMillis();
      for (long passed = 0; passed < duration; passed = SystemClock.uptimeMillis() - start) {
        float part = (float) passed / duration;
        var at = new PointF(MathUtils.lerp(from.x, to.x, part), MathUtils.lerp(from.y, to.y, part));
        // Not waited for, so that a slow frame does not slow the finger.
        injector.inject(
            motion(MotionEvent.ACTION_MOVE, down, at),
            InputManager.INJECT_INPUT_EVENT_MODE_ASYNC,
            -1);
        Thread.sleep(SWIPE_STEP);
      }
    } finally {
      touch(MotionEvent.ACTION_UP, down, to);
    }
  }

  private void touch(int action, long downTime, PointF at) {
    injector.injectAndWait(motion(action, downTime, at));
  }

  private MotionEvent motion(int action, long downTime, PointF at) {
    MotionEvent.PointerCoords place = place(at);
    place.pressure = action == MotionEvent.ACTION_UP ? 0 : 1;
    return motion(action, downTime, place, InputDevice.SOURCE_TOUCHSCREEN);
  }

  private static MotionEvent.PointerCoords place(PointF at) {
    var place = new MotionEvent.PointerCoords();
    place.x = at.x;
    place.y = at.y;
    place.size = 1;
    return place;
  }

  private MotionEvent motion(
      int action, long downTime, MotionEvent.PointerCoords place, int source) {
    MotionEvent.PointerProperties[] pointer = MotionEvent.PointerProperties.createArray(1);
    pointer[0].id = 0;
    pointer[0].toolType =
        source == InputDevice.SOURCE_MOUSE
            ? MotionEvent.TOOL_TYPE_MOUSE
            : MotionEvent.TOOL_TYPE_FINGER;
    return MotionEvent.obtain(
        downTime,
        SystemClock.uptimeMillis(),
        action,
        1,
        pointer,
        new MotionEvent.PointerCoords[] {place},
        0,
        0,
        1,
        1,
        InputDevices.TOUCHSCREEN,
        0,
        source,
        Math.max(displayId, Display.DEFAULT_DISPLAY),
        0);
  }

  private KeyEvent key(int action, int keyCode, int meta) {
    long now = SystemClock.uptimeMillis();
    var key =
        new KeyEvent(
            now,
            now,
            action,
            keyCode,
            0,
            KeyEvent.normalizeMetaState(meta),
            KeyCharacterMap.VIRTUAL_KEYBOARD,
            0,
            KeyEvent.FLAG_FROM_SYSTEM,
            InputDevice.SOURCE_KEYBOARD);
    key.setDisplayId(displayId);
    return key;
  }

  private static List<Integer> keyCodes(String first, CommandLine rest) {
    List<Integer> keyCodes = new ArrayList<>();
    for (String name = first; name != null; name = rest.getNextArg()) {
      int keyCode = KeyEvent.keyCodeFromString(name);
      if (keyCode == KeyEvent.KEYCODE_UNKNOWN && !name.equals("0") && !name.endsWith("UNKNOWN")) {
        throw new IllegalArgumentException("Unknown key: " + name);
      }
      keyCodes.add(keyCode);
    }
    return keyCodes;
  }

  private static int modifierOf(int keyCode) {
    return switch (keyCode) {
      case KeyEvent.KEYCODE_SHIFT_LEFT, KeyEvent.KEYCODE_SHIFT_RIGHT -> KeyEvent.META_SHIFT_LEFT_ON;
      case KeyEvent.KEYCODE_CTRL_LEFT, KeyEvent.KEYCODE_CTRL_RIGHT -> KeyEvent.META_CTRL_LEFT_ON;
      case KeyEvent.KEYCODE_ALT_LEFT, KeyEvent.KEYCODE_ALT_RIGHT -> KeyEvent.META_ALT_LEFT_ON;
      case KeyEvent.KEYCODE_META_LEFT, KeyEvent.KEYCODE_META_RIGHT -> KeyEvent.META_META_LEFT_ON;
      default -> 0;
    };
  }

  private static int action(String name) {
    return switch (name.toUpperCase(Locale.ROOT)) {
      case "DOWN" -> MotionEvent.ACTION_DOWN;
      case "UP" -> MotionEvent.ACTION_UP;
      case "MOVE" -> MotionEvent.ACTION_MOVE;
      case "CANCEL" -> MotionEvent.ACTION_CANCEL;
      default -> throw new IllegalArgumentException("Unknown action: " + name);
    };
  }

  private static Duration longPress() {
    return Duration.ofMillis(ViewConfiguration.DEFAULT_LONG_PRESS_TIMEOUT).plus(DEFAULT_SWIPE);
  }

  private static PointF point(CommandLine line) {
    return new PointF(number(line.getNextArgRequired()), number(line.getNextArgRequired()));
  }

  private static float number(String text) {
    try {
      float value = Float.parseFloat(text);
      if (Float.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Reported below.
    }
    throw new IllegalArgumentException("Not a number: " + text);
  }
}
