package dev.morula.server.input;

import android.hardware.input.InputManager;
import android.view.Display;
import android.view.InputEvent;
import dev.morula.server.core.Loop;

/** Puts events into the dispatcher from any thread, and waits as the injection mode asks. */
record InputInjector(Loop loop, InputDispatcher dispatcher) {
  /** Returns whether the event reached a window. */
  boolean inject(InputEvent event, int mode, int targetUid) {
    if (event.getDisplayId() == Display.INVALID_DISPLAY) {
      event.setDisplayId(Display.DEFAULT_DISPLAY);
    }
    var injection = new Injection(event, targetUid);
    loop.post(() -> dispatcher.enqueue(injection));
    return switch (mode) {
      case InputManager.INJECT_INPUT_EVENT_MODE_ASYNC -> true;
      case InputManager.INJECT_INPUT_EVENT_MODE_WAIT_FOR_RESULT -> injection.dispatched().join();
      case InputManager.INJECT_INPUT_EVENT_MODE_WAIT_FOR_FINISH -> injection.finished().join();
      default -> throw new IllegalArgumentException("mode is invalid");
    };
  }

  void injectAndWait(InputEvent event) {
    inject(
        event,
        InputManager.INJECT_INPUT_EVENT_MODE_WAIT_FOR_FINISH,
        android.os.Process.INVALID_UID);
  }
}
