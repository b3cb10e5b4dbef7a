package dev.morula.server.windows.window;

import static java.util.Objects.requireNonNull;

import android.os.IBinder;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Every display's windows, and the activities that they belong to. */
final class Windows {

  /** The latest drag and drop. There is one at a time. */
  @Nullable DragState drag;

  private final Map<IBinder, WindowState> byClient = new HashMap<>();
  private final Map<IBinder, ActivityContainer> activities = new HashMap<>();
  private final Map<Integer, DisplayContent> displays = new TreeMap<>();

  private boolean inTouchMode = true;

  void addDisplay(DisplayContent display) {
    displays.put(display.id, display);
  }

  /** Its activities have left before. */
  void removeDisplay(int displayId) {
    all().stream().filter(window -> window.displayId() == displayId).forEach(this::remove);
    requireNonNull(displays.remove(displayId)).close();
  }

  @Nullable DisplayContent find(int displayId) {
    return displays.get(displayId);
  }

  DisplayContent display(int displayId) {
    return requireNonNull(find(displayId), "no such display");
  }

  Collection<DisplayContent> displays() {
    return displays.values();
  }

  void updateAll() {
    displays.values().forEach(DisplayContent::update);
  }

  @Nullable WindowState window(@Nullable IBinder client) {
    return byClient.get(client);
  }

  List<WindowState> all() {
    return List.copyOf(byClient.values());
  }

  @Nullable ActivityContainer activity(@Nullable IBinder token) {
    return activities.get(token);
  }

  void addActivity(ActivityToken activity) {
    ActivityContainer container =
        activities.computeIfAbsent(activity.token(), _ -> new ActivityContainer(activity));
    int before = container.activity.displayId();
    container.activity = activity;
    if (before != activity.displayId()) {
      display(before).drop(container);
    }
  }

  void removeActivity(IBinder token) {
    ActivityContainer container = activities.remove(token);
    if (container != null) {
      DisplayContent display = display(container.activity.displayId());
      display.keepSnapshot(container);
      List.copyOf(container.windows).forEach(this::forget);
      display.drop(container);
    }
  }

  void add(WindowState window) {
    byClient.put(window.client.asBinder(), window);
    display(window.displayId()).stack.add(window);
  }

  void remove(WindowState window) {
    if (window(window.client.asBinder()) == window) {
      forget(window);
      display(window.displayId()).update();
    }
  }

  boolean isInTouchMode() {
    return inTouchMode;
  }

  void setInTouchMode(boolean touchMode) {
    if (touchMode != inTouchMode) {
      inTouchMode = touchMode;
      for (WindowState window : byClient.values()) {
        if (window.input != null) {
          window.input.setTouchMode(touchMode);
        }
      }
    }
  }

  private void forget(WindowState window) {
    List.copyOf(window.children).forEach(this::forget);
    byClient.remove(window.client.asBinder());
    DisplayContent display = display(window.displayId());
    display.stack.remove(window);
    display.destroySurface(window);
    if (window.input != null) {
      window.input.close();
    }
  }
}
