package dev.morula.server.windows.input;

import android.view.KeyEvent;

/** Sees each key before its window does, and after. It is called on the loop. */
public interface SystemKeys {
  /** Returns true for a key that goes no further. */
  boolean intercept(KeyEvent key);

  void unhandled(KeyEvent key);
}
