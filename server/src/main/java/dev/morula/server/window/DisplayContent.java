package dev.morula.server.window;

import android.os.Build;
import android.view.Display;
import android.view.WindowManager;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.display.Displays;
import dev.morula.server.input.InputDispatcher;
import dev.morula.server.input.InputDispatchers;
import dev.morula.server.input.InputTarget;
import dev.morula.server.keyguard.Cover;
import dev.morula.server.keyguard.Keyguard;
import dev.morula.server.statusbar.StatusBar;
import dev.morula.server.surface.SurfaceFlinger;
import dev.morula.server.task.ActivityTaskManagerInternal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One display's windows: it applies each change, and then brings everything up to date. */
final class DisplayContent {
  /** How long the screen waits for activities to draw: AOSP's {@code APP_TRANSITION_TIMEOUT_MS}. */
  private static final Duration TRANSITION_TIMEOUT =
      Duration.ofSeconds(5).multipliedBy(Build.HW_TIMEOUT_MULTIPLIER);

  final int id;
  final WindowStack stack = new WindowStack();
  final WindowFrames frames;
  final WindowLayers layers;
  final InputDispatcher input;

  private final Loop loop;
  private final LocalServices services;
  private final ActivityTaskManagerInternal tasks;
  private final Keyguard keyguard;
  private final TaskSnapshots snapshots;
  private final Runnable onChange;
  private List<WindowState> onScreen = List.of();
  private Loop.@Nullable Timer transition;
  private @Nullable WindowState focus;
  private boolean prepared;
  private boolean timedOut;

  DisplayContent(int id, SystemContext system, TaskSnapshots snapshots, Runnable onChange) {
    this.id = id;
    this.snapshots = snapshots;
    this.onChange = onChange;
    loop = system.loop();
    services = system.localServices();
    tasks = services.get(ActivityTaskManagerInternal.class);
    keyguard = services.get(Keyguard.class);
    frames = new WindowFrames(id, services.get(Displays.class), tasks);
    layers = new WindowLayers(services.get(SurfaceFlinger.class).addDisplay(id));
    input = services.get(InputDispatchers.class).add(id);
    input.setTouchPolicy(this::touched);
  }

  void close() {
    endTransition();
    layers.close();
    services.get(InputDispatchers.class).remove(id);
    services.get(SurfaceFlinger.class).removeDisplay(id);
  }

  @Nullable WindowState focus() {
    return focus;
  }

  /** Bottom to top. */
  List<WindowState> onScreen() {
    return onScreen;
  }

  void prepareTransition() {
    prepared = true;
    update();
  }

  void showActivities(List<ActivityContainer> bottomToTop, @Nullable ActivityContainer focused) {
    prepared = false;
    List<ActivityContainer> before = stack.visibleActivities();
    stack.setVisible(bottomToTop, focused);
    if (!before.equals(bottomToTop)) {
      endTransition();
      timedOut = false;
    }
    for (ActivityContainer container : before) {
      if (!bottomToTop.contains(container)) {
        container.reportedDrawn = false;
        keepSnapshot(container);
        // One that is on the screen keeps its surfaces until its successor has drawn.
        container.setVisible(stack.shownActivities().contains(container));
      }
    }
    bottomToTop.forEach(container -> container.setVisible(true));
    update();
  }

  /** Keeps what an activity shows as its task's picture, if the task is leaving the screen. */
  void keepSnapshot(ActivityContainer leaving) {
    if (leaving.isDrawn() && stack.shownActivities().contains(leaving)) {
      snapshots.keepTested(leaving.activity);
    }
    int taskId = leaving.activity.taskId();
    if (!leaving.activity.isHome()
        && leaving.isDrawn()
        && stack.visibleActivities().stream()
            .noneMatch(other -> other != leaving && other.activity.taskId() == taskId)) {
      snapshots.keep(taskId, onScreen);
    }
  }

  /** The activity has ended, or has gone to another display. */
  void drop(ActivityContainer container) {
    container.reportedDrawn = false;
    container.setVisible(false);
    stack.drop(container);
    update();
  }

  void update() {
    List<WindowState> visible = stack.visibleWindows();
    frames.update(visible, keyguard.isInFront());
    boolean ready =
        stack.allVisibleAreDrawn()
            && (!stack.visibleActivities().isEmpty() || keyguard.cover() != Cover.NONE);
    if (ready || timedOut) {
      endTransition();
      timedOut = !ready;
      stack.showVisible().forEach(container -> container.setVisible(false));
    } else if (transition == null) {
      transition = loop.schedule(TRANSITION_TIMEOUT, this::stopWaiting);
    }
    List<WindowState> drawn =
        stack.shownWindows().stream().filter(WindowState::isOnScreen).toList();
    onScreen =
        drawn.stream()
            .filter(DisplayPolicy.of(keyguard, frames.visibleBars(), drawn)::shows)
            .toList();
    layers.place(onScreen);
    setFocus(findFocus());
    // A dialog that has been added takes the next touch, as it would have on a faster device.
    boolean drawing = visible.stream().anyMatch(WindowState::isAboutToShow);
    input.setScene(InputScenes.of(onScreen, focus, !prepared && (timedOut || (ready && !drawing))));
    if (id == Display.DEFAULT_DISPLAY) {
      services.get(StatusBar.class).setAppearance(DisplayPolicy.appearance(onScreen));
    }
    stack.visibleActivities().forEach(this::report);
    onChange.run();
  }

  private void report(ActivityContainer container) {
    int flags =
        container.windows.stream()
            .mapToInt(window -> window.attributes.flags)
            .reduce(0, (a, b) -> a | b);
    if (flags != container.reportedFlags && !container.windows.isEmpty()) {
      container.reportedFlags = flags;
      tasks.windowFlagsChanged(container.activity.token(), flags);
    }
    boolean drawn = container.isDrawn();
    if (drawn && !container.reportedDrawn) {
      loop.post(() -> tasks.windowsDrawn(container.activity.token()));
    }
    container.reportedDrawn = drawn;
  }

  private boolean touched(InputTarget target) {
    for (WindowState window : onScreen) {
      if (window.input == target && window.container != null) {
        return tasks.touched(window.container.activity.token());
      }
    }
    return false;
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

  private @Nullable WindowState findFocus() {
    for (WindowState window : onScreen.reversed()) {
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
}
