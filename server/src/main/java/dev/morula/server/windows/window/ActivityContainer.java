package dev.morula.server.windows.window;

import dev.morula.server.core.Callbacks;
import java.util.ArrayList;
import java.util.List;

/** The windows of one activity. */
final class ActivityContainer {
  final List<WindowState> windows = new ArrayList<>();
  ActivityToken activity;
  boolean visible;

  /**
   * Whether tasks have been told that it is drawn, since it last became visible or lost a window.
   */
  boolean reportedDrawn;

  int reportedFlags;

  /** Whether its window asked for the keyboard when it was last in front. */
  boolean hadKeyboard;

  ActivityContainer(ActivityToken activity) {
    this.activity = activity;
  }

  /** Whether it has something to show, and no window that is about to. */
  boolean isDrawn() {
    boolean any = false;
    for (WindowState window : windows) {
      if (window.hasSurface()) {
        if (!window.drawn) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  void setVisible(boolean next) {
    if (visible != next) {
      visible = next;
      List<WindowState> family = new ArrayList<>();
      windows.forEach(window -> window.flattenInto(family));
      family.forEach(
          window -> Callbacks.tell(window.client, client -> client.dispatchAppVisibility(next)));
    }
  }
}
