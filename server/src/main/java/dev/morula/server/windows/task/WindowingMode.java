package dev.morula.server.windows.task;

import android.app.WindowConfiguration;
import android.content.res.Configuration;
import android.graphics.Rect;
import android.util.DisplayMetrics;
import dev.morula.server.windows.display.LogicalDisplay;

/** How much of its display a task takes. */
public enum WindowingMode {
  FULLSCREEN,
  /** The top or left half of a split screen. */
  SPLIT_FIRST,
  SPLIT_SECOND,
  /** Picture-in-picture. */
  PINNED;

  private static final int DIVIDER_DP = 10;
  private static final int PINNED_MARGIN_DP = 16;

  /** Keeps a pinned task clear of a navigation bar, at whichever side that is. */
  private static final int NAVIGATION_BAR_DP = 48;

  public boolean isSplit() {
    return this == SPLIT_FIRST || this == SPLIT_SECOND;
  }

  public WindowingMode otherSide() {
    return this == SPLIT_SECOND ? SPLIT_FIRST : SPLIT_SECOND;
  }

  /** As {@code WindowConfiguration} numbers it. */
  public int code() {
    return switch (this) {
      case FULLSCREEN -> WindowConfiguration.WINDOWING_MODE_FULLSCREEN;
      case SPLIT_FIRST, SPLIT_SECOND -> WindowConfiguration.WINDOWING_MODE_MULTI_WINDOW;
      case PINNED -> WindowConfiguration.WINDOWING_MODE_PINNED;
    };
  }

  /** A task's configuration, from its display's. */
  Configuration configure(Configuration display, float pinnedAspectRatio) {
    if (this == FULLSCREEN) {
      return display;
    }
    var own = new Configuration(display);
    var bounds = new Rect(display.windowConfiguration.getBounds());
    float dp = display.densityDpi / (float) DisplayMetrics.DENSITY_DEFAULT;
    if (this == PINNED) {
      pin(bounds, dp, pinnedAspectRatio);
    } else {
      halve(bounds, Math.round(DIVIDER_DP * dp / 2));
    }
    LogicalDisplay.fit(own, bounds);
    own.windowConfiguration.setWindowingMode(code());
    return own;
  }

  private void halve(Rect bounds, int gap) {
    boolean stacked = bounds.height() >= bounds.width();
    if (this == SPLIT_FIRST) {
      bounds.inset(
          0, 0, stacked ? 0 : bounds.width() / 2 + gap, stacked ? bounds.height() / 2 + gap : 0);
    } else {
      bounds.inset(
          stacked ? 0 : bounds.width() / 2 + gap, stacked ? bounds.height() / 2 + gap : 0, 0, 0);
    }
  }

  private static void pin(Rect bounds, float dp, float aspectRatio) {
    boolean wide = bounds.width() > bounds.height();
    int longSide = Math.round(Math.min(bounds.width(), bounds.height()) * 0.55f);
    int width = Math.round(longSide * Math.min(aspectRatio, 1));
    int height = Math.round(longSide / Math.max(aspectRatio, 1));
    int right = bounds.right - Math.round((PINNED_MARGIN_DP + (wide ? NAVIGATION_BAR_DP : 0)) * dp);
    int bottom = bounds.bottom - Math.round((PINNED_MARGIN_DP + NAVIGATION_BAR_DP) * dp);
    bounds.set(right - width, bottom - height, right, bottom);
  }
}
