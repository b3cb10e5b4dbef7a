package dev.morula.server.windows.task;

import android.content.pm.ActivityInfo;
import android.view.WindowManager;

/**
 * What an activity asks of the keyguard and the screen, by its manifest, its calls or its windows.
 */
public final class KeyguardWishes {
  public boolean showWhenLocked;
  public boolean inheritShowWhenLocked;
  public boolean turnScreenOn;

  /** Its windows' {@code WindowManager.LayoutParams.FLAG_*}. */
  public int windowFlags;

  /** A start turns the screen on once, so that the power key still works afterwards. */
  public boolean justStarted = true;

  KeyguardWishes(ActivityInfo info) {
    showWhenLocked = (info.flags & ActivityInfo.FLAG_SHOW_WHEN_LOCKED) != 0;
    inheritShowWhenLocked = (info.privateFlags & ActivityInfo.FLAG_INHERIT_SHOW_WHEN_LOCKED) != 0;
    turnScreenOn = (info.flags & ActivityInfo.FLAG_TURN_SCREEN_ON) != 0;
  }

  boolean showsWhenLocked() {
    return showWhenLocked || (windowFlags & WindowManager.LayoutParams.FLAG_SHOW_WHEN_LOCKED) != 0;
  }

  public boolean turnsScreenOn() {
    return justStarted
        && (turnScreenOn || (windowFlags & WindowManager.LayoutParams.FLAG_TURN_SCREEN_ON) != 0);
  }

  public boolean dismissesKeyguard() {
    return justStarted && (windowFlags & WindowManager.LayoutParams.FLAG_DISMISS_KEYGUARD) != 0;
  }
}
