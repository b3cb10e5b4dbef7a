package dev.morula.server.display;

import android.app.WindowConfiguration;
import android.content.res.Configuration;
import android.graphics.Rect;
import android.util.DisplayMetrics;
import android.util.Size;
import android.view.Display;
import android.view.DisplayInfo;
import android.view.FrameRateCategoryRate;
import android.view.Surface;

/**
 * A display as apps see it.
 *
 * @param naturalSize the size in pixels when not rotated
 * @param rotation one of {@code Surface.ROTATION_*}
 */
public record LogicalDisplay(int id, Size naturalSize, int density, int rotation) {
  /** The built-in screen: a common phone's. */
  public static final LogicalDisplay PHYSICAL =
      new LogicalDisplay(Display.DEFAULT_DISPLAY, new Size(1080, 2400), 420, Surface.ROTATION_0);

  private static final float REFRESH_RATE = 60;
  private static final int MODE_ID = 1;

  public LogicalDisplay withRotation(int rotation) {
    return new LogicalDisplay(id, naturalSize, density, rotation);
  }

  public Rect bounds() {
    return rotation % 2 == 0
        ? new Rect(0, 0, naturalSize.getWidth(), naturalSize.getHeight())
        : new Rect(0, 0, naturalSize.getHeight(), naturalSize.getWidth());
  }

  public int pixels(int dp) {
    return Math.round(dp * density / (float) DisplayMetrics.DENSITY_DEFAULT);
  }

  /** Sets the parts of a configuration that depend on the display. */
  public void configure(Configuration configuration) {
    Rect bounds = bounds();
    int width = dp(bounds.width());
    int height = dp(bounds.height());
    configuration.densityDpi = density;
    configuration.screenWidthDp = width;
    configuration.screenHeightDp = height;
    configuration.smallestScreenWidthDp = Math.min(width, height);
    configuration.compatScreenWidthDp = width;
    configuration.compatScreenHeightDp = height;
    configuration.compatSmallestScreenWidthDp = Math.min(width, height);
    configuration.orientation =
        width <= height ? Configuration.ORIENTATION_PORTRAIT : Configuration.ORIENTATION_LANDSCAPE;
    int layout = Configuration.resetScreenLayout(configuration.screenLayout);
    configuration.screenLayout =
        Configuration.reduceScreenLayout(layout, Math.max(width, height), Math.min(width, height))
            | Configuration.SCREENLAYOUT_ROUND_NO;
    WindowConfiguration window = configuration.windowConfiguration;
    window.setBounds(bounds);
    window.setMaxBounds(bounds);
    window.setAppBounds(bounds);
    window.setRotation(rotation);
    window.setDisplayRotation(rotation);
    window.setWindowingMode(WindowConfiguration.WINDOWING_MODE_FULLSCREEN);
  }

  DisplayInfo toInfo() {
    Rect bounds = bounds();
    Size physical = PHYSICAL.naturalSize;
    var info = new DisplayInfo();
    info.displayId = id;
    info.name = "Built-in Screen";
    info.uniqueId = "local:" + id;
    info.type = Display.TYPE_INTERNAL;
    info.flags = Display.FLAG_SECURE | Display.FLAG_TRUSTED | Display.FLAG_ROTATES_WITH_CONTENT;
    info.canHostTasks = true;
    info.state = Display.STATE_ON;
    info.committedState = Display.STATE_ON;
    info.rotation = rotation;
    info.logicalWidth = bounds.width();
    info.logicalHeight = bounds.height();
    info.appWidth = bounds.width();
    info.appHeight = bounds.height();
    info.smallestNominalAppWidth = Math.min(bounds.width(), bounds.height());
    info.smallestNominalAppHeight = info.smallestNominalAppWidth;
    info.largestNominalAppWidth = Math.max(bounds.width(), bounds.height());
    info.largestNominalAppHeight = info.largestNominalAppWidth;
    info.logicalDensityDpi = density;
    info.physicalXDpi = PHYSICAL.density;
    info.physicalYDpi = PHYSICAL.density;
    info.modeId = MODE_ID;
    info.defaultModeId = MODE_ID;
    info.supportedModes =
        new Display.Mode[] {
          new Display.Mode(MODE_ID, physical.getWidth(), physical.getHeight(), REFRESH_RATE)
        };
    info.appsSupportedModes = info.supportedModes;
    info.renderFrameRate = REFRESH_RATE;
    info.supportedRefreshRates = new float[] {REFRESH_RATE};
    info.frameRateCategoryRate = new FrameRateCategoryRate(REFRESH_RATE, REFRESH_RATE);
    info.presentationDeadlineNanos = (long) (1e9 / REFRESH_RATE);
    info.hdrCapabilities = new Display.HdrCapabilities(new int[0], -1, -1, -1);
    return info;
  }

  private int dp(int pixels) {
    return Math.round(pixels * (float) DisplayMetrics.DENSITY_DEFAULT / density);
  }
}
