package dev.morula.server.window;

import android.os.IBinder;
import android.view.WindowManager;
import dev.morula.server.task.ActivityToken;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A display's windows, and which activities are on the screen. It only keeps the order. */
final class WindowStack {
  private final Map<IBinder, WindowState> windows = new HashMap<>();
  private final Map<IBinder, ActivityContainer> activities = new HashMap<>();
  private final List<WindowState> systemWindows = new ArrayList<>();
  private List<ActivityContainer> visible = List.of();
  private List<ActivityContainer> shown = List.of();
  private @Nullable ActivityContainer focusedActivity;

  @Nullable WindowState window(@Nullable IBinder client) {
    return windows.get(client);
  }

  Collection<WindowState> allWindows() {
    return List.copyOf(windows.values());
  }

  @Nullable ActivityContainer activity(@Nullable IBinder token) {
    return activities.get(token);
  }

  List<ActivityContainer> visibleActivities() {
    return visible;
  }

  @Nullable ActivityContainer focusedActivity() {
    return focusedActivity;
  }

  void addActivity(ActivityToken activity) {
    activities.computeIfAbsent(activity.token(), token -> new ActivityContainer(activity))
            .activity =
        activity;
  }

  void removeActivity(ActivityContainer container) {
    activities.remove(container.activity.token());
    visible = visible.stream().filter(other -> other != container).toList();
    shown = shown.stream().filter(other -> other != container).toList();
    focusedActivity = focusedActivity == container ? null : focusedActivity;
  }

  void setVisible(List<IBinder> bottomToTop, @Nullable IBinder focused) {
    visible = bottomToTop.stream().map(activities::get).filter(Objects::nonNull).toList();
    focusedActivity = activities.get(focused);
  }

  /** Whether the screen has caught up with the visible activities. */
  boolean isSettled() {
    return shown.equals(visible) && allVisibleAreDrawn();
  }

  boolean allVisibleAreDrawn() {
    return !visible.isEmpty() && visible.stream().allMatch(ActivityContainer::isDrawn);
  }

  /** Puts the visible activities on the screen, and returns those that have left it. */
  List<ActivityContainer> showVisible() {
    List<ActivityContainer> gone =
        shown.stream().filter(before -> !visible.contains(before)).toList();
    shown = visible;
    return gone;
  }

  boolean isShown(ActivityContainer container) {
    return shown.contains(container);
  }

  void add(WindowState window) {
    windows.put(window.client.asBinder(), window);
    List<WindowState> siblings = siblingsOf(window);
    // An activity's own window stays under its dialogs, even one that was shown before it.
    boolean base = window.attributes.type == WindowManager.LayoutParams.TYPE_BASE_APPLICATION;
    siblings.add(base ? 0 : siblings.size(), window);
    systemWindows.sort(Comparator.comparingInt(other -> WindowTypes.layer(other.attributes.type)));
  }

  void remove(WindowState window) {
    windows.remove(window.client.asBinder());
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
