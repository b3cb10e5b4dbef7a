package dev.morula.server.windows.window;

import android.os.IBinder;
import android.view.WindowInsets;
import android.view.inputmethod.ImeTracker;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.core.Loop;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a display's windows want of the keyboard. A local service for the built-in display's; it
 * belongs to the loop.
 */
public final class SoftInput {
  /**
   * How long input waits for a keyboard that has been asked for, whose process may have to start.
   */
  static final Duration PATIENCE = Timeouts.ofSeconds(4);

  /** The input method manager. */
  public interface Listener {
    /**
     * The window in front has asked for the keyboard, or no longer does. Returns whether one will
     * come.
     */
    boolean wanted(boolean wanted);

    /** Whether the settings let a keyboard come on the screen. */
    boolean mayShow();

    /** The keyboard has shown or hidden its window, for the request that the token stands for. */
    void windowChanged(boolean visible, ImeTracker.Token request);
  }

  private final Loop loop;
  private final Runnable update;
  private @Nullable Listener listener;
  private @Nullable WindowState target;
  private InsetsSources.@Nullable Keyboard keyboard;
  private Loop.@Nullable Timer awaited;
  private boolean wanted;

  SoftInput(Loop loop, Runnable update) {
    this.loop = loop;
    this.update = update;
  }

  public void setListener(Listener next) {
    listener = next;
  }

  /** A keyboard's window may outlast its use, and must not be offered once the keyboard is off. */
  boolean isAllowed() {
    return listener == null || listener.mayShow();
  }

  public boolean isShown() {
    return keyboard != null && keyboard.visible();
  }

  /** How much of the screen it covers, in pixels. */
  public int height() {
    return keyboard != null && keyboard.visible() ? keyboard.frame().height() : 0;
  }

  /**
   * Whether this window is in front, and its activity had the keyboard before it made the window
   * anew.
   */
  public boolean restores(IBinder window) {
    return target != null
        && target.client.asBinder().equals(window)
        && target.container != null
        && target.container.hadKeyboard;
  }

  /** No keyboard will come after all. */
  public void stopWaiting() {
    if (awaited != null) {
      endWait();
      update.run();
    }
  }

  void update(@Nullable WindowState nextTarget, InsetsSources.@Nullable Keyboard next) {
    boolean asks = nextTarget != null && nextTarget.asksForKeyboard();
    if (nextTarget != null
        && nextTarget.container != null
        && (asks || (wanted && nextTarget == target))) {
      nextTarget.container.hadKeyboard = asks;
    }
    target = nextTarget;
    keyboard = next;
    if (asks != wanted) {
      wanted = asks;
      endWait();
      if (listener == null && asks) {
        Unsupported.report("a keyboard on another display");
      } else if (listener != null && listener.wanted(asks)) {
        awaited = loop.schedule(PATIENCE, this::stopWaiting);
      }
    }
    if (isShown()) {
      endWait();
    }
  }

  void windowChanged(boolean visible, ImeTracker.Token request) {
    if (listener != null) {
      listener.windowChanged(visible, request);
    }
  }

  /** Whether the keyboard is on its way in or out, so that a touch could not be aimed yet. */
  boolean isMoving() {
    return awaited != null
        || (target != null && (target.animatingTypes & WindowInsets.Type.ime()) != 0);
  }

  private void endWait() {
    if (awaited != null) {
      awaited.cancel();
      awaited = null;
    }
  }
}
