package dev.morula.server.power;

import android.content.Context;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.pm.PackageRegistry;

/** Publishes {@code power}, and {@code thermalservice}, without which there is no PowerManager. */
public final class PowerManagerService extends SystemService {
  public PowerManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    var wakeLocks = new WakeLocks();
    publishBinderService(
        Context.POWER_SERVICE,
        new PowerManagerFacade(
            wakeLocks, getLocalService(PackageRegistry.class), system.localServices()));
    publishBinderService(Context.THERMAL_SERVICE, new ThermalFacade());
    publishDump(
        "power",
        (out, args) -> {
          out.println(
              "POWER MANAGER (dumpsys power)\n\nPower Manager State:\n  mWakefulness=Awake\n  mIsPowered=true\n");
          wakeLocks.dump(out);
          out.println("\nDisplay Power: state=ON");
        });
  }
}
