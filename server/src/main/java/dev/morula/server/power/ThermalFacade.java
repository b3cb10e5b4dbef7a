package dev.morula.server.power;

import android.os.IThermalService;
import android.os.IThermalStatusListener;
import android.os.PowerManager;
import dev.morula.runtime.link.Facade;
import dev.morula.server.core.Callbacks;

/** The {@code thermalservice} of a device that has no thermal sensor. */
@Facade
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
}
