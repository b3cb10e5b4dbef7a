package dev.morula.server.power;

import android.Manifest;
import android.os.IBinder;
import android.os.IPowerManager;
import android.os.IWakeLockCallback;
import android.os.PowerManager;
import android.os.WorkSource;
import android.view.Display;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.core.LocalServices;
import dev.morula.server.idle.DeviceIdle;
import dev.morula.server.pm.PackageRegistry;
import org.jspecify.annotations.Nullable;

/** The {@code power} service. */
@Facade
@Ignores(
    reason = "The device never sleeps",
    methods = {"userActivity", "wakeUp", "wakeUpWithDisplayId", "isLowPowerStandbyEnabled"})
@Ignores(
    reason = "There is no battery to save or to account for",
    methods = {"isPowerSaveMode", "updateWakeLockWorkSource", "updateWakeLockUids"})
final class PowerManagerFacade extends IPowerManager.Default {
  private final WakeLocks wakeLocks;
  private final PackageRegistry registry;
  private final LocalServices services;

  PowerManagerFacade(WakeLocks wakeLocks, PackageRegistry registry, LocalServices services) {
    this.services = services;
    this.wakeLocks = wakeLocks;
    this.registry = registry;
  }

  @Override
  public void acquireWakeLock(
      IBinder token,
      int flags,
      String tag,
      String packageName,
      @Nullable WorkSource workSource,
      @Nullable String historyTag,
      int displayId,
      @Nullable IWakeLockCallback callback) {
    Caller caller = Caller.current();
    registry
        .snapshot()
        .permissions()
        .enforce(Manifest.permission.WAKE_LOCK, caller, "acquireWakeLock");
    wakeLocks.acquire(token, flags, tag, caller);
  }

  @Override
  public void releaseWakeLock(IBinder token, int flags) {
    wakeLocks.release(token);
  }

  @Override
  public boolean isWakeLockLevelSupported(int level) {
    return level != PowerManager.PROXIMITY_SCREEN_OFF_WAKE_LOCK;
  }

  @Override
  public boolean isWakeLockLevelSupportedWithDisplayId(int level, int displayId) {
    return isWakeLockLevelSupported(level);
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public boolean isDisplayInteractive(int displayId) {
    return displayId == Display.DEFAULT_DISPLAY;
  }

  @Override
  public boolean isDeviceIdleMode() {
    return services.get(DeviceIdle.class).isDeep();
  }

  @Override
  public boolean isLightDeviceIdleMode() {
    return services.get(DeviceIdle.class).isLight();
  }
}
