package dev.morula.server.services.notification;

import android.Manifest;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;

/** Checks for whom the caller of the {@code notification} service may act. */
record Callers(PackageRegistry registry) {
  /** Checks that the caller, as Settings does, may act for any package. */
  <T> T managed(T target) {
    registry
        .snapshot()
        .permissions()
        .enforce(
            Manifest.permission.MANAGE_NOTIFICATIONS, Caller.current(), "managing notifications");
    return target;
  }

  String own(String packageName) {
    registry.snapshot().enforceOwner(Caller.current().uid(), packageName);
    return packageName;
  }
}
