package dev.morula.server.windows.accessibility;

import android.app.ActivityTaskManager;
import android.graphics.Region;
import android.os.IBinder;
import android.view.WindowManager;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityWindowInfo;
import android.view.accessibility.IAccessibilityInteractionConnection;
import com.android.internal.annotations.GuardedBy;
import dev.morula.server.windows.window.ScreenWindow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The windows that have registered a connection, and where they are on the screen. Thread-safe. */
final class AccessibilityWindows {
  /** A window's connection may come a moment after the window, or after a service has connected. */
  private static final Duration REGISTRATION_TIME = Duration.ofMillis(500);

  /** A window's way in. */
  record Connection(int windowId, IAccessibilityInteractionConnection views, String packageName) {}

  /** A window that services are told of, and the part of it that no other covers. */
  private record Reported(int windowId, ScreenWindow window, Region uncovered) {}

  private final Consumer<AccessibilityEvent> events;

  @GuardedBy("this")
  private final Map<IBinder, Connection> connections = new HashMap<>();

  @GuardedBy("this")
  private List<ScreenWindow> screen = List.of();

  @GuardedBy("this")
  private SequencedMap<Integer, Reported> reported = new LinkedHashMap<>();

  @GuardedBy("this")
  private int activeId = AccessibilityWindowInfo.UNDEFINED_WINDOW_ID;

  @GuardedBy("this")
  private int lastId;

  AccessibilityWindows(Consumer<AccessibilityEvent> events) {
    this.events = events;
  }

  synchronized int add(
      IBinder window, IAccessibilityInteractionConnection views, String packageName) {
    var connection = new Connection(++lastId, views, packageName);
    connections.put(window, connection);
    refresh();
    return connection.windowId();
  }

  synchronized void remove(IBinder window) {
    connections.remove(window);
    refresh();
  }

  synchronized void setScreen(List<ScreenWindow> topFirst) {
    if (!topFirst.equals(screen)) {
      screen = topFirst;
      connections.keySet().removeIf(window -> !window.isBinderAlive());
      refresh();
    }
  }

  synchronized int activeId() {
    return activeId;
  }

  /** The connection of a window that is on the screen. The id may stand for the active window. */
  synchronized @Nullable Connection find(int windowId) {
    boolean active =
        windowId == AccessibilityWindowInfo.ACTIVE_WINDOW_ID
            || windowId == AccessibilityWindowInfo.ANY_WINDOW_ID;
    if (active) {
      awaitRegistration();
    }
    Reported window = reported.get(active ? activeId : windowId);
    return window == null ? null : connections.get(window.window().client());
  }

  /** Where a window's views can be seen, or null if that is everywhere in it. */
  synchronized @Nullable Region interactiveRegion(int windowId) {
    Reported window = reported.get(windowId);
    return window == null || window.uncovered().equals(new Region(window.window().frame()))
        ? null
        : new Region(window.uncovered());
  }

  /** Top first. */
  synchronized List<AccessibilityWindowInfo> infos() {
    awaitRegistration();
    List<AccessibilityWindowInfo> infos = new ArrayList<>();
    for (Reported each : reported.values()) {
      ScreenWindow window = each.window();
      var info = new AccessibilityWindowInfo();
      var region = new Region(window.touchable());
      region.op(window.frame(), Region.Op.INTERSECT);
      info.setId(each.windowId());
      info.setType(typeOf(window));
      info.setLayer(reported.size() - 1 - infos.size());
      info.setTitle(window.title());
      info.setRegionInScreen(region);
      info.setDisplayId(window.displayId());
      info.setFocused(window.focused());
      info.setActive(each.windowId() == activeId);
      info.setPictureInPicture(window.pinned());
      info.setTaskId(
          window.activity() == null
              ? ActivityTaskManager.INVALID_TASK_ID
              : window.activity().taskId());
      infos.add(info);
    }
    return infos;
  }

  @GuardedBy("this")
  private void awaitRegistration() {
    long deadline = System.nanoTime() + REGISTRATION_TIME.toNanos();
    try {
      while (!reported.containsKey(activeId) && System.nanoTime() < deadline) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A window counts if it has the focus, or if a finger can reach it. */
  @GuardedBy("this")
  private void refresh() {
    SequencedMap<Integer, Reported> before = reported;
    int activeBefore = activeId;
    reported = new LinkedHashMap<>();
    activeId = AccessibilityWindowInfo.UNDEFINED_WINDOW_ID;
    Map<Integer, Region> covered = new HashMap<>();
    for (ScreenWindow window : screen) {
      Region above = covered.computeIfAbsent(window.displayId(), _ -> new Region());
      var uncovered = new Region(window.frame());
      uncovered.op(above, Region.Op.DIFFERENCE);
      Connection connection = connections.get(window.client());
      if (connection != null
          && (window.focused() || (!window.touchable().isEmpty() && !uncovered.isEmpty()))) {
        reported.put(connection.windowId(), new Reported(connection.windowId(), window, uncovered));
        if (window.focused() && activeId == AccessibilityWindowInfo.UNDEFINED_WINDOW_ID) {
          activeId = connection.windowId();
        }
      }
      if (window.type() != WindowManager.LayoutParams.TYPE_ACCESSIBILITY_OVERLAY) {
        above.op(window.touchable(), Region.Op.UNION);
      }
    }
    notifyAll();
    before.forEach(
        (id, old) ->
            announce(
                old, reported.containsKey(id) ? 0 : AccessibilityEvent.WINDOWS_CHANGE_REMOVED));
    reported.forEach(
        (id, now) ->
            announce(
                now,
                changes(before.get(id), now)
                    | ((id == activeId) != (id == activeBefore)
                        ? AccessibilityEvent.WINDOWS_CHANGE_ACTIVE
                        : 0)));
  }

  private static int changes(@Nullable Reported before, Reported now) {
    if (before == null) {
      return AccessibilityEvent.WINDOWS_CHANGE_ADDED;
    }
    return (before.window().focused() != now.window().focused()
            ? AccessibilityEvent.WINDOWS_CHANGE_FOCUSED
            : 0)
        | (before.window().frame().equals(now.window().frame())
            ? 0
            : AccessibilityEvent.WINDOWS_CHANGE_BOUNDS)
        | (before.window().pinned() != now.window().pinned()
            ? AccessibilityEvent.WINDOWS_CHANGE_PIP
            : 0);
  }

  private void announce(Reported window, int changes) {
    if (changes != 0) {
      events.accept(
          AccessibilityEvent.obtainWindowsChangedEvent(
              window.window().displayId(), window.windowId(), changes));
    }
  }

  private static int typeOf(ScreenWindow window) {
    if (window.type() < WindowManager.LayoutParams.FIRST_SYSTEM_WINDOW
        || window.type() == WindowManager.LayoutParams.TYPE_PRESENTATION) {
      return AccessibilityWindowInfo.TYPE_APPLICATION;
    }
    return switch (window.type()) {
      case WindowManager.LayoutParams.TYPE_ACCESSIBILITY_OVERLAY ->
          AccessibilityWindowInfo.TYPE_ACCESSIBILITY_OVERLAY;
      case WindowManager.LayoutParams.TYPE_INPUT_METHOD,
          WindowManager.LayoutParams.TYPE_INPUT_METHOD_DIALOG ->
          AccessibilityWindowInfo.TYPE_INPUT_METHOD;
      default -> AccessibilityWindowInfo.TYPE_SYSTEM;
    };
  }
}
