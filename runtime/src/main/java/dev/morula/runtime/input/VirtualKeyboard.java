package dev.morula.runtime.input;

import android.os.SystemClock;
import android.view.InputDevice;
import android.view.KeyCharacterMap;
import android.view.KeyEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The characters of the device's one keyboard, which has the US layout. */
final class VirtualKeyboard {
  /** What a key gives alone and with Shift. */
  record Key(char plain, char shifted) {}

  private static final Map<Integer, Key> KEYS = new LinkedHashMap<>();

  static {
    for (int i = 0; i < 26; i++) {
      KEYS.put(KeyEvent.KEYCODE_A + i, new Key((char) ('a' + i), (char) ('A' + i)));
    }
    addRow(KeyEvent.KEYCODE_0, "0123456789", ")!@#$%^&*(");
    addRow(KeyEvent.KEYCODE_COMMA, ",.", "<>");
    addRow(KeyEvent.KEYCODE_TAB, "\t ", "\t ");
    addRow(KeyEvent.KEYCODE_ENTER, "\n", "\n");
    addRow(KeyEvent.KEYCODE_GRAVE, "`-=[]\\;'/@", "~_+{}|:\"?@");
    addRow(KeyEvent.KEYCODE_STAR, "*#", "*#");
    addRow(KeyEvent.KEYCODE_PLUS, "+", "+");
    addRow(KeyEvent.KEYCODE_NUMPAD_0, "0123456789/*-+.,\n=()", "0123456789/*-+.,\n=()");
  }

  private VirtualKeyboard() {}

  private static void addRow(int firstKeyCode, String plain, String shifted) {
    for (int i = 0; i < plain.length(); i++) {
      KEYS.put(firstKeyCode + i, new Key(plain.charAt(i), shifted.charAt(i)));
    }
  }

  /** Zero if the key gives no character in that state. */
  static char character(int keyCode, int metaState) {
    Key key = KEYS.get(keyCode);
    int commands = KeyEvent.META_CTRL_MASK | KeyEvent.META_ALT_MASK | KeyEvent.META_META_MASK;
    if (key == null || (metaState & commands) != 0) {
      return 0;
    }
    boolean shift = (metaState & KeyEvent.META_SHIFT_MASK) != 0;
    boolean caps = Character.isLetter(key.plain) && (metaState & KeyEvent.META_CAPS_LOCK_ON) != 0;
    return shift != caps ? key.shifted : key.plain;
  }

  /** Adds the presses that type {@code character}, and tells whether there are any. */
  static boolean type(char character, List<KeyEvent> events) {
    for (Map.Entry<Integer, Key> entry : KEYS.entrySet()) {
      Key key = entry.getValue();
      if (key.plain == character || key.shifted == character) {
        int meta =
            key.plain == character ? 0 : KeyEvent.META_SHIFT_ON | KeyEvent.META_SHIFT_LEFT_ON;
        if (meta != 0) {
          events.add(event(KeyEvent.ACTION_DOWN, KeyEvent.KEYCODE_SHIFT_LEFT, meta));
        }
        events.add(event(KeyEvent.ACTION_DOWN, entry.getKey(), meta));
        events.add(event(KeyEvent.ACTION_UP, entry.getKey(), meta));
        if (meta != 0) {
          events.add(event(KeyEvent.ACTION_UP, KeyEvent.KEYCODE_SHIFT_LEFT, 0));
        }
        return true;
      }
    }
    return false;
  }

  private static KeyEvent event(int action, int keyCode, int meta) {
    long now = SystemClock.uptimeMillis();
    return new KeyEvent(
        now,
        now,
        action,
        keyCode,
        0,
        meta,
        KeyCharacterMap.VIRTUAL_KEYBOARD,
        0,
        0,
        InputDevice.SOURCE_KEYBOARD);
  }
}
