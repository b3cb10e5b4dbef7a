package dev.morula.systemui;

import android.app.ActivityTaskManager;
import android.os.ServiceManager;
import android.os.UserHandle;
import android.view.Gravity;
import android.view.KeyEvent;
import android.view.View;
import android.widget.LinearLayout;
import android.widget.TextView;
import com.android.internal.widget.ILockSettings;
import com.android.internal.widget.LockscreenCredential;
import com.android.internal.widget.VerifyCredentialResponse;
import com.android.systemui.R;
import java.util.List;

/** Takes a PIN from its keys or from a keyboard, and unlocks the device if it is right. */
final class PinPad {
  private final Views views;
  private final StringBuilder pin = new StringBuilder();
  private final TextView message;
  private final TextView dots;

  PinPad(Views views) {
    this.views = views;
    message = views.text(R.string.enter_pin, 18, R.color.on_surface);
    dots = views.text("", 32, R.color.on_surface);
  }

  View build() {
    boolean low = views.context.getResources().getConfiguration().screenHeightDp < 600;
    dots.setId(R.id.pinEntry);
    dots.setLetterSpacing(0.2f);
    dots.setGravity(Gravity.CENTER);
    message.setGravity(Gravity.CENTER);
    LinearLayout prompt = views.spaced(views.column(), 8);
    prompt.addView(message);
    prompt.addView(dots);
    LinearLayout screen = views.spaced(low ? views.row() : views.column(), 32);
    screen.setGravity(Gravity.CENTER);
    screen.setBackgroundResource(R.color.surface_container);
    screen.addView(prompt, views.size(300, Views.WRAP));
    screen.addView(keys(low ? 64 : 84), views.size(Views.WRAP, Views.WRAP));
    screen.setFocusableInTouchMode(true);
    screen.setDefaultFocusHighlightEnabled(false);
    screen.setOnKeyListener(
        (view, keyCode, key) -> key.getAction() == KeyEvent.ACTION_DOWN && press(keyCode));
    screen.requestFocus();
    return screen;
  }

  private View keys(int side) {
    LinearLayout pad = views.spaced(views.column(), side / 5);
    for (String keys : List.of("123", "456", "789", "<0>")) {
      LinearLayout row = views.spaced(views.row(), side / 4);
      keys.chars().forEach(key -> row.addView(key((char) key), views.size(side, side)));
      pad.addView(row);
    }
    return pad;
  }

  private View key(char key) {
    if (key == '<') {
      return views.iconButton(
          R.drawable.backspace,
          R.string.delete,
          R.color.secondary_container,
          () -> press(KeyEvent.KEYCODE_DEL));
    }
    if (key == '>') {
      View enter =
          views.iconButton(
              R.drawable.enter,
              R.string.enter,
              R.color.primary,
              () -> press(KeyEvent.KEYCODE_ENTER));
      enter.setId(R.id.key_enter);
      return enter;
    }
    TextView digit = views.text(String.valueOf(key), 28, R.color.on_surface);
    digit.setGravity(Gravity.CENTER);
    return views.button(digit, R.color.surface_bright, () -> press(KeyEvent.KEYCODE_0 + key - '0'));
  }

  private boolean press(int keyCode) {
    if (keyCode >= KeyEvent.KEYCODE_0 && keyCode <= KeyEvent.KEYCODE_9) {
      pin.append(keyCode - KeyEvent.KEYCODE_0);
    } else if (keyCode == KeyEvent.KEYCODE_DEL) {
      pin.setLength(Math.max(0, pin.length() - 1));
    } else if (keyCode == KeyEvent.KEYCODE_ENTER) {
      check();
    } else {
      return false;
    }
    dots.setText("•".repeat(pin.length()));
    return true;
  }

  private void check() {
    ILockSettings lock = ILockSettings.Stub.asInterface(ServiceManager.getService("lock_settings"));
    VerifyCredentialResponse answer =
        Remote.call(
            () ->
                lock.checkCredential(
                    LockscreenCredential.createPin(pin), UserHandle.USER_SYSTEM, null));
    pin.setLength(0);
    if (answer.isMatched()) {
      Remote.run(() -> ActivityTaskManager.getService().keyguardGoingAway(0));
    } else if (answer.getTimeout() > 0) {
      message.setText(
          views.context.getString(R.string.too_many_attempts, (answer.getTimeout() + 999) / 1000));
    } else {
      message.setText(R.string.wrong_pin);
    }
  }
}
