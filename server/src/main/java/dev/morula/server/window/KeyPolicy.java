package dev.morula.server.window;

import android.view.KeyEvent;
import com.android.internal.statusbar.IStatusBar;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.LocalServices;
import dev.morula.server.keyguard.Keyguard;
import dev.morula.server.power.Wakefulness;
import dev.morula.server.statusbar.StatusBar;
import dev.morula.server.task.ActivityTaskManagerInternal;

/** The keys that the system takes before any window sees them. It belongs to the loop. */
final class KeyPolicy {
  private final Windows windows;
  private final LocalServices services;
  private boolean powerHeld;

  KeyPolicy(Windows windows, LocalServices services) {
    this.windows = windows;
    this.services = services;
  }

  /** Returns true for a key that goes no further. */
  boolean intercept(KeyEvent key) {
    Wakefulness screen = services.get(Wakefulness.class);
    Keyguard keyguard = services.get(Keyguard.class);
    StatusBar statusBar = services.get(StatusBar.class);
    int code = key.getKeyCode();
    if (code == KeyEvent.KEYCODE_POWER && key.isLongPress()) {
      powerHeld = statusBar.tell(IStatusBar::showGlobalActionsMenu);
    }
    Runnable action =
        switch (code) {
          case KeyEvent.KEYCODE_POWER ->
              () -> {
                screen.setAwake(powerHeld || !screen.isAwake());
                powerHeld = false;
              };
          case KeyEvent.KEYCODE_SLEEP, KeyEvent.KEYCODE_SOFT_SLEEP -> () -> screen.setAwake(false);
          case KeyEvent.KEYCODE_WAKEUP -> () -> screen.setAwake(true);
          case KeyEvent.KEYCODE_HOME -> () -> goHome(key.getDisplayId());
          case KeyEvent.KEYCODE_APP_SWITCH -> () -> statusBar.tell(IStatusBar::toggleRecentApps);
          case KeyEvent.KEYCODE_NOTIFICATION ->
              () -> statusBar.tell(IStatusBar::toggleNotificationsPanel);
          case KeyEvent.KEYCODE_VOLUME_UP,
              KeyEvent.KEYCODE_VOLUME_DOWN,
              KeyEvent.KEYCODE_VOLUME_MUTE ->
              null;
          default -> {
            if (!screen.isAwake()) {
              yield () -> screen.setAwake(KeyEvent.isWakeKey(code));
            }
            yield code == KeyEvent.KEYCODE_MENU && keyguard.isInFront()
                ? () -> keyguard.dismiss(null)
                : null;
          }
        };
    if (action != null && key.getAction() == KeyEvent.ACTION_UP && !key.isCanceled()) {
      action.run();
    }
    return action != null;
  }

  /** A volume key is the system's once the focused app has not wanted it. */
  void unhandled(KeyEvent key) {
    int code = key.getKeyCode();
    if (key.getAction() == KeyEvent.ACTION_DOWN
        && (code == KeyEvent.KEYCODE_VOLUME_UP
            || code == KeyEvent.KEYCODE_VOLUME_DOWN
            || code == KeyEvent.KEYCODE_VOLUME_MUTE)) {
      services.get(StatusBar.class).handleKey(code);
    }
  }

  void closeSystemDialogs(String reason) {
    for (DisplayContent display : windows.displays()) {
      for (WindowState window : display.stack.shownWindows()) {
        Callbacks.tell(window.client, client -> client.closeSystemDialogs(reason));
      }
    }
    services.get(StatusBar.class).tell(IStatusBar::animateCollapsePanels);
  }

  private void goHome(int displayId) {
    Keyguard keyguard = services.get(Keyguard.class);
    services.get(Wakefulness.class).setAwake(true);
    closeSystemDialogs("homekey");
    if (!keyguard.isInFront()) {
      services.get(ActivityTaskManagerInternal.class).goHome(displayId);
    }
  }
}
