package dev.morula.runtime.app;

import android.hardware.SystemSensorManager;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(SystemSensorManager.class)
@Ignores(
    reason = "The device has no sensors, so every list of them is empty",
    methods = {
      "nativeClassInit",
      "nativeCreate",
      "nativeGetSensorAtIndex",
      "nativeGetDefaultDeviceSensorAtIndex",
      "nativeGetDynamicSensors",
      "nativeGetRuntimeSensors",
      "nativeIsDataInjectionEnabled"
    })
final class SystemSensorManagerNatives {
  private SystemSensorManagerNatives() {}
}
