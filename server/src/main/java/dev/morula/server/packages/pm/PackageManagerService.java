package dev.morula.server.packages.pm;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.os.SystemClock;
import android.os.SystemProperties;
import android.os.UserHandle;
import dev.morula.protocol.Inquiry;
import dev.morula.server.core.Events;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.install.PackageInstaller;
import dev.morula.server.packages.install.PackageInstallerFacade;
import dev.morula.server.packages.install.PackageScanner;
import dev.morula.server.packages.parsing.SharedLibraries;
import dev.morula.server.packages.permission.LegacyPermissionFacade;
import dev.morula.server.packages.permission.PermissionManagerFacade;
import dev.morula.server.packages.permission.RuntimePermissions;
import dev.morula.server.packages.state.Catalog;
import dev.morula.server.packages.state.Installer;
import dev.morula.server.packages.state.PackageChange;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.PackageSettingsFile;
import dev.morula.server.packages.state.Viewpoint;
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
    registry.addListener(
        change -> {
          if (change instanceof PackageChange.Added || change instanceof PackageChange.Replaced) {
            ManifestLimits.count(
                requireNonNull(registry.catalog().find(change.packageName())).apk());
          }
        });
    var installer = new PackageInstaller(new Installer(system.folder()), system.image(), registry);
    var paths = new DevicePaths(system.folder(), system.image());
    publishLocalService(PackageRegistry.class, registry);
    publishLocalService(PackageInstaller.class, installer);
    publishBinderService(
        "package",
        new PackageManagerFacade(
            registry,
            new SharedLibraries(system.image()),
            new PackageInstallerFacade(registry, installer, system.context()),
            system.context()));
    var runtimePermissions = new RuntimePermissions(registry);
    publishLocalService(RuntimePermissions.class, runtimePermissions);
    publishBinderService(
        "permissionmgr", new PermissionManagerFacade(registry, runtimePermissions));
    publishBinderService(Context.LEGACY_PERMISSION_SERVICE, new LegacyPermissionFacade(registry));
    publishShellCommand("package", new PackageShellCommand(registry, installer, paths));
    publishInquiry(
        Inquiry.RUNTIME_PERMISSIONS,
        line -> runtimePermissions.requestedBy(line.getNextArgRequired()));
    publishDump("package", new PackageDump(registry, paths));
  }

  private Catalog scan(PackageSettingsFile file) {
    Events.log().write("boot_progress_pms_start", SystemClock.uptimeMillis());
    try {
      var device =
          new Viewpoint(
              new Installer(system.folder()),
              UserHandle.USER_SYSTEM,
              /* locked= */ false,
              SystemProperties.getBoolean("ro.sys.safemode", false));
      Catalog packages = new PackageScanner(device, system.image()).scan(file.read());
      Events.log().write("boot_progress_pms_ready", SystemClock.uptimeMillis());
      return packages;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
