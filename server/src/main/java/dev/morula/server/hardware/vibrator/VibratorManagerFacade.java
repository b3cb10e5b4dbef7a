package dev.morula.server.hardware.vibrator;

import android.Manifest;
import android.os.CombinedVibration;
import android.os.IBinder;
import android.os.IVibratorManagerService;
import android.os.VibrationAttributes;
import android.os.VibratorInfo;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;

/** The {@code vibrator_manager} service. */
@Facade
@Ignores(reason = "There is no second vibrator to keep in step with", methods = "getCapabilities")
final class VibratorManagerFacade extends IVibratorManagerService.Default {
  private final PackageRegistry registry;
  private final Vibrations vibrations;

  VibratorManagerFacade(PackageRegistry registry, Vibrations vibrations) {
    this.registry = registry;
    this.vibrations = vibrations;
  }

  @Override
  public int[] getVibratorIds() {
    return new int[] {0};
  }

  @Override
  public VibratorInfo getVibratorInfo(int id) {
    return new VibratorInfo.Builder(id)
        .setCapabilities(android.hardware.vibrator.IVibrator.CAP_AMPLITUDE_CONTROL)
        .build();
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
    enforce("vibrate");
    vibrations.add(packageName, effect);
  }

  @Override
  public void cancelVibrate(int usageFilter, IBinder token) {
    enforce("cancelVibrate");
    vibrations.add(
        String.join(",", registry.snapshot().namesForUid(Caller.current().uid())), "cancelled");
  }

  @Override
  public void performHapticFeedback(
      int uid,
      int deviceId,
      String packageName,
      int constant,
      String reason,
      int flags,
      int privateFlags) {
    vibrations.add(packageName, "performHapticFeedback(constant=" + constant + ")");
  }

  @Override
  public void performHapticFeedbackForInputDevice(
      int uid,
      int deviceId,
      String packageName,
      int constant,
      int inputDevice,
      int source,
      String reason,
      int flags,
      int privateFlags) {
    performHapticFeedback(uid, deviceId, packageName, constant, reason, flags, privateFlags);
  }

  private void enforce(String operation) {
    registry
        .snapshot()
        .permissions()
        .enforce(Manifest.permission.VIBRATE, Caller.current(), operation);
  }
}
