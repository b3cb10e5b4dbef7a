package dev.morula.server.windows.display;

import android.app.WindowConfiguration;
import android.content.res.Configuration;
import android.graphics.Rect;
import android.hardware.display.DisplayViewport;
import android.os.UserHandle;
import android.util.DisplayMetrics;
import android.util.Size;
import android.view.Display;
import android.view.DisplayInfo;
import android.view.FrameRateCategoryRate;
import android.view.Surface;
import android.view.WindowManager;

/**
 * A display as apps see it.
 *
 * @param naturalSize the size in pixels when not rotated
 * @param rotation one of {@code Surface.ROTATION_*}
 */
public record LogicalDisplay(
    int id, Panel panel, Size naturalSize, int density, int rotation, boolean on) {

  private static final float REFRESH_RATE = 60;
  private static final int MODE_ID = 1;

  static LogicalDisplay of(int id, Panel panel) {
    return new LogicalDisplay(id, panel, panel.size(), panel.density(), Surface.ROTATION_0, true);
  }

  public LogicalDisplay withRotation(int rotation) {
    return new LogicalDisplay(id, panel, naturalSize, density, rotation, on);
  }

  public LogicalDisplay withMetrics(Size naturalSize, int density) {
    return new LogicalDisplay(id, panel, naturalSize, density, rotation, on);
  }

  public LogicalDisplay withPower(boolean on) {
    return new LogicalDisplay(id, panel, naturalSize, density, rotation, on);
  }

  LogicalDisplay withPanel(Panel next) {
    return new LogicalDisplay(id, next, next.size(), next.density(), rotation, on);
  }

  /** A private display is hidden from all apps but its owner. */
  boolean isVisibleTo(int uid) {
    Panel.Virtual virtual = panel.virtual();
    return virtual == null
        || (virtual.flags() & Display.FLAG_PRIVATE) == 0
        || uid == virtual.ownerUid()
        || !UserHandle.isApp(uid);
  }

  public boolean isBuiltIn() {
    return id == Display.DEFAULT_DISPLAY;
  }

  /** Whether it is a tablet's or larger, by Android's line of 600 dp. */
  public boolean isLarge() {
    return Math.min(naturalSize.getWidth(), naturalSize.getHeight())
        >= pixels(WindowManager.LARGE_SCREEN_SMALLEST_SCREEN_WIDTH_DP);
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
    configuration.densityDpi = density;
    fit(configuration, bounds());
    WindowConfiguration window = configuration.windowConfiguration;
    window.setMaxBounds(bounds());
    window.setRotation(rotation);
    window.setDisplayRotation(rotation);
    window.setWindowingMode(WindowConfiguration.WINDOWING_MODE_FULLSCREEN);
  }

  /** Sets the parts of a configuration that depend on the room that an app has. */
  public static void fit(Configuration configuration, Rect bounds) {
    float dpPerPixel = (float) DisplayMetrics.DENSITY_DEFAULT / configuration.densityDpi;
    int width = Math.round(bounds.width() * dpPerPixel);
    int height = Math.round(bounds.height() * dpPerPixel);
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
    configuration.windowConfiguration.setBounds(bounds);
    configuration.windowConfiguration.setAppBounds(bounds);
  }

  /** Tools read the rotation from its text. */
  DisplayViewport toViewport() {
    var viewport = new DisplayViewport();
    viewport.valid = true;
    viewport.isActive = on;
    viewport.displayId = id;
    viewport.uniqueId = toInfo().uniqueId;
    viewport.type =
        isBuiltIn() ? DisplayViewport.VIEWPORT_INTERNAL : DisplayViewport.VIEWPORT_VIRTUAL;
    viewport.orientation = rotation;
    viewport.logicalFrame.set(bounds());
    viewport.physicalFrame.set(bounds());
    viewport.deviceWidth = bounds().width();
    viewport.deviceHeight = bounds().height();
    return viewport;
  }

  DisplayInfo toInfo() {
    Rect bounds = bounds();
    Size physical = panel.size();
    var info = new DisplayInfo();
    info.displayId = id;
    info.name = isBuiltIn() ? "Built-in Screen" : "Overlay #" + id;
    info.uniqueId = (isBuiltIn() ? "local:" : "overlay:") + id;
    info.type = isBuiltIn() ? Display.TYPE_INTERNAL : Display.TYPE_OVERLAY;
    info.flags =
        Display.FLAG_SECURE
            | Display.FLAG_TRUSTED
            | (isBuiltIn() ? Display.FLAG_ROTATES_WITH_CONTENT : Display.FLAG_PRESENTATION);
    info.canHostTasks = true;
    info.state = on ? Display.STATE_ON : Display.STATE_OFF;
    Panel.Virtual virtual = panel.virtual();
    if (virtual != null) {
      info.name = virtual.name();
      info.uniqueId =
          "virtual:%s,%d,%s,%d"
              .formatted(virtual.ownerPackage(), virtual.ownerUid(), virtual.name(), id);
      info.type = Display.TYPE_VIRTUAL;
      info.flags = virtual.flags();
      info.ownerUid = virtual.ownerUid();
      info.ownerPackageName = virtual.ownerPackage();
      info.state = virtual.hasSurface() ? Display.STATE_ON : Display.STATE_OFF;
    }
    info.committedState = info.state;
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
    info.physicalXDpi = panel.density();
    info.physicalYDpi = panel.density();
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
}
