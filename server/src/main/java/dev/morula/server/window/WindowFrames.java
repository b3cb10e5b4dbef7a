package dev.morula.server.window;

import static java.util.Objects.requireNonNull;

import android.app.WindowConfiguration;
import android.content.res.Configuration;
import android.graphics.Rect;
import android.util.MergedConfiguration;
import android.view.Display;
import android.view.InsetsState;
import android.view.WindowInsets;
import android.view.WindowLayout;
import android.view.WindowManager;
import android.window.ActivityWindowInfo;
import android.window.ClientWindowFrames;
import dev.morula.server.core.Callbacks;
import dev.morula.server.display.Displays;
import dev.morula.server.display.LogicalDisplay;
import dev.morula.server.task.ActivityTaskManagerInternal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays windows out, and tells their clients. */
final class WindowFrames {
  private final int displayId;
  private final Displays displays;
  private final ActivityTaskManagerInternal tasks;
  private final WindowLayout layout = new WindowLayout();
  private int visibleBars = WindowInsets.Type.defaultVisible();

  WindowFrames(int displayId, Displays displays, ActivityTaskManagerInternal tasks) {
    this.tasks = tasks;
    this.displays = displays;
    this.displayId = displayId;
  }

  int visibleBars() {
    return visibleBars;
  }

  /** Lays out the windows that can be seen, and tells those for which something has changed. */
  void update(List<WindowState> bottomToTop, boolean locked) {
    for (WindowState window : bottomToTop) {
      if (window.controlsBars()) {
        visibleBars = window.requestedVisibleTypes;
      } else if (window.windowingMode == WindowConfiguration.WINDOWING_MODE_MULTI_WINDOW) {
        visibleBars = WindowInsets.Type.defaultVisible();
      }
    }
    if (locked) {
      visibleBars = WindowInsets.Type.defaultVisible();
    }
    for (WindowState window : bottomToTop) {
      WindowState.Reported before = window.reported;
      if (window.hasSurface() && before != null) {
        WindowState.Reported now = layOut(window);
        if (!now.equals(before)) {
          tellResized(
              window, report(window, now), !now.configuration().equals(before.configuration()));
        }
      }
    }
  }

  /** Lays out one window, whose client is about to be given the result. */
  WindowState.Reported layOutForReply(WindowState window) {
    return report(window, layOut(window));
  }

  InsetsState displayInsets() {
    return SystemBars.insets(displays.get(displayId), visibleBars);
  }

  static @Nullable ActivityWindowInfo activityWindowInfo(
      WindowState window, MergedConfiguration configuration) {
    if (window.container == null) {
      return null;
    }
    Rect bounds = configuration.getMergedConfiguration().windowConfiguration.getBounds();
    var info = new ActivityWindowInfo();
    info.set(/* isEmbedded= */ false, bounds, bounds);
    return info;
  }

  private WindowState.Reported layOut(WindowState window) {
    LogicalDisplay display = displays.get(displayId);
    MergedConfiguration configuration = configurationOf(window);
    WindowConfiguration room = configuration.getMergedConfiguration().windowConfiguration;
    window.windowingMode = room.getWindowingMode();
    window.bounds.set(
        WindowConfiguration.inMultiWindowMode(window.windowingMode)
            ? room.getBounds()
            : display.bounds());
    InsetsState insets =
        SystemBars.insets(
            display, window.controlsBars() ? window.requestedVisibleTypes : visibleBars);
    var cutoutSafe = new Rect();
    insets.getDisplayCutoutSafe(cutoutSafe);
    boolean attached =
        window.parent != null
            && window.attributes.type
                != WindowManager.LayoutParams.TYPE_APPLICATION_ATTACHED_DIALOG;
    window.frames.attachedFrame =
        attached ? new Rect(requireNonNull(window.parent).frames.frame) : null;
    layout.computeFrames(
        window.attributes.forRotation(display.rotation()),
        insets,
        cutoutSafe,
        window.bounds,
        window.windowingMode,
        window.requestedWidth,
        window.requestedHeight,
        window.requestedVisibleTypes,
        /* compatScale= */ 1,
        window.frames);
    return new WindowState.Reported(new Rect(window.frames.frame), insets, configuration);
  }

  /** An activity's windows must say what the activity has been told, its own locale included. */
  private MergedConfiguration configurationOf(WindowState window) {
    MergedConfiguration own =
        window.container == null ? null : tasks.configurationOf(window.container.activity.token());
    if (own != null) {
      return own;
    }
    Configuration override =
        displayId == Display.DEFAULT_DISPLAY
            ? Configuration.EMPTY
            : displays.configuration(displayId);
    return new MergedConfiguration(displays.configuration(Display.DEFAULT_DISPLAY), override);
  }

  private static WindowState.Reported report(WindowState window, WindowState.Reported state) {
    window.reported = state;
    window.frames.seq = ++window.reportSequence;
    state.insets().setSeq(window.reportSequence);
    return state;
  }

  private static void tellResized(
      WindowState window, WindowState.Reported now, boolean reconfigured) {
    window.redrawing |= reconfigured;
    Callbacks.tell(
        window.client,
        client ->
            client.resized(
                new ClientWindowFrames(window.frames),
                /* reportDraw= */ reconfigured,
                now.configuration(),
                now.insets(),
                /* forceLayout= */ reconfigured,
                /* alwaysConsumeSystemBars= */ false,
                window.displayId(),
                /* syncSeqId= */ -1,
                /* dragResizing= */ false,
                activityWindowInfo(window, now.configuration())));
  }
}
