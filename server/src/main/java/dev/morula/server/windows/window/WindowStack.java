package dev.morula.server.windows.window;

import android.view.WindowManager;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A display's windows, and which activities are on the screen. It only keeps the order. */
final class WindowStack {
  private final List<WindowState> systemWindows = new ArrayList<>();
  private List<ActivityContainer> visible = List.of();
  private List<ActivityContainer> shown = List.of();
  private @Nullable ActivityContainer focusedActivity;

  List<ActivityContainer> visibleActivities() {
    return visible;
  }

  List<ActivityContainer> shownActivities() {
    return shown;
  }

  @Nullable ActivityContainer focusedActivity() {
    return focusedActivity;
  }

  void drop(ActivityContainer container) {
    visible = visible.stream().filter(other -> other != container).toList();
    shown = shown.stream().filter(other -> other != container).toList();
    focusedActivity = focusedActivity == container ? null : focusedActivity;
  }

  void setVisible(List<ActivityContainer> bottomToTop, @Nullable ActivityContainer focused) {
    visible = bottomToTop;
    focusedActivity = focused;
  }

  boolean allVisibleAreDrawn() {
    return visible.stream().allMatch(ActivityContainer::isDrawn);
  }

  /** Puts the visible activities on the screen, and returns those that have left it. */
  List<ActivityContainer> showVisible() {
    List<ActivityContainer> gone =
        shown.stream().filter(before -> !visible.contains(before)).toList();
    shown = visible;
    return gone;
  }

  void add(WindowState window) {
    List<WindowState> siblings = siblingsOf(window);
    // An activity's own window stays under its dialogs, even one that was shown before it.
    boolean base = window.attributes.type == WindowManager.LayoutParams.TYPE_BASE_APPLICATION;
    siblings.add(base ? 0 : siblings.size(), window);
    systemWindows.sort(Comparator.comparingInt(other -> WindowTypes.layer(other.attributes.type)));
  }

  void remove(WindowState window) {
    siblingsOf(window).remove(window);
  }

  /** The windows of the shown activities and of the system, bottom to top. */
  List<WindowState> shownWindows() {
    return inOrder(shown);
  }

  /** The same for the visible activities, which are laid out before they are shown. */
  List<WindowState> visibleWindows() {
    return inOrder(visible);
  }

  private List<WindowState> inOrder(List<ActivityContainer> containers) {
    List<WindowState> order = new ArrayList<>();
    int below = 0;
    while (below < systemWindows.size()
        && WindowTypes.layer(systemWindows.get(below).attributes.type) < 0) {
      systemWindows.get(below++).flattenInto(order);
    }
    containers.forEach(container -> container.windows.forEach(window -> window.flattenInto(order)));
    systemWindows.subList(below, systemWindows.size()).forEach(window -> window.flattenInto(order));
    return order;
  }

  private List<WindowState> siblingsOf(WindowState window) {
    if (window.parent != null) {
      return window.parent.children;
    }
    return window.container != null ? window.container.windows : systemWindows;
  }
}
