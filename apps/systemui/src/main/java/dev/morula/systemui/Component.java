package dev.morula.systemui;

import android.os.RemoteException;

/** A part of SystemUI. It hears every command of the status bar service. */
interface Component {
  default void start() throws RemoteException {}

  default void onConfigurationChanged() {}

  /** The bars must look so, in {@code WindowInsetsController.APPEARANCE_*}. */
  default void onAppearance(int appearance) {}

  default void onKey(int keyCode) {}

  default void expandNotifications(boolean toggle) {}

  default void collapsePanels() {}

  default void toggleRecents() {}

  default void showPowerMenu() {}

  default void showToast(Toasts.Request request) {}

  default void hideToast() {}

  /** The keyboard has come on the screen, or left it. */
  default void onKeyboard(boolean shown) {}
}
