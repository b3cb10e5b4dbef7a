package dev.morula.server.vibrator;

import android.content.Context;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.pm.PackageRegistry;

/** Publishes {@code vibrator_manager}. */
public final class VibratorManagerService extends SystemService {
  public VibratorManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(
        Context.VIBRATOR_MANAGER_SERVICE,
        new VibratorManagerFacade(getLocalService(PackageRegistry.class)));
  }
}
