package dev.morula.server.pm;

import android.content.Context;
import android.os.SystemClock;
import dev.morula.server.core.Events;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;

/** Scans the packages beside the rest of the boot, and publishes the package manager. */
public final class PackageManagerService extends SystemService {
  public PackageManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    var file = new PackageSettingsFile(system.folder().data().resolve("system/packages.json"));
    var registry =
        new PackageRegistry(
            file,
            CompletableFuture.supplyAsync(
                () -> scan(file), task -> Thread.ofPlatform().name("PackageScan").start(task)));
    var installer = new PackageInstaller(system.folder(), registry);
    publishLocalService(PackageRegistry.class, registry);
    publishLocalService(PackageInstaller.class, installer);
    publishBinderService("package", new PackageManagerFacade(registry));
    publishBinderService("permissionmgr", new PermissionManagerFacade(registry));
    publishBinderService(Context.LEGACY_PERMISSION_SERVICE, new LegacyPermissionFacade(registry));
    publishShellCommand(
        "package", new PackageShellCommand(registry, installer, system.folder(), system.image()));
    publishDump(
        "package", new PackageDump(registry, new DevicePaths(system.folder(), system.image())));
  }

  private Packages scan(PackageSettingsFile file) {
    Events.log().write("boot_progress_pms_start", SystemClock.uptimeMillis());
    try {
      Packages packages = new PackageScanner(system.folder()).scan(system.image(), file.read());
      Events.log().write("boot_progress_pms_ready", SystemClock.uptimeMillis());
      return packages;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
