package dev.morula.server.windows.window;

import android.os.Build;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.input.InputDispatcher;
import dev.morula.server.windows.input.InputTarget;
import dev.morula.server.windows.keyguard.Cover;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One display's windows: it applies each change, and then brings everything up to date. */
final class DisplayContent {
  /** How long the screen waits for activities to draw: AOSP's {@code APP_TRANSITION_TIMEOUT_MS}. */
  static final Duration TRANSITION_TIMEOUT =
      Duration.ofSeconds(5).multipliedBy(Build.HW_TIMEOUT_MULTIPLIER);

  final int id;
  final WindowStack stack = new WindowStack();
  final WindowFrames frames;
  final Layers layers;
  final InputDispatcher input;
  final SoftInput softInput;

  private final Loop loop;
  private final Screen screen;
  private final InsetsControls controls;
  private List<WindowState> onScreen = List.of();
  private Loop.@Nullable Timer transition;
  private @Nullable WindowState focus;
  private boolean prepared;
  private boolean timedOut;

  DisplayContent(int id, Loop loop, Screen screen, Layers layers, InputDispatcher input) {
    this.id = id;
    this.loop = loop;
    this.screen = screen;
    this.layers = layers;
    this.input = input;
    frames = new WindowFrames(screen);
    softInput = new SoftInput(loop, this::update);
    controls = new InsetsControls(layers, frames);
    input.setTouchPolicy(this::touched);
  }

  void close() {
    endTransition();
    layers.close();
  }

  /** Takes a window's surface away. The screen shows that with the next {@link #update}. */
  void destroySurface(WindowState window) {
    layers.destroy(window);
    window.surface = null;
    window.drawn = false;
    window.redrawing = false;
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
      screen.leaving(leaving.activity);
    }
    int taskId = leaving.activity.taskId();
    if (!leaving.activity.isHome()
        && leaving.isDrawn()
        && stack.visibleActivities().stream()
            .noneMatch(other -> other != leaving && other.activity.taskId() == taskId)) {
      screen.keepSnapshot(taskId, onScreen);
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
    loop.checkThread();
    Curtain curtain = screen.curtain();
    List<WindowState> visible = stack.visibleWindows();
    boolean ready =
        stack.allVisibleAreDrawn()
            && (!stack.visibleActivities().isEmpty() || curtain.cover() != Cover.NONE);
    advanceTransition(ready);

    int bars = frames.sources().barsOver(visible, curtain.keyguardInFront());
    List<WindowState> drawn =
        stack.shownWindows().stream().filter(WindowState::isOnScreen).toList();
    List<WindowState> allowed =
        drawn.stream().filter(DisplayPolicy.of(curtain, bars, drawn)::shows).toList();
    setFocus(FocusRules.focusOf(allowed, stack.focusedActivity()));
    WindowState typedInto = FocusRules.keyboardTargetOf(allowed, focus);
    InsetsSources.Keyboard keyboard =
        softInput.isAllowed() ? InsetsSources.Keyboard.of(allowed, typedInto) : null;
    onScreen =
        keyboard != null && keyboard.visible()
            ? keyboard.inOrder(allowed)
            : allowed.stream().filter(window -> !window.isOfKeyboard()).toList();
    softInput.update(typedInto, keyboard);

    frames.update(visible, new InsetsSources(bars, keyboard));
    controls.update(keyboard);
    layers.place(onScreen);
    // A dialog that has been added takes the next touch, as it would have on a faster device.
    boolean drawing = visible.stream().anyMatch(WindowState::isAboutToShow) || softInput.isMoving();
    input.setScene(InputScenes.of(onScreen, focus, !prepared && (timedOut || (ready && !drawing))));
    stack.visibleActivities().forEach(this::report);
    screen.changed(onScreen);
  }

  private void advanceTransition(boolean ready) {
    if (ready || timedOut) {
      endTransition();
      timedOut = !ready;
      stack.showVisible().forEach(container -> container.setVisible(false));
    } else if (transition == null) {
      transition = loop.schedule(TRANSITION_TIMEOUT, this::stopWaiting);
    }
  }

  private void report(ActivityContainer container) {
    ActivityOwner tasks = container.activity.owner();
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
        return window.container.activity.owner().touched(window.container.activity.token());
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
