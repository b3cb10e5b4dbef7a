package dev.morula.server.windows.window;

import android.graphics.Rect;
import android.util.MergedConfiguration;
import android.view.InsetsState;
import android.window.ActivityWindowInfo;
import android.window.ClientWindowFrames;
import dev.morula.server.core.Callbacks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays windows out, and tells their clients. */
final class WindowFrames {
  private final Screen screen;
  private InsetsSources sources = InsetsSources.INITIAL;

  WindowFrames(Screen screen) {
    this.screen = screen;
  }

  InsetsSources sources() {
    return sources;
  }

  /** Lays out the windows that can be seen, and tells those for which something has changed. */
  void update(List<WindowState> bottomToTop, InsetsSources next) {
    sources = next;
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

  /** The insets of a window, whose client is about to be given them without its frames. */
  InsetsState layOutInsetsForReply(WindowState window) {
    InsetsState insets = sources.stateFor(window, screen.display(), window.windowingMode);
    insets.setSeq(++window.reportSequence);
    return insets;
  }

  InsetsState displayInsets() {
    return SystemBars.insets(screen.display(), sources.visibleBars());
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
    Layout layout = Layout.of(window, screen.display(), configurationOf(window), sources);
    window.apply(layout);
    return new WindowState.Reported(layout.frames().frame, layout.insets(), layout.configuration());
  }

  /** An activity's windows must say what the activity has been told, its own locale included. */
  private MergedConfiguration configurationOf(WindowState window) {
    MergedConfiguration own =
        window.container == null
            ? null
            : window.container.activity.owner().configurationOf(window.container.activity.token());
    return own != null ? own : screen.configuration();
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
