package dev.morula.server.windows.statusbar;

import android.inputmethodservice.InputMethodService;
import android.view.Display;
import android.view.KeyEvent;
import com.android.internal.annotations.GuardedBy;
import com.android.internal.statusbar.IStatusBar;
import dev.morula.server.core.Callbacks;
import org.jspecify.annotations.Nullable;

/** SystemUI, as the system sees it. A local service, safe on any thread. */
public final class StatusBar {
  /** What the user does to notifications. */
  public interface NotificationDelegate {
    void clicked(String key);

    void cleared(String key);

    void clearedAll();
  }

  @GuardedBy("this")
  private @Nullable IStatusBar bar;

  @GuardedBy("this")
  private int appearance;

  @GuardedBy("this")
  private boolean keyboardShown;

  volatile @Nullable NotificationDelegate notifications;

  public void setNotificationDelegate(NotificationDelegate delegate) {
    notifications = delegate;
  }

  /** Returns whether SystemUI is there to be told. */
  public synchronized boolean tell(Callbacks.Call<IStatusBar> call) {
    if (bar == null || !bar.asBinder().isBinderAlive()) {
      return false;
    }
    Callbacks.tell(bar, call);
    return true;
  }

  /** Sets the bars' look, in {@code WindowInsetsController.APPEARANCE_*}. */
  public synchronized void setAppearance(int next) {
    if (appearance != next) {
      appearance = next;
      tellAppearance();
    }
  }

  /** While it is, Back is drawn as the way to put the keyboard away. */
  public synchronized void setKeyboardShown(boolean shown) {
    if (keyboardShown != shown) {
      keyboardShown = shown;
      tell(
          systemUi ->
              systemUi.setImeWindowStatus(
                  Display.DEFAULT_DISPLAY, shown ? InputMethodService.IME_VISIBLE : 0, 0, false));
    }
  }

  /** Hands SystemUI a key that the system has taken for it, and tells whether it is there. */
  public boolean handleKey(int keyCode) {
    return tell(systemUi -> systemUi.handleSystemKey(new KeyEvent(KeyEvent.ACTION_UP, keyCode)));
  }

  synchronized void register(IStatusBar systemUi) {
    bar = systemUi;
    tellAppearance();
  }

  @GuardedBy("this")
  private void tellAppearance() {
    int bits = appearance;
    tell(
        systemUi ->
            systemUi.onSystemBarAttributesChanged(
                Display.DEFAULT_DISPLAY, bits, null, false, 0, 0, null, null));
  }
}
