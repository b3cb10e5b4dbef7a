package dev.morula.server.windows.lifecycle;

import dev.morula.server.hardware.power.Wakefulness;
import dev.morula.server.windows.keyguard.Keyguard;
import dev.morula.server.windows.task.ActivityRecord;
import org.jspecify.annotations.Nullable;

/** Does to the keyguard and the screen what the activity on top asks for. */
public record LockScreen(Keyguard keyguard, Wakefulness screen) {
  public void follow(@Nullable ActivityRecord top) {
    if (top != null && top.wishes.turnsScreenOn()) {
      screen.setAwake(true);
    }
    if (top != null && top.wishes.dismissesKeyguard()) {
      dismissIfInsecure();
    }
    if (top != null && top.idle && top.drawn) {
      top.wishes.justStarted = false;
    }
    keyguard.setOccluded(top != null && top.showsWhenLocked());
  }

  /** Returns whether it has done so. */
  public boolean dismissIfInsecure() {
    boolean yields = screen.isAwake() && keyguard.isLocked() && !keyguard.isSecure();
    if (yields) {
      keyguard.dismiss(null);
    }
    return yields;
  }
}
