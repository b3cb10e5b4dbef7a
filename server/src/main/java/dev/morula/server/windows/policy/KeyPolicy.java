package dev.morula.server.windows.policy;

import android.view.KeyEvent;
import com.android.internal.statusbar.IStatusBar;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.hardware.power.Wakefulness;
import dev.morula.server.windows.atm.ActivityTaskManagerService;
import dev.morula.server.windows.input.InputDispatchers;
import dev.morula.server.windows.input.SystemKeys;
import dev.morula.server.windows.keyguard.Keyguard;
import dev.morula.server.windows.statusbar.StatusBar;
import dev.morula.server.windows.window.WindowManagerService;

/** The keys that the system takes before any window sees them. It belongs to the loop. */
public final class KeyPolicy extends SystemService implements SystemKeys {
  private final WindowManagerService windows;
  private final ActivityTaskManagerService tasks;
  private final Wakefulness screen;
  private final Keyguard keyguard;
  private final StatusBar statusBar;
  private boolean powerHeld;

  public KeyPolicy(SystemContext system) {
    super(system);
    windows = getLocalService(WindowManagerService.class);
    tasks = getLocalService(ActivityTaskManagerService.class);
    screen = getLocalService(Wakefulness.class);
    keyguard = getLocalService(Keyguard.class);
    statusBar = getLocalService(StatusBar.class);
  }

  @Override
  public void onStart() {
    getLocalService(InputDispatchers.class).setSystemKeys(this);
  }

  @Override
  public boolean intercept(KeyEvent key) {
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
  @Override
  public void unhandled(KeyEvent key) {
    int code = key.getKeyCode();
    if (key.getAction() == KeyEvent.ACTION_DOWN
        && (code == KeyEvent.KEYCODE_VOLUME_UP
            || code == KeyEvent.KEYCODE_VOLUME_DOWN
            || code == KeyEvent.KEYCODE_VOLUME_MUTE)) {
      statusBar.handleKey(code);
    }
  }

  private void goHome(int displayId) {
    screen.setAwake(true);
    windows.closeSystemDialogs("homekey");
    if (!keyguard.isInFront()) {
      tasks.goHome(displayId);
    }
  }
}
