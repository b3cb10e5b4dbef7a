package dev.morula.server.window;

import android.os.Build;
import android.os.IBinder;
import android.view.WindowManager;
import dev.morula.server.config.GlobalConfiguration;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.Loop;
import dev.morula.server.display.Displays;
import dev.morula.server.input.InputDispatcher;
import dev.morula.server.surface.SurfaceFlinger;
import dev.morula.server.task.ActivityTaskManagerInternal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The default display's windows: it applies each change, and then brings everything up to date. */
final class DisplayContent {
  /** How long the screen waits for activities to draw: AOSP's {@code APP_TRANSITION_TIMEOUT_MS}. */
  private static final Duration TRANSITION_TIMEOUT =
      Duration.ofSeconds(5).multipliedBy(Build.HW_TIMEOUT_MULTIPLIER);

  final WindowStack stack = new WindowStack();
  final WindowFrames frames;
  final WindowLayers layers;

  private final Loop loop;
  private final Displays displays;
  private final InputDispatcher input;
  private final ActivityTaskManagerInternal tasks;
  private Loop.@Nullable Timer transition;
  private @Nullable WindowState focus;
  private boolean prepared;
  private boolean timedOut;
  private boolean inTouchMode = true;

  DisplayContent(Loop loop, LocalServices services) {
    this.loop = loop;
    displays = services.get(Displays.class);
    input = services.get(InputDispatcher.class);
    tasks = services.get(ActivityTaskManagerInternal.class);
    frames = new WindowFrames(displays, services.get(GlobalConfiguration.class), tasks);
    layers = new WindowLayers(services.get(SurfaceFlinger.class).displayLayer());
  }

  @Nullable WindowState focus() {
    return focus;
  }

  boolean isInTouchMode() {
    return inTouchMode;
  }

  void setInTouchMode(boolean touchMode) {
    if (touchMode != inTouchMode) {
      inTouchMode = touchMode;
      for (WindowState window : stack.allWindows()) {
        if (window.input != null) {
          window.input.setTouchMode(touchMode);
        }
      }
    }
  }

  void prepareTransition() {
    prepared = true;
    update();
  }

  void showActivities(List<IBinder> bottomToTop, @Nullable IBinder focused) {
    prepared = false;
    List<ActivityContainer> before = stack.visibleActivities();
    stack.setVisible(bottomToTop, focused);
    if (!before.equals(stack.visibleActivities())) {
      endTransition();
      timedOut = false;
    }
    for (ActivityContainer container : before) {
      if (!stack.visibleActivities().contains(container)) {
        container.reportedDrawn = false;
        // One that is on the screen keeps its surfaces until its successor has drawn.
        setAppVisibility(container, stack.isShown(container));
      }
    }
    stack.visibleActivities().forEach(container -> setAppVisibility(container, true));
    update();
  }

  void removeActivity(ActivityContainer container) {
    List.copyOf(container.windows).forEach(this::forget);
    stack.removeActivity(container);
    update();
  }

  void removeWindow(WindowState window) {
    forget(window);
    update();
  }

  void update() {
    List<WindowState> visible = stack.visibleWindows();
    frames.update(visible);
    if (stack.allVisibleAreDrawn() || timedOut) {
      endTransition();
      timedOut = timedOut && !stack.allVisibleAreDrawn();
      stack.showVisible().forEach(container -> setAppVisibility(container, false));
    } else if (transition == null) {
      transition = loop.schedule(TRANSITION_TIMEOUT, this::stopWaiting);
    }
    List<WindowState> onScreen =
        stack.shownWindows().stream().filter(WindowState::isOnScreen).toList();
    layers.place(onScreen);
    setFocus(findFocus(onScreen));
    // A dialog that has been added takes the next touch, as it would have on a faster device.
    boolean drawing = visible.stream().anyMatch(WindowState::isAboutToShow);
    boolean settled = !prepared && (timedOut || (stack.isSettled() && !drawing));
    input.setScene(InputScenes.of(onScreen, focus, displays.main().bounds(), settled));
    reportDrawn();
  }

  private void reportDrawn() {
    for (ActivityContainer container : stack.visibleActivities()) {
      boolean drawn = container.isDrawn();
      if (drawn && !container.reportedDrawn) {
        loop.post(() -> tasks.windowsDrawn(container.activity.token()));
      }
      container.reportedDrawn = drawn;
    }
  }

  private void setFocus(@Nullable WindowState next) {
    if (focus != next) {
      if (focus != null) {
        focus.id.setFocused(false);
      }
      if (next != null) {
        next.id.setFocused(true);
      }
      focus = next;
    }
  }

  private @Nullable WindowState findFocus(List<WindowState> bottomToTop) {
    for (WindowState window : bottomToTop.reversed()) {
      if (window.input != null
          && !window.has(WindowManager.LayoutParams.FLAG_NOT_FOCUSABLE)
          && (window.container == null || window.container == stack.focusedActivity())) {
        return window;
      }
    }
    return null;
  }

  private void stopWaiting() {
    transition = null;
    timedOut = true;
    update();
  }

  private void endTransition() {
    if (transition != null) {
      transition.cancel();
      transition = null;
    }
  }

  private void forget(WindowState window) {
    List.copyOf(window.children).forEach(this::forget);
    stack.remove(window);
    layers.destroy(window);
    if (window.input != null) {
      window.input.close();
    }
  }

  private static void setAppVisibility(ActivityContainer container, boolean visible) {
    if (container.visible != visible) {
      container.visible = visible;
      List<WindowState> windows = new ArrayList<>();
      container.windows.forEach(window -> window.flattenInto(windows));
      windows.forEach(
          window -> Callbacks.tell(window.client, client -> client.dispatchAppVisibility(visible)));
    }
  }
}
