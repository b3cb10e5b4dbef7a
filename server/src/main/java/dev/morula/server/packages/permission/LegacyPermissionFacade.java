package dev.morula.server.packages.permission;

import android.Manifest;
import android.permission.ILegacyPermissionManager;
import dev.morula.runtime.link.Facade;
import dev.morula.server.packages.state.PackageRegistry;
import org.jspecify.annotations.Nullable;

/** The {@code legacy_permission} service, without which an app has no PermissionManager. */
@Facade
public final class LegacyPermissionFacade extends ILegacyPermissionManager.Default {
  private final PackageRegistry registry;

  public LegacyPermissionFacade(PackageRegistry registry) {
    this.registry = registry;
  }

  @Override
  public int checkDeviceIdentifierAccess(
      String packageName, String message, @Nullable String feature, int pid, int uid) {
    return registry
        .snapshot()
        .permissions()
        .check(Manifest.permission.READ_PRIVILEGED_PHONE_STATE, uid);
  }
}
