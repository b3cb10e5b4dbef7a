package dev.morula.server.display;

import android.content.Context;
import android.graphics.ColorSpace;
import android.graphics.Point;
import android.graphics.Rect;
import android.hardware.display.IDisplayManager;
import android.hardware.display.IDisplayManagerCallback;
import android.hardware.display.WifiDisplayStatus;
import android.view.DisplayInfo;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.config.GlobalConfiguration;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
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
          out.println(
              "DISPLAY MANAGER (dumpsys display)\n\nLogical Displays: size=1\n  Display 0:");
          out.println("    mOverrideDisplayInfo=" + displays.main().toInfo());
        });
  }

  @Facade
  @Ignores(
      reason = "The display has no overlay planes and no decorations",
      methods = {"getOverlaySupport", "getDisplayDecorationSupport"})
  private final class DisplayManagerFacade extends IDisplayManager.Default {
    @Override
    public @Nullable DisplayInfo getDisplayInfo(int displayId) {
      LogicalDisplay display = displays.find(displayId);
      return display == null ? null : display.toInfo();
    }

    @Override
    public int[] getDisplayIds(boolean includeDisabled) {
      return new int[] {displays.main().id()};
    }

    @Override
    public void registerCallback(IDisplayManagerCallback callback) {
      displays.addListener(callback);
    }

    /** The process sorts out the kinds of event itself. */
    @Override
    public void registerCallbackWithEventMask(IDisplayManagerCallback callback, long events) {
      displays.addListener(callback);
    }

    @Override
    public Point getStableDisplaySize() {
      Rect bounds = LogicalDisplay.PHYSICAL.bounds();
      return new Point(bounds.width(), bounds.height());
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
  }
}
