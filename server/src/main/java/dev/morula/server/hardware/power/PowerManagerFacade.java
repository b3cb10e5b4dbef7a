package dev.morula.server.hardware.power;

import android.Manifest;
import android.os.IBinder;
import android.os.IPowerManager;
import android.os.IWakeLockCallback;
import android.os.PowerManager;
import android.os.PowerSaveState;
import android.os.SystemProperties;
import android.os.WorkSource;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.PackageRegistry;
import org.jspecify.annotations.Nullable;

/** The {@code power} service. */
@Facade
@Ignores(
    reason = "The screen has no timeout, and the processor never sleeps",
    methods = {"userActivity", "isLowPowerStandbyEnabled"})
@Ignores(
    reason = "The battery does not drain, so there is nothing to predict or to account for",
    methods = {
      "getBatteryDischargePrediction",
      "isBatteryDischargePredictionPersonalized",
      "updateWakeLockWorkSource",
      "updateWakeLockUids"
    })
@Ignores(reason = "A wake lock is never disabled", methods = "updateWakeLockCallback")
final class PowerManagerFacade extends IPowerManager.Default {
  private final WakeLocks wakeLocks;
  private final PackageRegistry registry;
  private final BatterySaver saver;
  private final DeviceIdle idle;

  private final Loop loop;
  private final Wakefulness screen;

  PowerManagerFacade(
      Loop loop,
      PackageRegistry registry,
      WakeLocks wakeLocks,
      Wakefulness screen,
      BatterySaver saver,
      DeviceIdle idle) {
    this.saver = saver;
    this.idle = idle;
    this.wakeLocks = wakeLocks;
    this.screen = screen;
    this.loop = loop;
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
    if ((flags & PowerManager.ACQUIRE_CAUSES_WAKEUP) != 0
        && (flags & PowerManager.WAKE_LOCK_LEVEL_MASK) != PowerManager.PARTIAL_WAKE_LOCK) {
      loop.run(() -> screen.setAwake(true));
    }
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
    return screen.isAwake();
  }

  @Override
  public boolean isDisplayInteractive(int displayId) {
    return isInteractive();
  }

  @Override
  public void wakeUp(long time, int reason, String details, String packageName) {
    setAwake(true);
  }

  @Override
  public void wakeUpWithDisplayId(
      long time, int reason, String details, String packageName, int displayId) {
    setAwake(true);
  }

  @Override
  public void goToSleep(long time, int reason, int flags) {
    setAwake(false);
  }

  /** With no dream to show, a nap is sleep. */
  @Override
  public void nap(long time) {
    setAwake(false);
  }

  private void setAwake(boolean awake) {
    registry
        .snapshot()
        .permissions()
        .enforce(
            Manifest.permission.DEVICE_POWER, Caller.current(), awake ? "wakeUp" : "goToSleep");
    loop.run(() -> screen.setAwake(awake));
  }

  @Override
  public boolean isPowerSaveMode() {
    return saver.isOn();
  }

  @Override
  public boolean setPowerSaveModeEnabled(boolean on) {
    registry
        .snapshot()
        .permissions()
        .enforce(Manifest.permission.DEVICE_POWER, Caller.current(), "setPowerSaveModeEnabled");
    return saver.set(on);
  }

  @Override
  public PowerSaveState getPowerSaveState(int service) {
    return new PowerSaveState.Builder()
        .setBatterySaverEnabled(isPowerSaveMode())
        .setGlobalBatterySaverEnabled(isPowerSaveMode())
        .setLocationMode(PowerManager.LOCATION_MODE_NO_CHANGE)
        .build();
  }

  /** Low power standby is off, so it holds nothing back. */
  @Override
  public boolean isExemptFromLowPowerStandby() {
    return true;
  }

  @Override
  public boolean isReasonAllowedInLowPowerStandby(int reason) {
    return true;
  }

  @Override
  public boolean isFeatureAllowedInLowPowerStandby(String feature) {
    return true;
  }

  @Override
  public boolean isDeviceIdleMode() {
    return idle.isDeep();
  }

  @Override
  public boolean isLightDeviceIdleMode() {
    return idle.isLight();
  }

  @Override
  public void reboot(boolean confirm, @Nullable String reason, boolean wait) {
    controlPower("reboot");
  }

  @Override
  public void shutdown(boolean confirm, @Nullable String reason, boolean wait) {
    controlPower("shutdown");
  }

  /** Init lets the apps hear of it first. */
  private void controlPower(String request) {
    registry
        .snapshot()
        .permissions()
        .enforce(Manifest.permission.REBOOT, Caller.current(), request);
    SystemProperties.set("sys.powerctl", request);
  }
}
