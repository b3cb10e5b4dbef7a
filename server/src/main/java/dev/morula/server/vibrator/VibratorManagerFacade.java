package dev.morula.server.vibrator;

import android.Manifest;
import android.os.CombinedVibration;
import android.os.IBinder;
import android.os.IVibratorManagerService;
import android.os.VibrationAttributes;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.pm.PackageRegistry;

/** The {@code vibrator_manager} service. An app without the permission fails as on a phone. */
@Facade
@Ignores(
    reason = "The device has no vibrator",
    methods = {
      "performHapticFeedback",
      "performHapticFeedbackForInputDevice",
      "getVibratorInfo",
      "getCapabilities",
      "isVibrating"
    })
final class VibratorManagerFacade extends IVibratorManagerService.Default {
  private final PackageRegistry registry;

  VibratorManagerFacade(PackageRegistry registry) {
    this.registry = registry;
  }

  @Override
  public int[] getVibratorIds() {
    return new int[0];
  }

  @Override
  public void vibrate(
      int uid,
      int deviceId,
      String packageName,
      CombinedVibration effect,
      VibrationAttributes attributes,
      String reason,
      IBinder token) {
    registry
        .snapshot()
        .permissions()
        .enforce(Manifest.permission.VIBRATE, Caller.current(), "vibrate");
  }

  @Override
  public void cancelVibrate(int usageFilter, IBinder token) {
    registry
        .snapshot()
        .permissions()
        .enforce(Manifest.permission.VIBRATE, Caller.current(), "cancelVibrate");
  }
}
