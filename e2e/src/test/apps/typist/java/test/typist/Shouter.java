package test.typist;

import android.inputmethodservice.InputMethodService;
import android.view.KeyEvent;

/** An installed keyboard with no keys of its own, which turns each key that it sees into a text. */
public class Shouter extends InputMethodService {
  @Override
  public boolean onKeyDown(int code, KeyEvent event) {
    return code == KeyEvent.KEYCODE_A
        ? getCurrentInputConnection().commitText("AH", 1)
        : super.onKeyDown(code, event);
  }
}
