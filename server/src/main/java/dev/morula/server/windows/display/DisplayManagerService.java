package dev.morula.server.windows.display;

import android.content.Context;
import android.graphics.ColorSpace;
import android.graphics.Point;
import android.hardware.display.HdrConversionMode;
import android.hardware.display.IDisplayManager;
import android.hardware.display.IDisplayManagerCallback;
import android.hardware.display.WifiDisplayStatus;
import android.provider.Settings;
import android.util.Size;
import android.view.DisplayInfo;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.windows.config.GlobalConfiguration;
import dev.morula.server.windows.config.SettingsWatch;
import org.jspecify.annotations.Nullable;

public final class DisplayManagerService extends SystemService {
  private final Displays displays;

  public DisplayManagerService(SystemContext system) {
    super(system);
    displays = new Displays(getLocalService(GlobalConfiguration.class));
  }

  @Override
  public void onStart() {
    publishLocalService(Displays.class, displays);
    publishBinderService(Context.DISPLAY_SERVICE, new DisplayManagerFacade());
    publishDump(
        Context.DISPLAY_SERVICE,
        (out, args) -> {
          out.println("DISPLAY MANAGER (dumpsys display)");
          out.println(
              "  mViewports=" + displays.all().stream().map(LogicalDisplay::toViewport).toList());
          out.println("\nLogical Displays: size=" + displays.all().size());
          for (LogicalDisplay display : displays.all()) {
            out.println("  Display " + display.id() + ":\n    mDisplayId=" + display.id());
            out.println("    mOverrideDisplayInfo=" + display.toInfo());
          }
        });
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_THIRD_PARTY_APPS_CAN_START) {
      var overlays = new OverlayDisplays(system.context().getContentResolver(), displays);
      SettingsWatch.follow(
          system,
          overlays::read,
          Settings.Global.getUriFor(Settings.Global.OVERLAY_DISPLAY_DEVICES));
    }
  }

  @Facade
  @Ignores(
      reason = "The display has no overlay planes and no decorations",
      methods = {"getOverlaySupport", "getDisplayDecorationSupport"})
  @Ignores(
      reason = "No wireless display is in reach",
      methods = {
        "startWifiDisplayScan",
        "stopWifiDisplayScan",
        "connectWifiDisplay",
        "disconnectWifiDisplay"
      })
  @Ignores(reason = "The display has one refresh rate", methods = "getRefreshRateSwitchingType")
  private final class DisplayManagerFacade extends IDisplayManager.Default {
    @Override
    public @Nullable DisplayInfo getDisplayInfo(int displayId) {
      LogicalDisplay display = displays.find(displayId);
      return display == null ? null : display.toInfo();
    }

    @Override
    public int[] getDisplayIds(boolean includeDisabled) {
      return displays.all().stream().mapToInt(LogicalDisplay::id).toArray();
    }

    @Override
    public void registerCallback(IDisplayManagerCallback callback) {
      displays.addApp(callback);
    }

    /** The process sorts out the kinds of event itself. */
    @Override
    public void registerCallbackWithEventMask(IDisplayManagerCallback callback, long events) {
      displays.addApp(callback);
    }

    @Override
    public Point getStableDisplaySize() {
      Size size = displays.main().panel().size();
      return new Point(size.getWidth(), size.getHeight());
    }

    @Override
    @SuppressWarnings("EnumOrdinal")
    public int getPreferredWideGamutColorSpaceId() {
      return ColorSpace.Named.SRGB.ordinal();
    }

    @Override
    public WifiDisplayStatus getWifiDisplayStatus() {
      return new WifiDisplayStatus();
    }

    @Override
    public HdrConversionMode getHdrConversionMode() {
      return new HdrConversionMode(HdrConversionMode.HDR_CONVERSION_UNSUPPORTED);
    }

    @Override
    public float getHighestHdrSdrRatio(int displayId) {
      return 1;
    }
  }
}
