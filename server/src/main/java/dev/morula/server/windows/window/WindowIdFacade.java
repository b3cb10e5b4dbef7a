package dev.morula.server.windows.window;

import android.os.IBinder;
import android.view.IWindowFocusObserver;
import android.view.IWindowId;
import dev.morula.runtime.link.Facade;
import dev.morula.server.core.Callbacks;

/** A window's identity for apps, which says when it has the focus. */
@Facade
final class WindowIdFacade extends IWindowId.Default {
  private final Callbacks<IWindowFocusObserver> observers = new Callbacks<>();
  private volatile boolean focused;

  void setFocused(boolean now) {
    focused = now;
    IBinder self = asBinder();
    observers.tell(
        observer -> {
          if (now) {
            observer.focusGained(self);
          } else {
            observer.focusLost(self);
          }
        });
  }

  @Override
  public void registerFocusObserver(IWindowFocusObserver observer) {
    observers.add(observer);
  }

  @Override
  public void unregisterFocusObserver(IWindowFocusObserver observer) {
    observers.remove(observer);
  }

  @Override
  public boolean isFocused() {
    return focused;
  }
}
