package dev.morula.server.windows.input;

import android.graphics.Rect;
import android.view.InputDevice;
import android.view.KeyCharacterMap;
import android.view.MotionEvent;
import org.jspecify.annotations.Nullable;

/** The device's input devices: the virtual keyboard that every Android has, and a touchscreen. */
final class InputDevices {
  static final int TOUCHSCREEN = 1;

  private InputDevices() {}

  static int[] ids() {
    return new int[] {KeyCharacterMap.VIRTUAL_KEYBOARD, TOUCHSCREEN};
  }

  static @Nullable InputDevice find(int id, Rect screen) {
    InputDevice.Builder device =
        new InputDevice.Builder().setId(id).setKeyCharacterMap(KeyCharacterMap.obtainEmptyMap(id));
    int touch = InputDevice.SOURCE_TOUCHSCREEN;
    return switch (id) {
      case KeyCharacterMap.VIRTUAL_KEYBOARD ->
          device
              .setName("Virtual")
              .setDescriptor("virtual")
              .setSources(InputDevice.SOURCE_KEYBOARD | InputDevice.SOURCE_DPAD)
              .setKeyboardType(InputDevice.KEYBOARD_TYPE_ALPHABETIC)
              .build();
      case TOUCHSCREEN ->
          device
              .setName("Touchscreen")
              .setDescriptor("touchscreen")
              .setSources(touch)
              .addMotionRange(MotionEvent.AXIS_X, touch, 0, screen.width() - 1, 0, 0, 0)
              .addMotionRange(MotionEvent.AXIS_Y, touch, 0, screen.height() - 1, 0, 0, 0)
              .build();
      default -> null;
    };
  }
}
