package dev.morula.server.hardware.power;

import android.os.IThermalHeadroomListener;
import android.os.IThermalService;
import android.os.IThermalStatusListener;
import android.os.PowerManager;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.server.core.Callbacks;

/** The {@code thermalservice} of a device that has no thermal sensor. */
@Facade
@Empty(reason = "There is no sensor to have thresholds", methods = "getThermalHeadroomThresholds")
final class ThermalFacade extends IThermalService.Default {
  @Override
  public int getCurrentThermalStatus() {
    return PowerManager.THERMAL_STATUS_NONE;
  }

  @Override
  public float getThermalHeadroom(int forecastSeconds) {
    return Float.NaN;
  }

  /** A listener hears the status at once, and it never changes. */
  @Override
  public boolean registerThermalStatusListener(IThermalStatusListener listener) {
    Callbacks.tell(listener, status -> status.onStatusChange(getCurrentThermalStatus()));
    return true;
  }

  @Override
  public boolean unregisterThermalStatusListener(IThermalStatusListener listener) {
    return true;
  }

  @Override
  public boolean registerThermalHeadroomListener(IThermalHeadroomListener listener) {
    return true;
  }

  @Override
  public boolean unregisterThermalHeadroomListener(IThermalHeadroomListener listener) {
    return true;
  }
}
