package dev.morula.server.input;

import android.graphics.PointF;
import android.hardware.input.InputManager;
import android.os.SystemClock;
import android.util.MathUtils;
import android.view.InputDevice;
import android.view.KeyCharacterMap;
import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.ViewConfiguration;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.inputmethod.BuiltInInputMethod;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The shell's {@code input}. Each event is handled by its window before the next is sent. */
record InputShellCommand(InputInjector injector, BuiltInInputMethod inputMethod)
    implements ShellCommand {
  private static final Set<String> SOURCES = Set.of("touchscreen", "keyboard", "dpad");
  private static final Duration DEFAULT_SWIPE = Duration.ofMillis(300);
  private static final Duration SWIPE_STEP = Duration.ofMillis(8);
  private static final String USAGE =
      "usage: input [<source>] [-d DISPLAY_ID] text|keyevent|keycombination|tap|swipe|draganddrop|motionevent";

  @Override
  public int run(CommandLine line) throws InterruptedException {
    String command = line.getNextArg();
    if (command != null && SOURCES.contains(command)) {
      command = line.getNextArg();
    }
    if ("-d".equals(command)) {
      String display = line.getNextArgRequired();
      if (!display.equals("0")) {
        throw new IllegalArgumentException("There is no display " + display);
      }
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
      case "motionevent" ->
          touch(action(line.getNextArgRequired()), SystemClock.uptimeMillis(), point(line));
      case null -> throw new IllegalArgumentException(USAGE);
      default -> throw new IllegalArgumentException("Unknown command: " + command);
    }
    return 0;
  }

  private void text(String text) {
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

  private static MotionEvent motion(int action, long downTime, PointF at) {
    MotionEvent.PointerProperties[] finger = MotionEvent.PointerProperties.createArray(1);
    finger[0].id = 0;
    finger[0].toolType = MotionEvent.TOOL_TYPE_FINGER;
    MotionEvent.PointerCoords[] place = MotionEvent.PointerCoords.createArray(1);
    place[0].x = at.x;
    place[0].y = at.y;
    place[0].pressure = action == MotionEvent.ACTION_UP ? 0 : 1;
    place[0].size = 1;
    return MotionEvent.obtain(
        downTime,
        SystemClock.uptimeMillis(),
        action,
        1,
        finger,
        place,
        0,
        0,
        1,
        1,
        InputDevices.TOUCHSCREEN,
        0,
        InputDevice.SOURCE_TOUCHSCREEN,
        0);
  }

  private static KeyEvent key(int action, int keyCode, int meta) {
    long now = SystemClock.uptimeMillis();
    return new KeyEvent(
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
