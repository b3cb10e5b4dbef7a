package dev.morula.runtime.input;

import android.os.Parcel;
import android.view.KeyCharacterMap;
import android.view.KeyEvent;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every key character map is the {@link VirtualKeyboard}'s. */
@Serves(KeyCharacterMap.class)
@Ignores(
    reason = "The one map has no state to free or send, and no fallback keys",
    methods = {"nativeDispose", "nativeWriteToParcel", "nativeGetFallbackAction"})
public final class KeyCharacterMapNatives {
  private static final long THE_MAP = 1;

  private KeyCharacterMapNatives() {}

  public static long nativeReadFromParcel(Parcel in) {
    return THE_MAP;
  }

  public static KeyCharacterMap nativeObtainEmptyKeyCharacterMap(int deviceId) {
    return newMap(THE_MAP);
  }

  public static boolean nativeEquals(long map, long other) {
    return map == other;
  }

  public static int nativeGetKeyboardType(long map) {
    return KeyCharacterMap.FULL;
  }

  public static char nativeGetCharacter(long map, int keyCode, int metaState) {
    return VirtualKeyboard.character(keyCode, metaState);
  }

  public static char nativeGetDisplayLabel(long map, int keyCode) {
    return VirtualKeyboard.character(keyCode, KeyEvent.META_CAPS_LOCK_ON);
  }

  public static char nativeGetNumber(long map, int keyCode) {
    return nativeGetMatch(map, keyCode, "0123456789()#*-+,.':;/".toCharArray(), 0);
  }

  public static char nativeGetMatch(long map, int keyCode, char[] candidates, int metaState) {
    for (int state : new int[] {metaState, 0, KeyEvent.META_SHIFT_ON}) {
      char character = VirtualKeyboard.character(keyCode, state);
      if (new String(candidates).indexOf(character) >= 0) {
        return character;
      }
    }
    return 0;
  }

  public static KeyEvent @Nullable [] nativeGetEvents(long map, char[] text) {
    List<KeyEvent> events = new ArrayList<>();
    for (char character : text) {
      if (!VirtualKeyboard.type(character, events)) {
        return null;
      }
    }
    return events.toArray(new KeyEvent[0]);
  }

  @Hidden(value = KeyCharacterMap.class, member = "<init>")
  private static native KeyCharacterMap newMap(long map);
}
