package dev.morula.server.windows.keyguard;

import android.os.IBinder;
import android.view.KeyEvent;
import com.android.internal.policy.IKeyguardDismissCallback;
import com.android.internal.policy.IKeyguardLockedStateListener;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Loop;
import dev.morula.server.hardware.power.Wakefulness;
import dev.morula.server.windows.statusbar.StatusBar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The lock screen's state. A local service that belongs to the loop. */
public final class Keyguard {
  /** Hears whether the device is locked, also while an activity shows over the keyguard. */
  public final Callbacks<IKeyguardLockedStateListener> apps = new Callbacks<>();

  private final Loop loop;
  private final LockSettings settings;
  private final Wakefulness screen;
  private final StatusBar statusBar;
  private final Runnable onUserPresent;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final List<IKeyguardDismissCallback> waiting = new ArrayList<>();
  private final Set<IBinder> disablers = new HashSet<>();
  private boolean locked;
  private boolean occluded;
  private boolean asksForPin;

  Keyguard(
      Loop loop,
      LockSettings settings,
      Wakefulness screen,
      StatusBar statusBar,
      Runnable onUserPresent) {
    this.loop = loop;
    this.settings = settings;
    this.screen = screen;
    this.statusBar = statusBar;
    this.onUserPresent = onUserPresent;
    locked = !settings.isDisabled();
    screen.addListener(this::screenChanged);
  }

  /** Listeners are told by a post, so that they may change the keyguard in turn. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public boolean isLocked() {
    return locked;
  }

  public boolean isSecure() {
    return settings.isSecure();
  }

  /** Whether the lock screen is what the display shows. */
  public boolean isInFront() {
    return locked && (!occluded || asksForPin);
  }

  public boolean isOccluded() {
    return occluded;
  }

  public Cover cover() {
    return !screen.isAwake() ? Cover.SLEEP : locked ? Cover.KEYGUARD : Cover.NONE;
  }

  /** Says whether an activity that shows when locked is on top. */
  public void setOccluded(boolean next) {
    if (occluded != next) {
      occluded = next;
      changed();
    }
  }

  /** Takes the keyguard away, or has the user asked for the PIN. */
  public void dismiss(@Nullable IKeyguardDismissCallback callback) {
    if (callback != null) {
      waiting.add(callback);
    }
    if (!locked) {
      answer(IKeyguardDismissCallback::onDismissError);
    } else if (isSecure()) {
      asksForPin = true;
      statusBar.handleKey(KeyEvent.KEYCODE_MENU);
      changed();
    } else {
      goAway();
    }
  }

  /** The user has unlocked the device. */
  public void goAway() {
    if (locked) {
      asksForPin = false;
      setLocked(false);
      answer(IKeyguardDismissCallback::onDismissSucceeded);
      onUserPresent.run();
    }
  }

  /** Locks the device, if it has a lock screen. A request for the PIN is cancelled. */
  public void lock() {
    asksForPin = false;
    answer(IKeyguardDismissCallback::onDismissCancelled);
    setLocked(isSecure() || (!settings.isDisabled() && disablers.isEmpty()));
  }

  /** An app's {@code KeyguardLock}, which cannot stand in for a PIN. */
  public void disable(IBinder token) {
    disablers.add(token);
    if (!isSecure()) {
      goAway();
    }
  }

  public void reenable(IBinder token) {
    disablers.remove(token);
  }

  private void screenChanged() {
    if (!screen.isAwake()) {
      lock();
    } else if (locked && settings.isDisabled()) {
      goAway();
    } else if (!locked) {
      onUserPresent.run();
    }
    changed();
  }

  private void setLocked(boolean next) {
    if (locked != next) {
      locked = next;
      apps.tell(app -> app.onKeyguardLockedStateChanged(next));
    }
    changed();
  }

  private void answer(Callbacks.Call<IKeyguardDismissCallback> call) {
    waiting.forEach(callback -> Callbacks.tell(callback, call));
    waiting.clear();
  }

  private void changed() {
    loop.checkThread();
    listeners.forEach(loop::post);
  }
}
