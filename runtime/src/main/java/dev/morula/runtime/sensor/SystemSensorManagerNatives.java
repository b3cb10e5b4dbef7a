package dev.morula.runtime.sensor;

import android.hardware.Sensor;
import android.hardware.SystemSensorManager;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import java.util.List;

@Serves(SystemSensorManager.class)
@Ignores(
    reason = "There is no native side to set up",
    methods = {"nativeClassInit", "nativeCreate"})
@Ignores(
    reason = "No sensor comes or goes, and values are set from the shell",
    methods = {
      "nativeGetDynamicSensors",
      "nativeGetRuntimeSensors",
      "nativeIsDataInjectionEnabled"
    })
public final class SystemSensorManagerNatives {
  private SystemSensorManagerNatives() {}

  public static boolean nativeGetDefaultDeviceSensorAtIndex(
      long manager, Sensor sensor, int index) {
    if (index >= VirtualSensor.values().length) {
      return false;
    }
    Sensor described = List.of(VirtualSensor.values()).get(index).describe();
    for (java.lang.reflect.Field field : Sensor.class.getDeclaredFields()) {
      if (!java.lang.reflect.Modifier.isStatic(field.getModifiers())) {
        copy(field, described, sensor);
      }
    }
    return true;
  }

  private static void copy(java.lang.reflect.Field field, Sensor from, Sensor to) {
    try {
      field.setAccessible(true);
      field.set(to, field.get(from));
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot set " + field, e);
    }
  }
}
