package dev.morula.server.windows.display;

import android.Manifest;
import android.content.Context;
import android.graphics.ColorSpace;
import android.graphics.Point;
import android.hardware.display.DisplayManager;
import android.hardware.display.HdrConversionMode;
import android.hardware.display.IDisplayManager;
import android.hardware.display.IDisplayManagerCallback;
import android.hardware.display.IVirtualDisplayCallback;
import android.hardware.display.VirtualDisplayConfig;
import android.hardware.display.WifiDisplayStatus;
import android.media.projection.IMediaProjection;
import android.os.IBinder;
import android.os.UserHandle;
import android.provider.Settings;
import android.util.Size;
import android.view.DisplayInfo;
import android.view.Surface;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.server.core.Caller;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.config.GlobalConfiguration;
import dev.morula.server.windows.config.SettingsWatch;
import org.jspecify.annotations.Nullable;

public final class DisplayManagerService extends SystemService {
  private final Displays displays;
  private final VirtualDisplays virtual;
  private final PackageRegistry packages;

  public DisplayManagerService(SystemContext system) {
    super(system);
    displays = new Displays(getLocalService(GlobalConfiguration.class));
    virtual = new VirtualDisplays(system.loop(), displays);
    packages = getLocalService(PackageRegistry.class);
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
      LogicalDisplay found = displays.find(displayId);
      LogicalDisplay display = found == null ? virtual.findMirror(displayId) : found;
      return display == null || !display.isVisibleTo(Caller.current().uid())
          ? null
          : display.toInfo();
    }

    @Override
    public int[] getDisplayIds(boolean includeDisabled) {
      int uid = Caller.current().uid();
      return displays.all().stream()
          .filter(it -> it.isVisibleTo(uid))
          .mapToInt(LogicalDisplay::id)
          .toArray();
    }

    @Override
    public int createVirtualDisplay(
        VirtualDisplayConfig config,
        IVirtualDisplayCallback owner,
        @Nullable IMediaProjection projection,
        String packageName) {
      Caller caller = Caller.current();
      VirtualDisplays.check(config.getWidth(), config.getHeight(), config.getDensityDpi());
      if (UserHandle.isApp(caller.uid())
          && !packages.snapshot().namesForUid(caller.uid()).contains(packageName)) {
        throw new SecurityException("packageName must match the calling uid");
      }
      int flags = config.getFlags();
      enforceIf(VirtualDisplays.mirrors(flags), Manifest.permission.CAPTURE_VIDEO_OUTPUT, caller);
      enforceIf(
          (flags & DisplayManager.VIRTUAL_DISPLAY_FLAG_SECURE) != 0,
          Manifest.permission.CAPTURE_SECURE_VIDEO_OUTPUT,
          caller);
      enforceIf(
          (flags & DisplayManager.VIRTUAL_DISPLAY_FLAG_TRUSTED) != 0,
          Manifest.permission.ADD_TRUSTED_DISPLAY,
          caller);
      BufferQueue surface = queueOf(config.getSurface());
      return system
          .loop()
          .call(() -> virtual.create(config, surface, owner, caller.uid(), packageName));
    }

    private void enforceIf(boolean needed, String permission, Caller caller) {
      if (needed) {
        packages.snapshot().permissions().enforce(permission, caller, "createVirtualDisplay");
      }
    }

    private static @Nullable BufferQueue queueOf(@Nullable Surface surface) {
      if (surface == null) {
        return null;
      }
      BufferQueue queue = BufferQueue.of(surface);
      surface.release();
      return queue;
    }

    @Override
    public void setVirtualDisplaySurface(IVirtualDisplayCallback owner, @Nullable Surface surface) {
      BufferQueue queue = queueOf(surface);
      IBinder token = owner.asBinder();
      system.loop().run(() -> virtual.setSurface(token, queue));
    }

    @Override
    public void resizeVirtualDisplay(
        IVirtualDisplayCallback owner, int width, int height, int density) {
      VirtualDisplays.check(width, height, density);
      IBinder token = owner.asBinder();
      system.loop().run(() -> virtual.resize(token, new Size(width, height), density));
    }

    @Override
    public void setVirtualDisplayRotation(IVirtualDisplayCallback owner, int rotation) {
      IBinder token = owner.asBinder();
      system.loop().run(() -> virtual.rotate(token, Math.floorMod(rotation, 4)));
    }

    @Override
    public void releaseVirtualDisplay(IVirtualDisplayCallback owner) {
      IBinder token = owner.asBinder();
      system.loop().run(() -> virtual.release(token));
    }

    @Override
    public void registerCallback(IDisplayManagerCallback callback) {
      displays.addApp(Caller.current().uid(), callback);
    }

    /** The process sorts out the kinds of event itself. */
    @Override
    public void registerCallbackWithEventMask(IDisplayManagerCallback callback, long events) {
      displays.addApp(Caller.current().uid(), callback);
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
