package dev.morula.server.windows.input;

import android.hardware.input.InputManager;
import android.os.SystemClock;
import android.view.InputEvent;
import android.view.KeyEvent;
import dev.morula.server.core.Loop;

/** Puts events into the dispatcher from any thread, and waits as the injection mode asks. */
public record InputInjector(Loop loop, InputDispatchers dispatchers) {
  /** Returns whether the event reached a window. */
  public boolean inject(InputEvent event, int mode, int targetUid) {
    var injection = new Injection(event, targetUid);
    loop.post(() -> dispatchers.enqueue(injection));
    return switch (mode) {
      case InputManager.INJECT_INPUT_EVENT_MODE_ASYNC -> true;
      case InputManager.INJECT_INPUT_EVENT_MODE_WAIT_FOR_RESULT -> injection.dispatched().join();
      case InputManager.INJECT_INPUT_EVENT_MODE_WAIT_FOR_FINISH -> injection.finished().join();
      default -> throw new IllegalArgumentException("mode is invalid");
    };
  }

  /** Presses a key and lets it go. */
  public boolean press(int keyCode) {
    long now = SystemClock.uptimeMillis();
    boolean taken = injectAndWait(new KeyEvent(now, now, KeyEvent.ACTION_DOWN, keyCode, 0));
    injectAndWait(new KeyEvent(now, now, KeyEvent.ACTION_UP, keyCode, 0));
    return taken;
  }

  /** Returns whether a window or the system took it. */
  public boolean injectAndWait(InputEvent event) {
    return inject(
        event,
        InputManager.INJECT_INPUT_EVENT_MODE_WAIT_FOR_FINISH,
        android.os.Process.INVALID_UID);
  }
}
